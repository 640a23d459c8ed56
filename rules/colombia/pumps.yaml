when: sewer and not screws

declared:
  - id: least_cost_study
    ask:
      en: Main and pump are chosen for least cost and best efficiency
      es: La impulsión y la bomba se eligieron por costo mínimo y máxima eficiencia
  - id: manual_level_and_timer
    ask:
      en: The pumps start by hand, by level, and by a timer for the retention
      es: Los equipos se activan de forma manual, por niveles y con un temporizador según la retención

rules:
  - id: firm-capacity
    title:
      en: The pumps deliver the maximum flow with one at rest
      es: Las bombas impulsan el caudal máximo con una en receso
    clause:
      en: article 161, item 1
      es: artículo 161, numeral 1
    severity: error
    require: capacity.firm >= capacity.needed
    interpretation:
      en: The text has one active pump. Several that together deliver the flow are accepted.
      es: El texto habla de una bomba activa. Se aceptan varias que juntas impulsen el caudal.
    remedy:
      en: Choose larger pumps, or add one.
      es: Elija bombas mayores o agregue una.
    examples:
      pass: {pump.flow: 70 L/s}
      pass_at_limit: {}
      fail: {pump.flow: 50 L/s}
      undetermined: {pump.flow: null}

  - id: alternation
    title:
      en: The pumps take turns
      es: Las bombas funcionan en forma alternada
    clause:
      en: article 161, item 1
      es: artículo 161, numeral 1
    severity: error
    require: control.alternating
    remedy:
      en: Add an alternator.
      es: Agregue un alternador.
    examples:
      pass: {}
      fail: {control.alternating: no}
      undetermined: {control.alternating: null}

  - id: suction-velocity
    title:
      en: The suction velocity is within its range
      es: La velocidad en la tubería de succión está en su rango
    clause:
      en: article 161, item 2
      es: artículo 161, numeral 2
    severity: error
    for: pump
    when: piped_suction
    limits: {least: 0.9 m/s, most: 1.5 m/s}
    require: pump.least_suction_velocity >= least and pump.suction_velocity <= most
    remedy:
      en: Change the size of the suction pipe.
      es: Cambie el diámetro de la succión.
    examples:
      given: {pump.installation: flooded, pump.suction.diameter: 250 mm}
      pass: {}
      pass_at_limit:
        - {pump.flow: 44.179 L/s}
        - {pump.flow: 73.631 L/s}
      fail:
        - {pump.flow: 40 L/s}
        - {pump.flow: 80 L/s}
      undetermined: {pump.suction: null}
      not_applicable: {pump.installation: submersible}

  - id: main-velocity
    title:
      en: The velocity in the main is within its range
      es: La velocidad en la tubería de impulsión está en su rango
    clause:
      en: article 161, item 3
      es: artículo 161, numeral 3
    severity: error
    when: force_main.exists
    limits: {least: 1.5 m/s, most: 2.4 m/s}
    require: force_main.velocity_min >= least and force_main.velocity_max <= most
    interpretation:
      en: It must hold in every state, from the least speed to all pumps running.
      es: Debe cumplirse en todo estado, desde la frecuencia mínima hasta todas las bombas en operación.
    remedy:
      en: Change the size of the main, or raise the least speed.
      es: Cambie el diámetro de la impulsión, o suba la frecuencia mínima.
    examples:
      pass: {}
      pass_at_limit:
        - {pump.flow: 47.124 L/s}
        - {pump.flow: 75.398 L/s}
      fail:
        - {pump.flow: 40 L/s}
        - {pump.flow: 80 L/s}
      undetermined: {control.variable_speed: yes}

  - id: discharge-velocity
    title:
      en: With no shared main, the velocity in each pump's pipe is within its range
      es: Sin impulsión común, la velocidad en la tubería de cada bomba está en su rango
    clause:
      en: article 161, item 3
      es: artículo 161, numeral 3
    severity: error
    for: pump
    when: not force_main.exists
    limits: {least: 1.5 m/s, most: 2.4 m/s}
    require: >-
      pump.least_flow / pump.greatest_flow * pump.discharge_velocity >= least and pump.discharge_velocity <= most
    interpretation:
      en: Where there is a main, the pumps' own short pipes are not held to this range.
      es: Cuando hay impulsión común, este rango no se aplica a las tuberías cortas de cada bomba.
    remedy:
      en: Change the size of the pipe.
      es: Cambie el diámetro de la tubería.
    examples:
      given: {force_main.segments: [], pump.discharge.diameter: 200 mm}
      pass: {}
      pass_at_limit: {pump.flow: 47.124 L/s}
      fail: {pump.flow: 80 L/s}
      undetermined: {pump.discharge: null}

  - id: npsh-margin
    title:
      en: NPSH available exceeds that required by the margin
      es: El NPSH disponible supera al requerido con el margen exigido
    clause:
      en: article 161, item 4
      es: artículo 161, numeral 4
    severity: error
    for: pump
    limits: {least: 0.5 m}
    require: pump.npsh_margin >= least
    remedy:
      en: Lower the pump, raise the stop level, or choose a pump that requires less.
      es: Baje la bomba, suba el nivel de parada o elija una bomba que requiera menos.
    examples:
      pass: {pump.npsh_required: 4 m}
      pass_at_limit: {pump.npsh_required: 9.97625 m}
      fail: {pump.npsh_required: 10.2 m}
      undetermined: {}

  - id: drives
    title:
      en: The motors have variable-frequency drives
      es: Los motores tienen variadores de frecuencia
    clause:
      en: article 161, item 5
      es: artículo 161, numeral 5
    severity: error
    require: >-
      (station.on_drives or control.variable_speed) and all(not given(pump.min_speed) or
      pump.least_speed != 1)
    remedy:
      en: Fit drives, and give each pump's least speed.
      es: Instale variadores e indique la frecuencia mínima de cada bomba.
    examples:
      pass: {control.variable_speed: yes}
      fail: [{control.variable_speed: no}, {pump.min_speed: 100 %}]
      undetermined: {}

  - id: least-frequency
    title:
      en: No motor runs at too low a frequency
      es: Ningún motor opera a una frecuencia demasiado baja
    clause:
      en: article 161, item 5
      es: artículo 161, numeral 5
    severity: error
    for: pump
    when: station.on_drives
    limits: {least: 40 Hz}
    require: pump.least_frequency >= least
    remedy:
      en: Raise the drive's least frequency.
      es: Suba la frecuencia mínima del variador.
    examples:
      given: {control.variable_speed: yes}
      pass: {pump.min_speed: 50 Hz}
      pass_at_limit: {pump.min_speed: 40 Hz}
      fail: {pump.min_speed: 50 %, electrical.frequency: 60 Hz}
      undetermined: {}

  - id: efficiency
    title:
      en: Pump and motor together are efficient enough
      es: El conjunto de bomba y motor tiene la eficiencia mínima
    clause:
      en: article 161, item 6
      es: artículo 161, numeral 6
    severity: error
    for: pump
    limits: {small: 50 %, medium: 65 %, large: 70 %, small_motor: 5 kW, large_motor: 100 kW}
    require: >-
      pump.overall_efficiency >= (large if pump.motor_power > large_motor else medium if pump.motor_power >
      small_motor else small)
    interpretation:
      en: >-
        The power is the motor's rating, and the efficiency the lowest at full speed. The copy lost two signs, read as
        up to 5 and up to 100 kW.
      es: >-
        La potencia es la nominal del motor, y la eficiencia la menor a plena velocidad. La copia perdió dos signos,
        que se leen como hasta 5 y hasta 100 kW.
    remedy:
      en: Choose a more efficient pump or motor.
      es: Elija una bomba o un motor más eficientes.
    examples:
      given: {pump.nameplate.efficiency: 100 %, pump.motor_power: 15 kW}
      pass: {pump.efficiency: 75 %}
      pass_at_limit:
        - {pump.efficiency: 65 %}
        - {pump.efficiency: 50 %, pump.motor_power: 5 kW}
        - {pump.efficiency: 70 %, pump.motor_power: 110 kW}
      fail:
        - {pump.efficiency: 70 %, pump.nameplate.efficiency: 90 %}
        - {pump.efficiency: 60 %, pump.nameplate: null}
      undetermined: {pump.efficiency: 75 %, pump.nameplate: null}

  - id: submergence
    title:
      en: The suction lies deep enough
      es: La succión tiene la sumergencia mínima
    clause:
      en: article 161, item 7
      es: artículo 161, numeral 7
    severity: error
    for: pump
    limits: {diameters: 2.5}
    require: >-
      pump.intake_cover >= diameters * pump.suction.diameter + pump.suction.diameter / 2 if piped_suction else
      pump.intake_cover >= diameters * (pump.suction.diameter if given(pump.suction.diameter) else
      pump.suction_nozzle)
    interpretation:
      en: In a dry well it is measured to the pipe's crown, half a bore over the intake's level.
      es: En pozo seco se mide hasta la clave, medio diámetro por encima de la cota de la boca.
    remedy:
      en: Raise the stop level, or lower the intake.
      es: Suba el nivel de apagado o baje la boca de succión.
    examples:
      given: {pump.suction_nozzle: 200 mm}
      pass: {pump.intake: 9.2 m}
      pass_at_limit:
        - {pump.intake: 9.5 m}
        - {pump.intake: 9.4 m, pump.installation: flooded, pump.suction.diameter: 200 mm}
      fail: {pump.intake: 9.8 m}
      undetermined: {}

  - id: least-cost
    title:
      en: Main and pump are chosen for least cost and best efficiency
      es: La impulsión y la bomba se eligieron por costo mínimo y máxima eficiencia
    clause:
      en: article 161, item 8
      es: artículo 161, numeral 8
    severity: error
    require: declared.least_cost_study
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.least_cost_study: yes}
      fail: {declared.least_cost_study: no}
      undetermined: {}

  - id: controls
    title:
      en: The pumps start by hand, by level, and by a timer for the retention
      es: Los equipos se activan de forma manual, por niveles y con un temporizador según la retención
    clause:
      en: article 161, item 9
      es: artículo 161, numeral 9
    severity: error
    require: declared.manual_level_and_timer
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.manual_level_and_timer: yes}
      fail: {declared.manual_level_and_timer: no}
      undetermined: {}

  - id: backup-power
    title:
      en: Standby power runs the station long enough
      es: El respaldo energético tiene autonomía suficiente
    clause:
      en: article 161, item 10
      es: artículo 161, numeral 10
    severity: error
    limits: {least: 12 h}
    require: electrical.generator.running_time >= least and electrical.generator.power >= electrical.running_load
    remedy:
      en: Provide a generator for the duty pumps, with more fuel.
      es: Prevea una planta para las bombas activas, con más combustible.
    examples:
      given: {electrical.generator.power: 30 kW, pump.input_power: 15 kW}
      pass: {electrical.generator.running_time: 24 h}
      pass_at_limit: {electrical.generator.running_time: 12 h}
      fail: {electrical.generator.running_time: 8 h}
      undetermined: {}
