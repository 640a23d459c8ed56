rules:
  - id: least-speed
    title:
      en: Water flows at the least speed
      es: Hay gasto a la velocidad mínima
    clause:
      en: Where the pump works
      es: Zona de operación de la bomba
    severity: error
    severity_if_unknown: warning
    for: pump
    when: >-
      station.on_drives and (given(pump.min_speed) or given(control.variable_speed)) and
      given(pump.least_useful_speed)
    require: pump.least_speed > pump.least_useful_speed
    remedy:
      en: "Raise the drive's least speed: under that one the pump only heats the water."
      es: "Suba la velocidad mínima del variador: por debajo de esa la bomba solo calienta el agua."
    examples:
      given: {pump.curve: [[0 L/s, 40 m], [150 L/s, 5 m]]}
      pass: {pump.min_speed: 70 %}
      fail_at_limit: {pump.min_speed: 50 %}
      fail: {pump.min_speed: 20 Hz, electrical.frequency: 60 Hz}
      undetermined: {control.variable_speed: yes}
      not_applicable: {}

  - id: drive
    title:
      en: A pump with a least speed is on a drive
      es: La bomba con velocidad mínima tiene variador
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    for: pump
    when: given(pump.min_speed)
    require: station.on_drives
    remedy:
      en: Correct control.variable_speed, or remove the least speed.
      es: Corrija control.variable_speed o quite la velocidad mínima.
    examples:
      pass: {pump.min_speed: 90 %}
      fail: {pump.min_speed: 90 %, control.variable_speed: no}
      not_applicable: {}

  - id: speed-range
    title:
      en: The least speed is no more than the full speed
      es: La velocidad mínima no supera la nominal
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    for: pump
    when: given(pump.min_speed) and given(pump.least_speed)
    limits: {full: 100 %}
    require: pump.least_speed <= full
    remedy:
      en: Correct the least speed, the pump's speed or the supply's frequency.
      es: Corrija la velocidad mínima, la de la bomba o la frecuencia del suministro.
    examples:
      given: {electrical.frequency: 60 Hz}
      pass: {pump.min_speed: 40 Hz}
      pass_at_limit: {pump.min_speed: 60 Hz}
      fail: {pump.min_speed: 70 Hz}
      not_applicable: {}

  - id: least-flow
    title:
      en: The pump never works under its maker's least flow
      es: La bomba nunca trabaja bajo el gasto mínimo del fabricante
    clause:
      en: Where the pump works
      es: Zona de operación de la bomba
    severity: error
    for: pump
    when: given(pump.min_flow)
    require: pump.least_flow >= pump.min_flow
    remedy:
      en: Raise the least speed, run fewer pumps together, or choose another pump.
      es: Suba la velocidad mínima, opere menos bombas a la vez o elija otra bomba.
    examples:
      pass: {pump.min_flow: 30 L/s}
      pass_at_limit: {pump.min_flow: 75 L/s}
      fail: {pump.min_flow: 80 L/s}
      undetermined: {pump.min_flow: 30 L/s, control.variable_speed: yes}
      not_applicable: {}

  - id: makers-starts
    title:
      en: Each motor starts no more often than its maker allows
      es: Ningún motor arranca más veces de las que admite su fabricante
    clause:
      en: Where the pump works
      es: Zona de operación de la bomba
    severity: warning
    for: pump
    when: given(pump.allowed_starts) and given(pump.max_starts)
    require: pump.max_starts <= pump.allowed_starts
    remedy:
      en: Enlarge the useful volume.
      es: Aumente el volumen útil.
    examples:
      given: {control.alternating: no}
      pass: {pump.allowed_starts: 10/h}
      pass_at_limit: {pump.allowed_starts: 3.375/h}
      fail: {pump.allowed_starts: 2/h}
      not_applicable: {}

  - id: makers-submergence
    title:
      en: Each pump has the submergence that its maker asks
      es: Cada bomba tiene la sumergencia que pide su fabricante
    clause:
      en: Where the pump works
      es: Zona de operación de la bomba
    severity: warning
    for: pump
    when: given(pump.required_submergence) and given(pump.submergence) and pump.required_submergence > 0
    require: pump.submergence >= pump.required_submergence
    remedy:
      en: Raise the stop level, or lower the pump.
      es: Suba el nivel de paro o baje la bomba.
    examples:
      given: {pump.axis: 9.5 m}
      pass: {pump.required_submergence: 0.3 m}
      pass_at_limit: {pump.required_submergence: 0.5 m}
      fail: {pump.required_submergence: 2 m}
      not_applicable: {}

  - id: overflow
    title:
      en: The system spills only above its control levels
      es: El sistema solo derrama por encima de sus niveles de control
    clause:
      en: Storage, flotation and standby power
      es: Almacenamiento, flotación y planta de emergencia
    severity: error
    when: given(wet_well.overflow) and given(control.highest_level)
    require: >-
      wet_well.overflow > control.highest_level if not given(control.alarm) else wet_well.overflow >=
      control.highest_level
    remedy:
      en: Lower the start and alarm levels.
      es: Baje los niveles de arranque y de alarma.
    examples:
      pass: {wet_well.overflow: 14 m}
      pass_at_limit: {wet_well.overflow: 12.5 m}
      fail: {wet_well.overflow: 11 m}
      not_applicable: {}

  - id: flotation
    title:
      en: The empty well does not float
      es: El cárcamo vacío no flota
    clause:
      en: Storage, flotation and standby power
      es: Almacenamiento, flotación y planta de emergencia
    severity: error
    severity_if_unknown: warning
    when: (given(wet_well.structure) or given(site.groundwater)) and system == "wet_well" and wet_well.in_groundwater
    require: wet_well.flotation_factor >= 1
    interpretation:
      en: Friction of the soil and the weight of equipment are not counted. A code may ask for a margin over 1.
      es: No se cuentan la fricción del suelo ni el peso de los equipos. Una norma puede pedir un margen sobre 1.
    remedy:
      en: Thicken the base, or extend it under the backfill.
      es: Engruese la losa de fondo o prolónguela bajo el relleno.
    examples:
      given:
        wet_well: {length: 2 m, width: 2 m, floor: 9 m, structure: {wall: 0.5 m, base: 0.5 m, unit_weight: 1500 kg/m3}}
        site.ground: 14 m
      pass: {site.groundwater: 10 m}
      pass_at_limit: {site.groundwater: 13.41666666667 m}
      fail: {site.groundwater: 14 m}
      undetermined: {}
      not_applicable: {site.groundwater: 5 m}

  - id: generator
    title:
      en: The generator carries the duty pumps
      es: La planta de emergencia alimenta las bombas en operación
    clause:
      en: Storage, flotation and standby power
      es: Almacenamiento, flotación y planta de emergencia
    severity: error
    severity_if_unknown: warning
    when: given(electrical.generator.power)
    require: electrical.generator.power >= electrical.running_load
    remedy:
      en: Choose a larger generator. Starting the motors takes more still.
      es: Elija una planta mayor. El arranque de los motores pide todavía más.
    examples:
      pass: {electrical.generator.power: 50 kVA, pump.input_power: 20 kW}
      pass_at_limit: {electrical.generator.power: 20 kW, pump.input_power: 20 kW}
      fail: {electrical.generator.power: 5 kW}
      undetermined: {electrical.generator.power: 50 kW}
      not_applicable: {}
