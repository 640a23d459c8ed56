when: service == "potable" and (system != "wet_well" or indoors)

declared:
  - id: single_family_house
    ask:
      en: The building is a single-family house; no unless given
      es: La edificación es una vivienda unifamiliar; no, si no se indica
  - id: roof_tank_control
    ask:
      en: The pump starts with the roof tank half full, and stops with it full
      es: La bomba arranca con el tanque elevado a media altura útil y para en el nivel máximo
  - id: pumps_outdoors
    ask:
      en: The pumps stand outdoors, protected from the weather; no unless given
      es: Los equipos están en el exterior, protegidos de la intemperie; no, si no se indica
  - id: pump_room_height
    ask:
      en: Height of the pump room
      es: Altura del ambiente de las bombas
    unit: m
  - id: pump_room_floor_grade
    ask:
      en: Grade of the pump room's waterproof floor
      es: Pendiente del piso impermeable del ambiente de las bombas
    unit: "%"
  - id: pump_room_space_and_air
    ask:
      en: The pump room has working space and ventilation
      es: El ambiente tiene espacio libre alrededor del equipo y ventilación
  - id: vibration_base
    ask:
      en: The pumps stand on concrete that absorbs vibration
      es: Los equipos están sobre bases de concreto que absorben las vibraciones
  - id: shutoff_and_check_valves
    ask:
      en: Each discharge has a check and a shutoff valve, and each suction the one that it needs
      es: Cada impulsión tiene válvulas de retención e interrupción, y cada succión la que le corresponde
  - id: pressure_set_complete
    ask:
      en: The pressure set has a calculated tank, a switch, a gauge, its valves and an air charger
      es: El hidroneumático tiene tanque calculado, interruptor de presión, manómetro, sus válvulas y cargador de aire

rules:
  - id: roof-tank-levels
    title:
      en: The pump starts with the roof tank half full, and stops with it full
      es: La bomba arranca con el tanque elevado a media altura útil y para en el nivel máximo
    clause:
      en: IS.010, 2.4 o)
      es: IS.010, numeral 2.4 o)
    severity: error
    when: system == "lift"
    require: declared.roof_tank_control
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable, system: lift, building.peak_demand: 60 L/s}
      pass: {declared.roof_tank_control: yes}
      fail: {declared.roof_tank_control: no}
      undetermined: {}

  - id: cistern-stop
    title:
      en: The pump stops with water over its strainer
      es: La bomba para con agua sobre la canastilla de succión
    clause:
      en: IS.010, 2.4 o)
      es: IS.010, numeral 2.4 o)
    severity: error
    for: pump
    limits: {least: 0.05 m}
    require: pump.intake_cover >= least
    interpretation:
      en: The intake's level is the top of the strainer, and the figure is a minimum.
      es: La cota de la boca es la parte superior de la canastilla, y la cifra es un mínimo.
    remedy:
      en: Raise the stop level.
      es: Suba el nivel de parada.
    examples:
      given: {service: potable, system: lift, building.peak_demand: 60 L/s}
      pass: {pump.intake: 9.5 m}
      pass_at_limit: {pump.intake: 9.95 m}
      fail: {pump.intake: 9.98 m}
      undetermined: {}

  - id: room-height
    title:
      en: The pump room is high enough
      es: El ambiente de las bombas tiene la altura mínima
    clause:
      en: IS.010, 2.5 a)
      es: IS.010, numeral 2.5 a)
    severity: error
    when: not (given(declared.pumps_outdoors) and declared.pumps_outdoors)
    limits: {least: 1.60 m}
    require: declared.pump_room_height >= least
    remedy:
      en: Correct it in the design, and then declare it.
      es: Corríjalo en el proyecto y después declárelo.
    examples:
      given: {service: potable, system: lift, building.peak_demand: 60 L/s}
      pass: {declared.pump_room_height: 2.2 m}
      pass_at_limit: {declared.pump_room_height: 1.60 m}
      fail: {declared.pump_room_height: 1.4 m}
      undetermined: {}

  - id: room-floor
    title:
      en: Its waterproof floor slopes to a drain
      es: El piso impermeable tiene pendiente hacia el desagüe
    clause:
      en: IS.010, 2.5 a)
      es: IS.010, numeral 2.5 a)
    severity: error
    when: not (given(declared.pumps_outdoors) and declared.pumps_outdoors)
    limits: {least: 2 %}
    require: declared.pump_room_floor_grade >= least
    remedy:
      en: Correct it in the design, and then declare it.
      es: Corríjalo en el proyecto y después declárelo.
    examples:
      given: {service: potable, system: lift, building.peak_demand: 60 L/s}
      pass: {declared.pump_room_floor_grade: 3 %}
      pass_at_limit: {declared.pump_room_floor_grade: 2 %}
      fail: {declared.pump_room_floor_grade: 1 %}
      undetermined: {}

  - id: room
    title:
      en: The pump room has working space and ventilation
      es: El ambiente tiene espacio libre alrededor del equipo y ventilación
    clause:
      en: IS.010, 2.5 a)
      es: IS.010, numeral 2.5 a)
    severity: error
    when: not (given(declared.pumps_outdoors) and declared.pumps_outdoors)
    require: declared.pump_room_space_and_air
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable, system: lift, building.peak_demand: 60 L/s}
      pass: {declared.pump_room_space_and_air: yes}
      fail: {declared.pump_room_space_and_air: no}
      undetermined: {}

  - id: base
    title:
      en: The pumps stand on concrete that absorbs vibration
      es: Los equipos están sobre bases de concreto que absorben las vibraciones
    clause:
      en: IS.010, 2.5 b)
      es: IS.010, numeral 2.5 b)
    severity: error
    require: declared.vibration_base
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable, system: lift, building.peak_demand: 60 L/s}
      pass: {declared.vibration_base: yes}
      fail: {declared.vibration_base: no}
      undetermined: {}

  - id: building-valves
    title:
      en: Each discharge has a check and a shutoff valve, and each suction the one that it needs
      es: Cada impulsión tiene válvulas de retención e interrupción, y cada succión la que le corresponde
    clause:
      en: IS.010, 2.5 c)
      es: IS.010, numeral 2.5 c)
    severity: error
    require: declared.shutoff_and_check_valves
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable, system: lift, building.peak_demand: 60 L/s}
      pass: {declared.shutoff_and_check_valves: yes}
      fail: {declared.shutoff_and_check_valves: no}
      undetermined: {}

  - id: building-pumps
    title:
      en: There are two pumps that take turns
      es: Hay dos equipos de funcionamiento alternado
    clause:
      en: IS.010, 2.5 d)
      es: IS.010, numeral 2.5 d)
    severity: error
    when: not house
    limits: {fewest: 2}
    require: station.units >= fewest and control.alternating
    remedy:
      en: Add a second pump and an alternator.
      es: Agregue un segundo equipo y un alternador.
    examples:
      given: {service: potable, system: lift, building.peak_demand: 60 L/s}
      pass: {pump.standby: 2}
      pass_at_limit: {}
      fail:
        - {pump.standby: 0}
        - {control.alternating: no}
      undetermined: {control.alternating: null}

  - id: building-flow
    title:
      en: The pumps meet the greatest simultaneous demand
      es: Los equipos dan la máxima demanda simultánea
    clause:
      en: IS.010, 2.5 e)
      es: IS.010, numeral 2.5 e)
    severity: error
    require: capacity.duty >= demand.peak and capacity.smallest >= demand.peak / min(station.duty_units, 2)
    interpretation:
      en: Each of two duty pumps, which start by themselves, may give half.
      es: Cada una de dos bombas en operación, con arranque automático, puede dar la mitad.
    remedy:
      en: Choose larger pumps.
      es: Elija bombas mayores.
    examples:
      given: {service: potable, system: lift, building.peak_demand: 60 L/s}
      pass: {pump.flow: 70 L/s}
      pass_at_limit:
        - {}
        - {pump.flow: 30 L/s, pump.duty: 2}
      fail: {pump.flow: 50 L/s}
      undetermined: {pump.flow: null}

  - id: filling-time
    title:
      en: The pumps fill the roof tank in time
      es: Los equipos llenan el tanque elevado en el tiempo exigido
    clause:
      en: IS.010, 2.5 e)
      es: IS.010, numeral 2.5 e)
    severity: error
    when: system == "lift"
    limits: {longest: 2 h}
    require: >-
      capacity.duty >= elevated_tank.volume / longest and capacity.smallest >= elevated_tank.volume / longest /
      min(station.duty_units, 2)
    remedy:
      en: Choose larger pumps.
      es: Elija bombas mayores.
    examples:
      given: {service: potable, system: lift, building.peak_demand: 60 L/s}
      pass: {elevated_tank.volume: 100 m3}
      pass_at_limit: {elevated_tank.volume: 432 m3}
      fail: {elevated_tank.volume: 500 m3}
      undetermined: {}

  - id: pressure-set
    title:
      en: The pressure set has a calculated tank, a switch, a gauge, its valves and an air charger
      es: El hidroneumático tiene tanque calculado, interruptor de presión, manómetro, sus válvulas y cargador de aire
    clause:
      en: IS.010, 2.5 f), g)
      es: IS.010, numeral 2.5 f), g)
    severity: error
    when: system in ["hydropneumatic", "constant_pressure"]
    require: declared.pressure_set_complete
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable, system: hydropneumatic}
      pass: {declared.pressure_set_complete: yes}
      fail: {declared.pressure_set_complete: no}
      undetermined: {}
