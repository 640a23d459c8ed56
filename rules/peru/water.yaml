when: municipal and service == "potable"

declared:
  - id: tube_well
    ask:
      en: The station is a tube well; no unless given
      es: La estación es un pozo tubular; no, si no se indica
  - id: suction_tank_inlet
    ask:
      en: Any suction tank has its inlet opposite the suction, with a fill valve
      es: El reservorio de succión, si lo hay, tiene el ingreso opuesto a la succión y válvula de llenado
  - id: needs_forced_ventilation
    ask:
      en: The room needs forced ventilation
      es: La sala necesita ventilación forzada
  - id: control_and_relief_valves
    ask:
      en: There are surge-anticipating, pump-control and relief valves
      es: Hay válvulas anticipadora de onda, de control de bomba y de alivio
  - id: level_transmitters
    ask:
      en: The levels are sensed by pressure transmitters
      es: Los niveles se controlan con transmisores de presión
  - id: least_cost_study
    ask:
      en: The main's size comes from a study of the economic diameter
      es: El diámetro de la línea resulta del estudio del diámetro económico
  - id: air_valves_at_crests
    ask:
      en: Every high point of the main has an air valve, double-acting where it could collapse
      es: Los puntos altos de la línea tienen válvula de aire, de doble acción si puede colapsar
  - id: air_valve_spacing
    ask:
      en: Greatest distance between air valves
      es: Mayor distancia entre válvulas de aire
    unit: km
  - id: drain_valves_in_chambers
    ask:
      en: The low points have drain valves, and the valves are in chambers
      es: Los puntos bajos tienen válvulas de purga, y las válvulas están en cámaras
  - id: pipe_suits_route
    ask:
      en: The pipe suits the soil and climate, and crossings are agreed with their authorities
      es: La tubería es adecuada al suelo y al clima, y los cruces se coordinaron con el organismo competente
  - id: thrust_blocks
    ask:
      en: Every fitting and valve is anchored
      es: Todo accesorio y válvula tiene anclaje

rules:
  - id: water-flow
    title:
      en: The pumps deliver the greatest daily demand in their pumping hours
      es: Las bombas dan la demanda máxima diaria en sus horas de bombeo
    clause:
      en: OS.040, 4
      es: OS.040, numeral 4
    severity: error
    require: capacity.duty >= inflow.max
    interpretation:
      en: The text gives no formula. The flow is raised by 24 hours over those of pumping.
      es: El texto no da fórmula. El caudal se multiplica por 24 entre las horas de bombeo.
    remedy:
      en: Choose larger pumps, or pump for longer.
      es: Elija bombas mayores o aumente las horas de bombeo.
    examples:
      given: {service: potable}
      pass: {pump.flow: 70 L/s}
      pass_at_limit: {}
      fail: {inflow.pumping_time: 12 h}
      undetermined: {pump.flow: null}

  - id: water-flooded
    title:
      en: The suction is flooded
      es: La succión trabaja con carga positiva
    clause:
      en: OS.040, 4
      es: OS.040, numeral 4
    severity: advice
    for: pump
    require: pump.installation != "suction_lift"
    remedy:
      en: Lower the pump, if that can be done.
      es: Baje la bomba, de ser posible.
    examples:
      given: {service: potable}
      pass: {}
      fail: {pump.installation: suction_lift}
      undetermined: {pump.installation: null}

  - id: water-suction-tank
    title:
      en: Any suction tank has its inlet opposite the suction, with a fill valve
      es: El reservorio de succión, si lo hay, tiene el ingreso opuesto a la succión y válvula de llenado
    clause:
      en: OS.040, 4
      es: OS.040, numeral 4
    severity: error
    require: declared.suction_tank_inlet
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.suction_tank_inlet: yes}
      fail: {declared.suction_tank_inlet: no}
      undetermined: {}

  - id: water-ventilation
    title:
      en: The forced ventilation changes the air often enough
      es: La ventilación forzada da las renovaciones de aire exigidas
    clause:
      en: OS.040, 4
      es: OS.040, numeral 4
    severity: error
    when: declared.needs_forced_ventilation
    limits: {least: 10/h}
    require: ventilation.air_changes >= least
    remedy:
      en: Fit larger fans.
      es: Instale ventiladores mayores.
    examples:
      given: {service: potable, declared.needs_forced_ventilation: yes, ventilation.volume: 100 m3}
      pass: {ventilation.flow: 3000 m3/h}
      pass_at_limit: {ventilation.flow: 1000 m3/h}
      fail: {ventilation.flow: 500 m3/h}
      undetermined: {}

  - id: water-standby
    title:
      en: There is a standby pump
      es: Hay una bomba de reserva
    clause:
      en: OS.040, 4
      es: OS.040, numeral 4
    severity: error
    when: not tube_well
    limits: {fewest: 1}
    require: station.units - station.duty_units >= fewest
    remedy:
      en: Add a standby pump.
      es: Agregue una bomba de reserva.
    examples:
      given: {service: potable}
      pass: {pump.standby: 2}
      pass_at_limit: {}
      fail: {pump.standby: 0}
      undetermined: {pump.standby: unknown}

  - id: water-npsh-margin
    title:
      en: NPSH available exceeds that required by the margin
      es: El NPSH disponible supera al requerido con el margen exigido
    clause:
      en: OS.040, 4
      es: OS.040, numeral 4
    severity: error
    for: pump
    limits: {least: 0.5 m}
    require: pump.npsh_margin >= least
    interpretation:
      en: The difference is read as available less required.
      es: La diferencia se lee como el disponible menos el requerido.
    remedy:
      en: Lower the pump, raise the stop level, or choose a pump that requires less.
      es: Baje la bomba, suba el nivel de parada o elija una bomba que requiera menos.
    examples:
      given: {service: potable}
      pass: {pump.npsh_required: 4 m}
      pass_at_limit: {pump.npsh_required: 9.97625 m}
      fail: {pump.npsh_required: 10.2 m}
      undetermined: {}

  - id: water-valves
    title:
      en: There are surge-anticipating, pump-control and relief valves
      es: Hay válvulas anticipadora de onda, de control de bomba y de alivio
    clause:
      en: OS.040, 4
      es: OS.040, numeral 4
    severity: error
    require: declared.control_and_relief_valves
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.control_and_relief_valves: yes}
      fail: {declared.control_and_relief_valves: no}
      undetermined: {}

  - id: water-transmitters
    title:
      en: The levels are sensed by pressure transmitters
      es: Los niveles se controlan con transmisores de presión
    clause:
      en: OS.040, 4
      es: OS.040, numeral 4
    severity: error
    require: declared.level_transmitters
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.level_transmitters: yes}
      fail: {declared.level_transmitters: no}
      undetermined: {}

  - id: main-size
    title:
      en: The main's size comes from a study of the economic diameter
      es: El diámetro de la línea resulta del estudio del diámetro económico
    clause:
      en: OS.010, 5.2 a)
      es: OS.010, numeral 5.2 a)
    severity: error
    when: force_main.exists
    require: declared.least_cost_study
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.least_cost_study: yes}
      fail: {declared.least_cost_study: no}
      undetermined: {}

  - id: main-air-valves
    title:
      en: Every high point of the main has an air valve, double-acting where it could collapse
      es: Los puntos altos de la línea tienen válvula de aire, de doble acción si puede colapsar
    clause:
      en: OS.010, 5.1.3 a)
      es: OS.010, numeral 5.1.3 a)
    severity: error
    when: force_main.exists and (not given(force_main.crests) or force_main.crests > 0)
    require: declared.air_valves_at_crests
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.air_valves_at_crests: yes}
      fail: {declared.air_valves_at_crests: no}
      undetermined: {}

  - id: main-air-valve-spacing
    title:
      en: A long main has air valves along it
      es: Una línea larga tiene válvulas de aire intermedias
    clause:
      en: OS.010, 5.1.3 a)
      es: OS.010, numeral 5.1.3 a)
    severity: error
    when: force_main.exists and force_main.length > most
    limits: {most: 2.0 km}
    require: declared.air_valve_spacing <= most
    remedy:
      en: Correct it in the design, and then declare it.
      es: Corríjalo en el proyecto y después declárelo.
    examples:
      given: {service: potable, segment.length: 3000 m}
      pass: {declared.air_valve_spacing: 1 km}
      pass_at_limit: {declared.air_valve_spacing: 2.0 km}
      fail: {declared.air_valve_spacing: 3 km}
      undetermined: {}

  - id: main-drains
    title:
      en: The low points have drain valves, and the valves are in chambers
      es: Los puntos bajos tienen válvulas de purga, y las válvulas están en cámaras
    clause:
      en: OS.010, 5.1.3 b), c)
      es: OS.010, numeral 5.1.3 b), c)
    severity: error
    when: force_main.exists
    require: declared.drain_valves_in_chambers
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.drain_valves_in_chambers: yes}
      fail: {declared.drain_valves_in_chambers: no}
      undetermined: {}

  - id: main-route
    title:
      en: The pipe suits the soil and climate, and crossings are agreed with their authorities
      es: La tubería es adecuada al suelo y al clima, y los cruces se coordinaron con el organismo competente
    clause:
      en: OS.010, 5.3 a), b)
      es: OS.010, numeral 5.3 a), b)
    severity: error
    when: force_main.exists
    require: declared.pipe_suits_route
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.pipe_suits_route: yes}
      fail: {declared.pipe_suits_route: no}
      undetermined: {}

  - id: main-anchors
    title:
      en: Every fitting and valve is anchored
      es: Todo accesorio y válvula tiene anclaje
    clause:
      en: OS.010, 5.3 c)
      es: OS.010, numeral 5.3 c)
    severity: error
    when: force_main.exists
    require: declared.thrust_blocks
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.thrust_blocks: yes}
      fail: {declared.thrust_blocks: no}
      undetermined: {}
