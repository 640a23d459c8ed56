when: municipal

declared:
  - id: within_building
    ask:
      en: The station serves one building, from inside it; no unless given
      es: La estación sirve a una edificación y está dentro de ella; no, si no se indica
  - id: basic_data
    ask:
      en: The project states its flow, total dynamic head and source of energy
      es: El proyecto indica el caudal de bombeo, la altura dinámica total y el tipo de energía
  - id: site_studies
    ask:
      en: There are soil and environmental studies, a survey and a location plan
      es: Hay estudios geotécnico y de impacto ambiental, levantamiento topográfico y plano de ubicación
  - id: land_available
    ask:
      en: The land is freely available
      es: El terreno es de libre disponibilidad
  - id: site_safe
    ask:
      en: The site is safe from floods and slides, with lightning protection where needed
      es: El terreno no está sujeto a inundación ni deslizamientos, y hay protección contra rayos si se requiere
  - id: signs_room_and_light
    ask:
      en: There are signs, extinguishers, and room and light to work
      es: Hay señalización, extintores, y espacio e iluminación para operar y mantener
  - id: restricted_access
    ask:
      en: Outsiders are kept out
      es: Se evita el ingreso de personas extrañas
  - id: planned_for_period
    ask:
      en: The station is planned for the least and greatest flows of its design period
      es: La estación se planificó para los caudales mínimo y máximo de su periodo de diseño
  - id: noise_controlled
    ask:
      en: Noise is within its limits, or is treated
      es: El ruido no supera los valores permitidos, o se le da solución
  - id: machine_room_drained
    ask:
      en: The machine room is drained
      es: La sala de máquinas tiene drenaje
  - id: dismantling_space
    ask:
      en: The equipment can be installed and taken out
      es: Hay facilidades para el montaje y retiro de los equipos
  - id: operator_toilet
    ask:
      en: There is a toilet for the operator, if one is needed
      es: Hay servicios higiénicos para el operador, de ser necesarios
  - id: chosen_for_efficiency
    ask:
      en: The pumps are chosen for their best efficiency
      es: Las bombas se seleccionaron para su máxima eficiencia
  - id: surge_control
    ask:
      en: The main has protection against surge, after a study
      es: La línea tiene protección contra el golpe de ariete, previa evaluación
  - id: isolation_and_check_valves
    ask:
      en: There are shutoff and check valves on each discharge
      es: Cada descarga tiene válvulas de interrupción y de retención
  - id: air_and_vacuum_valves
    ask:
      en: The machine room has air and vacuum valves
      es: La sala de máquinas tiene válvulas de aire y vacío
  - id: gauges_and_alarms
    ask:
      en: There are pressure and vacuum gauges, level control, and high and low alarms
      es: Hay manómetros, vacuómetros, control de niveles y alarmas de alto y bajo nivel
  - id: totalising_meter
    ask:
      en: A meter shows the flow and its total
      es: Un medidor indica el caudal instantáneo y el total
  - id: automatic_panel
    ask:
      en: The panel has automatic start and stop, a power analyser and capacitors
      es: El tablero tiene arranque y parada automáticos, analizador de redes y banco de condensadores

rules:
  - id: basic-data
    title:
      en: The project states its flow, total dynamic head and source of energy
      es: El proyecto indica el caudal de bombeo, la altura dinámica total y el tipo de energía
    clause:
      en: OS.080 and OS.040, 3.1
      es: OS.080 y OS.040, numeral 3.1
    severity: error
    require: declared.basic_data
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.basic_data: yes}
      fail: {declared.basic_data: no}
      undetermined: {}

  - id: studies
    title:
      en: There are soil and environmental studies, a survey and a location plan
      es: Hay estudios geotécnico y de impacto ambiental, levantamiento topográfico y plano de ubicación
    clause:
      en: OS.080 and OS.040, 3.2
      es: OS.080 y OS.040, numeral 3.2
    severity: error
    require: declared.site_studies
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.site_studies: yes}
      fail: {declared.site_studies: no}
      undetermined: {}

  - id: land
    title:
      en: The land is freely available
      es: El terreno es de libre disponibilidad
    clause:
      en: OS.080 and OS.040, 3.3
      es: OS.080 y OS.040, numeral 3.3
    severity: error
    require: declared.land_available
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.land_available: yes}
      fail: {declared.land_available: no}
      undetermined: {}

  - id: hazards
    title:
      en: The site is safe from floods and slides, with lightning protection where needed
      es: El terreno no está sujeto a inundación ni deslizamientos, y hay protección contra rayos si se requiere
    clause:
      en: OS.080 and OS.040, 3.4
      es: OS.080 y OS.040, numeral 3.4
    severity: error
    require: declared.site_safe
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.site_safe: yes}
      fail: {declared.site_safe: no}
      undetermined: {}

  - id: maintenance
    title:
      en: There are signs, extinguishers, and room and light to work
      es: Hay señalización, extintores, y espacio e iluminación para operar y mantener
    clause:
      en: OS.080 and OS.040, 3.5
      es: OS.080 y OS.040, numeral 3.5
    severity: error
    require: declared.signs_room_and_light
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.signs_room_and_light: yes}
      fail: {declared.signs_room_and_light: no}
      undetermined: {}

  - id: security
    title:
      en: Outsiders are kept out
      es: Se evita el ingreso de personas extrañas
    clause:
      en: OS.080 and OS.040, 3.6
      es: OS.080 y OS.040, numeral 3.6
    severity: error
    require: declared.restricted_access
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.restricted_access: yes}
      fail: {declared.restricted_access: no}
      undetermined: {}

  - id: design-period
    title:
      en: The station is planned for the least and greatest flows of its design period
      es: La estación se planificó para los caudales mínimo y máximo de su periodo de diseño
    clause:
      en: OS.080 and OS.040, 4
      es: OS.080 y OS.040, numeral 4
    severity: error
    require: declared.planned_for_period
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.planned_for_period: yes}
      fail: {declared.planned_for_period: no}
      undetermined: {}

  - id: noise
    title:
      en: Noise is within its limits, or is treated
      es: El ruido no supera los valores permitidos, o se le da solución
    clause:
      en: OS.080 and OS.040, 4
      es: OS.080 y OS.040, numeral 4
    severity: error
    require: declared.noise_controlled
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.noise_controlled: yes}
      fail: {declared.noise_controlled: no}
      undetermined: {}

  - id: drainage
    title:
      en: The machine room is drained
      es: La sala de máquinas tiene drenaje
    clause:
      en: OS.080 and OS.040, 4
      es: OS.080 y OS.040, numeral 4
    severity: error
    require: declared.machine_room_drained
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.machine_room_drained: yes}
      fail: {declared.machine_room_drained: no}
      undetermined: {}

  - id: handling
    title:
      en: The equipment can be installed and taken out
      es: Hay facilidades para el montaje y retiro de los equipos
    clause:
      en: OS.080 and OS.040, 4
      es: OS.080 y OS.040, numeral 4
    severity: error
    require: declared.dismantling_space
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.dismantling_space: yes}
      fail: {declared.dismantling_space: no}
      undetermined: {}

  - id: toilet
    title:
      en: There is a toilet for the operator, if one is needed
      es: Hay servicios higiénicos para el operador, de ser necesarios
    clause:
      en: OS.080 and OS.040, 4
      es: OS.080 y OS.040, numeral 4
    severity: error
    require: declared.operator_toilet
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.operator_toilet: yes}
      fail: {declared.operator_toilet: no}
      undetermined: {}

  - id: selection
    title:
      en: The pumps are chosen for their best efficiency
      es: Las bombas se seleccionaron para su máxima eficiencia
    clause:
      en: OS.080 and OS.040, 4
      es: OS.080 y OS.040, numeral 4
    severity: error
    require: declared.chosen_for_efficiency
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.chosen_for_efficiency: yes}
      fail: {declared.chosen_for_efficiency: no}
      undetermined: {}

  - id: vortices
    title:
      en: The suction lies deep enough against vortices
      es: La sumergencia de la succión evita los vórtices
    clause:
      en: OS.080 and OS.040, 4
      es: OS.080 y OS.040, numeral 4
    severity: error
    for: pump
    when: not screw
    require: pump.intake_cover >= pump.vortex_submergence
    interpretation:
      en: The text gives no formula. That of ANSI/HI 9.8 is used.
      es: El texto no da fórmula. Se usa la de ANSI/HI 9.8.
    remedy:
      en: Raise the stop level, or fit a wider bell.
      es: Suba el nivel de parada o instale una campana más ancha.
    examples:
      given: {pump.intake_diameter: 300 mm}
      pass: {pump.intake: 9.2 m}
      pass_at_limit: {pump.intake: 9.35853 m}
      fail: {pump.intake: 9.7 m}
      undetermined: {}

  - id: suction-size
    title:
      en: The suction is a commercial size larger than the discharge
      es: La succión es un diámetro comercial mayor que la impulsión
    clause:
      en: OS.080 and OS.040, 4
      es: OS.080 y OS.040, numeral 4
    severity: error
    for: pump
    when: piped_suction
    limits: {fewest: 1}
    require: pump.suction_steps >= fewest
    interpretation:
      en: >-
        A submerged pump has no suction pipe. Where several pumps share a main, each is held to its own discharge
        pipe.
      es: >-
        Una bomba sumergida no tiene tubería de succión. Si varias comparten la línea, cada una se compara con su
        propia descarga.
    remedy:
      en: Use a larger suction pipe.
      es: Use una tubería de succión mayor.
    examples:
      given: {pump.installation: flooded}
      pass: {pump.suction.diameter: 300 mm}
      pass_at_limit: {pump.suction.diameter: 10 in}
      fail: {pump.suction.diameter: 8 in}
      undetermined: {}
      not_applicable: {pump.installation: submersible}

  - id: surge
    title:
      en: The main stands a sudden stop, or is protected
      es: La línea resiste el golpe de ariete, o está protegida
    clause:
      en: OS.080 and OS.040, 4
      es: OS.080 y OS.040, numeral 4
    severity: error
    for: segment
    require: >-
      (segment.highest_pressure <= segment.pressure_rating and
      surge.lowest_pressure > site.vacuum + surge.screen_margin) or
      declared.surge_control
    remedy:
      en: Have the surge studied, and fit the protection that it calls for.
      es: Evalúe el golpe de ariete e instale la protección que requiera.
    examples:
      given: {force_main.surge_study: {highest_pressure: 5 bar, lowest_pressure: 0 bar}, declared.surge_control: no}
      pass: {segment.pressure_rating: 4 bar, declared.surge_control: yes}
      pass_at_limit: {segment.pressure_rating: 5 bar}
      fail: {segment.pressure_rating: 4 bar}
      undetermined: {}

  - id: valves
    title:
      en: There are shutoff and check valves on each discharge
      es: Cada descarga tiene válvulas de interrupción y de retención
    clause:
      en: OS.080 and OS.040, 4
      es: OS.080 y OS.040, numeral 4
    severity: error
    require: declared.isolation_and_check_valves
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.isolation_and_check_valves: yes}
      fail: {declared.isolation_and_check_valves: no}
      undetermined: {}

  - id: air-valves
    title:
      en: The machine room has air and vacuum valves
      es: La sala de máquinas tiene válvulas de aire y vacío
    clause:
      en: OS.080 and OS.040, 4
      es: OS.080 y OS.040, numeral 4
    severity: error
    require: declared.air_and_vacuum_valves
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.air_and_vacuum_valves: yes}
      fail: {declared.air_and_vacuum_valves: no}
      undetermined: {}

  - id: instruments
    title:
      en: There are pressure and vacuum gauges, level control, and high and low alarms
      es: Hay manómetros, vacuómetros, control de niveles y alarmas de alto y bajo nivel
    clause:
      en: OS.080 and OS.040, 4
      es: OS.080 y OS.040, numeral 4
    severity: error
    require: declared.gauges_and_alarms
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.gauges_and_alarms: yes}
      fail: {declared.gauges_and_alarms: no}
      undetermined: {}

  - id: meter
    title:
      en: A meter shows the flow and its total
      es: Un medidor indica el caudal instantáneo y el total
    clause:
      en: OS.080 and OS.040, 4
      es: OS.080 y OS.040, numeral 4
    severity: error
    require: declared.totalising_meter
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.totalising_meter: yes}
      fail: {declared.totalising_meter: no}
      undetermined: {}

  - id: panel
    title:
      en: The panel has automatic start and stop, a power analyser and capacitors
      es: El tablero tiene arranque y parada automáticos, analizador de redes y banco de condensadores
    clause:
      en: OS.080 and OS.040, 4
      es: OS.080 y OS.040, numeral 4
    severity: error
    require: declared.automatic_panel
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.automatic_panel: yes}
      fail: {declared.automatic_panel: no}
      undetermined: {}
