declared:
  - id: stop_above_slope
    ask:
      en: The lowest water stays above the sloping floor
      es: El nivel mínimo queda por encima del fondo con pendiente
  - id: auxiliary_power
    ask:
      en: There is a source of auxiliary power
      es: Hay una fuente auxiliar de energía

rules:
  - id: time-between-starts
    title:
      en: Each motor rests long enough between starts
      es: El tiempo entre arranques de cada motor es suficiente
    clause: "6.3.1"
    severity: warning
    for: pump
    when: wet_well.stores
    limits: {small: 10 min, medium: 15 min, large: 20 min, medium_motor: 15 kW, large_motor: 75 kW}
    require: >-
      pump.time_between_starts >= large if pump.motor_power > large_motor else pump.time_between_starts > medium if
      pump.motor_power >= medium_motor else pump.time_between_starts >= small
    interpretation:
      en: It is the time between starts of one motor, so alternation counts.
      es: Es el tiempo entre arranques de un mismo motor, así que la alternancia cuenta.
    remedy:
      en: Enlarge the useful volume, or alternate like pumps.
      es: Aumente el volumen útil o alterne bombas iguales.
    examples:
      given: {control.alternating: no, pump.motor_power: 10 kW}
      pass: {}
      pass_at_limit:
        - {control.start: 10.9 m}
        - {control.start: 11.8 m, pump.motor_power: 90 kW}
      fail_at_limit: {control.start: 11.35 m, pump.motor_power: 15 kW}
      fail: {control.start: 10.5 m}
      undetermined: {pump.motor_power: null}

  - id: preferred-time
    title:
      en: A small motor has the recommended time between starts
      es: Un motor pequeño tiene el tiempo recomendado entre arranques
    clause: 6.3.1, 6.5.2
    severity: advice
    for: pump
    when: wet_well.stores and pump.motor_power < medium_motor
    limits: {shortest: 15 min, medium_motor: 15 kW}
    require: pump.time_between_starts >= shortest
    remedy:
      en: Enlarge the useful volume, or alternate like pumps.
      es: Aumente el volumen útil o alterne bombas iguales.
    examples:
      given: {control.alternating: no, pump.motor_power: 10 kW}
      pass: {}
      pass_at_limit: {control.start: 11.35 m}
      fail: {control.start: 11 m}
      undetermined: {control.start: null}

  - id: usual-retention
    title:
      en: Retention at average inflow is the usual
      es: La retención con gasto medio es la usual
    clause: "6.3.2"
    severity: advice
    when: wet_well.stores and foul
    limits: {longest: 10 min}
    require: cycle.detention <= longest
    interpretation:
      en: The manual admits that this often conflicts with the time between starts.
      es: El manual admite que a menudo se contrapone con el tiempo entre arranques.
    remedy:
      en: Reduce the useful volume, as by lowering the start level.
      es: Reduzca el volumen útil, por ejemplo bajando el nivel de arranque.
    examples:
      pass: {}
      pass_at_limit: {inflow.average: 25 L/s}
      fail: {inflow.average: 20 L/s}
      undetermined: {inflow.average: null}

  - id: retention
    title:
      en: Sewage does not stay too long in the well
      es: Las aguas negras no permanecen demasiado en el cárcamo
    clause: "6.3.4.3"
    severity: warning
    when: wet_well.stores and foul
    limits: {longest: 30 min}
    require: cycle.detention <= longest
    interpretation:
      en: The text names no flow. It is a warning at the average, and advice at the minimum.
      es: El texto no indica el gasto. Es advertencia con el gasto medio y recomendación con el mínimo.
    remedy:
      en: Reduce the useful volume, as by lowering the start level.
      es: Reduzca el volumen útil, por ejemplo bajando el nivel de arranque.
    examples:
      pass: {}
      pass_at_limit: {inflow.average: 8.3334 L/s}
      fail: {inflow.average: 3.33 L/s}
      undetermined: {inflow.average: null}

  - id: retention-at-minimum
    title:
      en: Sewage does not stay too long in the well, at minimum inflow
      es: Las aguas negras no permanecen demasiado en el cárcamo, con el gasto mínimo
    clause: "6.3.4.3"
    severity: advice
    when: wet_well.stores and foul
    limits: {longest: 30 min}
    require: cycle.idle_at_min <= longest
    remedy:
      en: Reduce the useful volume, or start the pumps by a timer.
      es: Reduzca el volumen útil, o arranque las bombas con un temporizador.
    examples:
      pass: {}
      pass_at_limit: {inflow.min: 8.3334 L/s}
      fail: {inflow.min: 3.33 L/s}
      undetermined: {inflow.min: null}

  - id: stop-above-slope
    title:
      en: The lowest water stays above the sloping floor
      es: El nivel mínimo queda por encima del fondo con pendiente
    clause: "6.3.1"
    severity: advice
    when: foul
    require: declared.stop_above_slope
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.stop_above_slope: yes}
      fail: {declared.stop_above_slope: no}
      undetermined: {}

  - id: auxiliary-power
    title:
      en: A sewage station has auxiliary power
      es: El cárcamo de aguas negras tiene energía auxiliar
    clause: "6.3.4.3"
    severity: warning
    when: foul
    require: given(electrical.generator.power) or declared.auxiliary_power
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {electrical.generator.power: 30 kW}
      fail: {declared.auxiliary_power: no}
      undetermined: {}

  - id: storm-flow
    title:
      en: A combined station pumps its storm flow
      es: El cárcamo mixto puede bombear el gasto extraordinario de lluvia
    clause: "6.3.4.3"
    severity: warning
    when: service == "combined"
    require: capacity.duty >= inflow.storm_peak + inflow.average
    remedy:
      en: Add pumps for the rain.
      es: Agregue bombas para la lluvia.
    examples:
      given: {service: combined, inflow.runoff: {area: 1 ha, coefficient: 0.3, intensity: 36 mm/h}}
      pass: {pump.flow: 70 L/s}
      pass_at_limit: {}
      fail: {pump.flow: 50 L/s}
      undetermined: {inflow.runoff: null}
