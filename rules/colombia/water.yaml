when: service == "potable" and system == "wet_well"

declared:
  - id: pipe_velocity_limit
    ask:
      en: Greatest velocity recommended for the pipe and its fittings
      es: Velocidad máxima recomendada para la tubería y sus accesorios
    unit: m/s
  - id: measuring_tappings
    ask:
      en: There are tappings at both ends, around valves and after branches
      es: Hay salidas para medición en los extremos, antes y después de las válvulas y tras cada derivación
  - id: tapping_spacing
    ask:
      en: Greatest distance between tappings
      es: Mayor distancia entre salidas para medición
    unit: m
  - id: four_sizes_studied
    ask:
      en: The size comes from a study of four commercial sizes around the economic one
      es: El diámetro resulta de estudiar cuatro diámetros comerciales próximos al económico
  - id: easements_and_risks
    ask:
      en: Easements are recorded, and any stretch in a hazard zone has its risk analysis
      es: Las servidumbres constan en el proyecto, y los tramos en zona de riesgo tienen su análisis
  - id: flow_measurement
    ask:
      en: The pumped flow is measured at the outlet
      es: Se mide el caudal a la salida del bombeo
  - id: telemetry
    ask:
      en: The meters have telemetry
      es: Los medidores tienen telemetría
  - id: thrust_blocks
    ask:
      en: Exposed pipe, bends, reducers and valves have their anchors
      es: Las tuberías expuestas, los cambios de dirección y de diámetro y los accesorios tienen anclajes
  - id: pump_count_studied
    ask:
      en: The number of pumps comes from a technical and economic study
      es: El número de bombas resulta de una evaluación técnica y económica

rules:
  - id: water-velocity
    title:
      en: The main is fast enough, or its wall shear high enough
      es: La conducción tiene la velocidad o el esfuerzo cortante mínimos
    clause:
      en: article 56
      es: artículo 56
    severity: error
    limits: {least: 0.5 m/s, shear: 1.50 Pa}
    require: force_main.velocity_min >= least or force_main.least_shear >= shear
    remedy:
      en: Use a smaller main.
      es: Use un diámetro menor.
    examples:
      given: {service: potable}
      pass: {}
      pass_at_limit: {pump.flow: 15.708 L/s}
      fail: {pump.flow: 10 L/s}
      undetermined: {pump.flow: null}

  - id: water-top-velocity
    title:
      en: The velocity is within the pipe maker's limit
      es: La velocidad no supera la recomendada para el material
    clause:
      en: article 56
      es: artículo 56
    severity: error
    require: force_main.velocity_max <= declared.pipe_velocity_limit
    remedy:
      en: Use a larger main.
      es: Use un diámetro mayor.
    examples:
      given: {service: potable}
      pass: {declared.pipe_velocity_limit: 3 m/s}
      pass_at_limit: {declared.pipe_velocity_limit: 1.90986 m/s}
      fail: {declared.pipe_velocity_limit: 1 m/s}
      undetermined: {}

  - id: water-pipe-rating
    title:
      en: The pipe stands its pressure and surge, with the safety factor
      es: La tubería soporta la presión y el golpe de ariete con el factor de seguridad
    clause:
      en: article 56
      es: artículo 56
    severity: error
    for: segment
    limits: {factor: 1.3}
    require: segment.pressure_rating >= factor * segment.highest_pressure
    remedy:
      en: Use a stronger pipe, or control the surge.
      es: Use una tubería más resistente, o controle el golpe de ariete.
    examples:
      given: {service: potable, force_main.surge_study.highest_pressure: 5 bar}
      pass: {segment.pressure_rating: 10 bar}
      pass_at_limit: {segment.pressure_rating: 6.5 bar}
      fail: {segment.pressure_rating: 6 bar}
      undetermined: {}

  - id: water-crest-pressure
    title:
      en: The high points keep their least pressure
      es: Los puntos más elevados conservan la presión dinámica mínima
    clause:
      en: article 56
      es: artículo 56
    severity: error
    when: force_main.exists and force_main.crests > 0
    limits: {least: 5 m}
    require: force_main.crest_pressure >= least
    interpretation:
      en: A high point is one after which the main falls.
      es: Es punto alto aquel después del cual la línea desciende.
    remedy:
      en: Lower the crest, or raise the pressure at the outlet.
      es: Baje el punto alto o aumente la presión en la entrega.
    examples:
      given: {service: potable, force_main.profile: [[0 m, 10 m], [50 m, 22 m], [100 m, 20 m]],
          segment: [{diameter: 200 mm, length: 100 m, head_loss: 2 m, at_flow: 60 L/s}]}
      pass: {force_main.outlet_pressure: 10 m}
      pass_at_limit: {force_main.outlet_pressure: 6.2 m}
      fail: {}
      undetermined: {force_main.profile: null}
      not_applicable: {force_main.profile: [[0 m, 10 m], [100 m, 20 m]]}

  - id: water-tappings
    title:
      en: There are tappings at both ends, around valves and after branches
      es: Hay salidas para medición en los extremos, antes y después de las válvulas y tras cada derivación
    clause:
      en: article 56
      es: artículo 56
    severity: error
    require: declared.measuring_tappings
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.measuring_tappings: yes}
      fail: {declared.measuring_tappings: no}
      undetermined: {}

  - id: water-tapping-spacing
    title:
      en: A long main has tappings along it
      es: Una conducción larga tiene salidas para medición intermedias
    clause:
      en: article 56
      es: artículo 56
    severity: error
    when: force_main.length > long
    limits: {most: 1500 m, long: 2000 m}
    require: declared.tapping_spacing <= most
    remedy:
      en: Correct it in the design, and then declare it.
      es: Corríjalo en el proyecto y después declárelo.
    examples:
      given: {service: potable, segment.length: 3000 m}
      pass: {declared.tapping_spacing: 1000 m}
      pass_at_limit: {declared.tapping_spacing: 1500 m}
      fail: {declared.tapping_spacing: 2000 m}
      undetermined: {}

  - id: water-economic-size
    title:
      en: The size comes from a study of four commercial sizes around the economic one
      es: El diámetro resulta de estudiar cuatro diámetros comerciales próximos al económico
    clause:
      en: article 56
      es: artículo 56
    severity: error
    require: declared.four_sizes_studied
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.four_sizes_studied: yes}
      fail: {declared.four_sizes_studied: no}
      undetermined: {}

  - id: water-route
    title:
      en: Easements are recorded, and any stretch in a hazard zone has its risk analysis
      es: Las servidumbres constan en el proyecto, y los tramos en zona de riesgo tienen su análisis
    clause:
      en: article 56
      es: artículo 56
    severity: error
    require: declared.easements_and_risks
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.easements_and_risks: yes}
      fail: {declared.easements_and_risks: no}
      undetermined: {}

  - id: water-meter
    title:
      en: The pumped flow is measured at the outlet
      es: Se mide el caudal a la salida del bombeo
    clause:
      en: article 73, item 2
      es: artículo 73, numeral 2
    severity: error
    require: declared.flow_measurement
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.flow_measurement: yes}
      fail: {declared.flow_measurement: no}
      undetermined: {}

  - id: water-telemetry
    title:
      en: The meters have telemetry
      es: Los medidores tienen telemetría
    clause:
      en: article 73, paragraph 1
      es: artículo 73, parágrafo 1
    severity: error
    when: inflow.population.people > town
    limits: {town: 60000}
    require: declared.telemetry
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable, inflow.population.people: 70000}
      pass: {declared.telemetry: yes}
      fail: {declared.telemetry: no}
      undetermined: {}

  - id: water-anchors
    title:
      en: Exposed pipe, bends, reducers and valves have their anchors
      es: Las tuberías expuestas, los cambios de dirección y de diámetro y los accesorios tienen anclajes
    clause:
      en: article 76
      es: artículo 76
    severity: error
    require: declared.thrust_blocks
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.thrust_blocks: yes}
      fail: {declared.thrust_blocks: no}
      undetermined: {}

  - id: water-capacity
    title:
      en: The pumps deliver the design flow with one in reserve
      es: Las bombas dan el caudal de diseño con una en reserva
    clause:
      en: article 78
      es: artículo 78
    severity: error
    require: capacity.firm >= capacity.needed
    remedy:
      en: Choose larger pumps, or add one.
      es: Elija bombas mayores o agregue una.
    examples:
      given: {service: potable}
      pass: {pump.flow: 70 L/s}
      pass_at_limit: {}
      fail: {pump.flow: 50 L/s}
      undetermined: {pump.flow: null}

  - id: water-like-pumps
    title:
      en: The pumps are alike, the standby too
      es: Las bombas, incluida la de reserva, son de las mismas características
    clause:
      en: article 78, paragraph
      es: artículo 78, parágrafo
    severity: error
    when: station.units > 1
    limits: {share: 99 %}
    require: >-
      capacity.smallest >= share * capacity.largest_duty and capacity.largest_duty >= share * capacity.largest_standby
    remedy:
      en: Use like pumps, the standby too.
      es: Use bombas iguales, también la de reserva.
    examples:
      given: {service: potable}
      pass: {pump.duty: 2}
      pass_at_limit: {pumps: [{duty: 2, flow: 50 L/s}, {duty: 0, standby: 1, flow: 49.5 L/s}]}
      fail: {pumps: [{flow: 50 L/s, standby: 1}, {flow: 20 L/s}]}
      undetermined: {pump.duty: 2, pump.flow: null}

  - id: water-pump-study
    title:
      en: The number of pumps comes from a technical and economic study
      es: El número de bombas resulta de una evaluación técnica y económica
    clause:
      en: article 78
      es: artículo 78
    severity: error
    require: declared.pump_count_studied
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {service: potable}
      pass: {declared.pump_count_studied: yes}
      fail: {declared.pump_count_studied: no}
      undetermined: {}
