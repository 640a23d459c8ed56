tables:
  - id: greatest_lift
    below: first
    rows:
      - [0 m, 7.60 m]
      - [400 m, 7.30 m]
      - [800 m, 7.00 m]
      - [1200 m, 6.40 m]
      - [1600 m, 6.10 m]
      - [2000 m, 5.80 m]
      - [2400 m, 5.50 m]
      - [3200 m, 5.20 m]

rules:
  - id: suction-lift
    title:
      en: The suction lift is within the limit for the altitude
      es: La altura de succión no rebasa la máxima para la altitud
    clause: "13.2.7"
    severity: error
    for: pump
    when: piped_suction
    require: pump.suction_lift <= greatest_lift(site.altitude) or pump.suction_lift <= 0
    interpretation:
      en: >-
        The lift is static, from the lowest stop level. The table is read with straight lines between rows, and as
        7.60 m below sea level. Above 3200 m it gives nothing.
      es: >-
        La altura es estática, desde el nivel de paro más bajo. La tabla se interpola en línea recta, y bajo el nivel
        del mar vale 7.60 m. Arriba de 3200 m no da valor.
    remedy:
      en: Lower the pump, or raise the stop level.
      es: Baje la bomba o suba el nivel de paro.
    examples:
      given: {pump.installation: suction_lift, pump.axis: 14 m}
      pass:
        - {}
        - {pump.axis: 8 m, site: null}
      pass_at_limit:
        - {pump.axis: 16.1 m}
        - {pump.axis: 16.7 m, site.altitude: 1000 m}
        - {pump.axis: 17.6 m, site.altitude: -10 m}
      fail: {pump.axis: 16.2 m}
      undetermined:
        - {site: null}
        - {site.altitude: 3300 m}
      not_applicable: {pump.installation: submersible}

  - id: flooded-submergence
    title:
      en: The water stands high enough over the pump's axis to keep it primed
      es: El agua queda sobre el eje de la bomba lo suficiente para mantenerla cebada
    clause: "13.4"
    severity: error
    for: pump
    when: pump.installation == "flooded"
    limits: {least: 1 m}
    require: pump.submergence >= least
    remedy:
      en: Lower the pump, or raise the stop level.
      es: Baje la bomba o suba el nivel de paro.
    examples:
      pass: {}
      pass_at_limit: {pump.axis: 9 m}
      fail: {pump.axis: 9.2 m}
      undetermined:
        - {pump.axis: null}
        - {pump.axis: 9.2 m, pump.installation: null}
      not_applicable: {pump.installation: submersible}

  - id: casing-cover
    title:
      en: The water stands high enough over a large pump's casing
      es: El agua queda lo suficiente sobre la carcasa de una bomba grande
    clause: "13.4"
    severity: warning
    for: pump
    when: pump.installation == "flooded" and pump.suction_nozzle >= large
    limits: {large: 150 mm, least: 0.50 m}
    require: pump.casing_cover >= least
    interpretation:
      en: The text speaks of very large pumps and gives no size, so this is a warning for all that 13.2.3 calls large.
      es: >-
        El texto habla de bombas muy grandes sin dar tamaño, por lo que es una advertencia para todas las que 13.2.3
        llama grandes.
    remedy:
      en: Lower the pump, or raise the stop level.
      es: Baje la bomba o suba el nivel de paro.
    examples:
      given: {pump.suction_nozzle: 6 in}
      pass: {pump.casing_top: 9 m}
      pass_at_limit: {pump.casing_top: 9.5 m}
      fail: {pump.casing_top: 9.7 m}
      undetermined: {}
      not_applicable: {pump.suction_nozzle: 4 in}

  - id: intake-cover
    title:
      en: The water covers the intake enough to keep air out
      es: El agua cubre la boca de succión lo suficiente para que no entre aire
    clause: "13.4"
    severity: warning
    for: pump
    when: pump.installation == "suction_lift"
    limits: {least: 0.50 m}
    require: pump.intake_cover > least
    interpretation:
      en: The text gives 0.50 m as a common value, so this is a warning.
      es: El texto da 0.50 m como valor común, por lo que es una advertencia.
    remedy:
      en: Lower the intake, or raise the stop level.
      es: Baje la boca de succión o suba el nivel de paro.
    examples:
      given: {pump.installation: suction_lift}
      pass: {pump.intake: 9.3 m}
      fail_at_limit: {pump.intake: 9.5 m}
      fail: {pump.intake: 9.7 m}
      undetermined: {}

  - id: maker-submergence
    title:
      en: The pump has the submergence that its maker requires
      es: La bomba tiene la sumergencia que pide el fabricante
    clause: "13.4"
    severity: error
    for: pump
    when: pump.installation in ["vertical", "submersible"]
    require: pump.submergence >= pump.required_submergence
    interpretation:
      en: >-
        The clause names vertical pumps. We apply it to submersible ones too, as 13.2.6 makes submergence a factor in
        choosing any pump.
      es: >-
        El numeral menciona las bombas verticales. Se aplica también a las sumergibles, pues 13.2.6 pide considerar
        la sumergencia al elegir cualquier bomba.
    remedy:
      en: Raise the stop level, or set the pump deeper.
      es: Suba el nivel de paro o coloque la bomba más abajo.
    examples:
      given: {pump.installation: vertical, pump.axis: 9.4 m}
      pass: {pump.required_submergence: 0.5 m}
      pass_at_limit: {pump.required_submergence: 0.6 m}
      fail:
        - {pump.required_submergence: 0.8 m}
        - {pump.required_submergence: 1.2 m, pump.axis: null}
      undetermined:
        - {}
        - {pump.required_submergence: 0.5 m, pump.axis: null}

  - id: npsh
    title:
      en: NPSH available covers NPSH required
      es: La NPSH disponible cubre la requerida
    clause: "13.4"
    severity: error
    for: pump
    when: piped_discharge
    require: pump.critical_npsh_available >= pump.critical_npsh_required
    remedy:
      en: Lower the pump, raise the stop level, or widen the suction pipe.
      es: Baje la bomba, suba el nivel de paro o aumente el diámetro de succión.
    examples:
      pass: {}
      pass_at_limit: {pump.npsh_required: 9.492 m}
      fail: {pump.npsh_required: 10 m}
      undetermined: {site: null}

  - id: vapour-pressure
    title:
      en: The absolute suction pressure stays above the vapour pressure
      es: La presión absoluta en la succión supera la presión de vapor
    clause: 13.8.2 (1)
    severity: error
    for: pump
    when: piped_suction
    require: pump.suction_pressure > site.vapour_pressure
    remedy:
      en: Lower the pump, or widen the suction.
      es: Baje la bomba o aumente el diámetro de succión.
    examples:
      pass: {}
      fail_at_limit: {pump.installation: suction_lift, pump.axis: 15.3131 m, site.air_pressure: 100 kPa}
      fail:
        - {pump.installation: suction_lift, pump.axis: 18 m}
        - {pump.installation: suction_lift, pump.axis: 18 m, pump.suction_nozzle: null}
      undetermined: [{site: null}, {pump.suction_nozzle: null}]

  - id: avoid-suction-lift
    title:
      en: The pump has no suction lift
      es: La bomba no trabaja con altura de succión
    clause: 13.8.2 (2)
    severity: advice
    for: pump
    when: piped_suction
    require: pump.suction_lift <= 0
    remedy:
      en: Consider setting the pump below the stop level.
      es: Considere colocar la bomba por debajo del nivel de paro.
    examples:
      pass: {}
      pass_at_limit: {pump.axis: 10 m}
      fail: {pump.axis: 12 m}
      undetermined: {pump.axis: null}
