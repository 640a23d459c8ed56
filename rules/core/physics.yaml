rules:
  - id: npsh
    title:
      en: The pump has the NPSH that it requires
      es: La bomba dispone de la NPSH que requiere
    clause:
      en: Suction, power and walls
      es: Succión, potencia y espesores
    severity: error
    severity_if_unknown: warning
    for: pump
    when: not given(pump.installation) or pump.installation != "screw"
    require: >-
      pump.critical_npsh_available >= pump.critical_npsh_required if given(pump.npsh_margin) else pump.npsh_margin >= 0
    rationale:
      en: Otherwise it cavitates, and gives neither its flow nor its head.
      es: De otro modo cavita, y no da ni su gasto ni su carga.
    remedy:
      en: Lower the pump, raise the stop level, or choose a pump that requires less NPSH.
      es: Baje la bomba, suba el nivel de paro o elija una bomba que requiera menos NPSH.
    examples:
      given: {site.altitude: 0 m, pump.axis: 10 m, pump.npsh_required: 4 m}
      pass: {}
      pass_at_limit: {site.air_pressure: 100 kPa, site.water_temperature: 20 °C, pump.npsh_required: 9.976 m}
      fail:
        - {pump.npsh_required: 11 m}
        - {pump.axis: 22 m, pump.installation: null, pump.npsh_required: null, site: null}
        - site: null
          pump.npsh_required: null
          pump.curve: [[0 L/s, 20 m], [10 L/s, 19 m, 30 %, 2 m], [50 L/s, 16 m, 70 %, 18 m], [120 L/s, 5 m, 60 %, 20 m]]
      undetermined: {pump.npsh_required: null}
      not_applicable: {pump.installation: screw}

  - id: motor-load
    title:
      en: The motor carries the pump's load
      es: El motor soporta la potencia que demanda la bomba
    clause:
      en: Suction, power and walls
      es: Succión, potencia y espesores
    severity: error
    severity_if_unknown: warning
    for: pump
    require: pump.motor_power >= pump.greatest_shaft_power
    remedy:
      en: Choose a larger motor.
      es: Elija un motor de mayor potencia.
    examples:
      given: {pump.efficiency: 75 %}
      pass: {pump.motor_power: 15 kW}
      pass_at_limit: {pump.motor_power: 12.75 kW}
      fail: [{pump.motor_power: 11 kW}, {pump.motor_power: 7.5 kW, pump.efficiency: null}]
      undetermined: [{}, {pump.motor_power: 11 kW, pump.efficiency: null}]
