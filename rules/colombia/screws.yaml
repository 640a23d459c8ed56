when: sewer and any(screw)

declared:
  - id: screw_levels
    ask:
      en: The high and low levels are where the first flight meets the shaft
      es: Los niveles máximo y mínimo coinciden con el cruce de la primera hélice y el eje
  - id: screw_energy
    ask:
      en: The screws are sized for the best energy efficiency
      es: Los tornillos se dimensionaron por máxima eficiencia energética

rules:
  - id: screw-capacity
    title:
      en: The screws lift the maximum flow with one at rest
      es: Los tornillos impulsan el caudal máximo con uno en receso
    clause:
      en: article 162, item 1
      es: artículo 162, numeral 1
    severity: error
    require: capacity.firm >= capacity.needed
    remedy:
      en: Choose larger pumps, or add one.
      es: Elija bombas mayores o agregue una.
    examples:
      given: {pump.installation: screw, pump.screw.diameter: 1 m}
      pass: {pump.flow: 70 L/s}
      pass_at_limit: {}
      fail: {pump.flow: 50 L/s}
      undetermined: {pump.flow: null}

  - id: screw-alternation
    title:
      en: The pumps take turns
      es: Las bombas funcionan en forma alternada
    clause:
      en: article 162, item 1
      es: artículo 162, numeral 1
    severity: error
    require: control.alternating
    remedy:
      en: Add an alternator.
      es: Agregue un alternador.
    examples:
      given: {pump.installation: screw, pump.screw.diameter: 1 m}
      pass: {}
      fail: {control.alternating: no}
      undetermined: {control.alternating: null}

  - id: screw-shaft
    title:
      en: The shaft is half the screw's diameter
      es: El eje mide la mitad del diámetro de la hélice
    clause:
      en: article 162, item 2
      es: artículo 162, numeral 2
    severity: error
    for: pump
    when: screw
    limits: {ratio: 0.50, rounding: 0.005}
    require: abs(pump.screw.shaft_diameter / pump.screw.diameter - ratio) <= rounding
    remedy:
      en: Choose another screw.
      es: Elija otro tornillo.
    examples:
      given: {pump.installation: screw, pump.screw.diameter: 1 m}
      pass: {pump.screw.shaft_diameter: 0.5 m}
      pass_at_limit: {pump.screw.shaft_diameter: 0.505 m}
      fail: {pump.screw.shaft_diameter: 0.4 m}
      undetermined: {}

  - id: screw-angle
    title:
      en: The screw's angle is within its range
      es: La inclinación del tornillo está en su rango
    clause:
      en: article 162, item 3
      es: artículo 162, numeral 3
    severity: error
    for: pump
    when: screw
    limits: {least: 25°, most: 40°}
    require: least <= pump.screw.angle <= most
    remedy:
      en: "Change the angle: 30° is the most efficient."
      es: "Cambie el ángulo: 30° es el más eficiente."
    examples:
      given: {pump.installation: screw, pump.screw.diameter: 1 m}
      pass: {pump.screw.angle: 30°}
      pass_at_limit:
        - {pump.screw.angle: 25°}
        - {pump.screw.angle: 40°}
      fail: {pump.screw.angle: 22°}
      undetermined: {}

  - id: screw-pitch
    title:
      en: The pitch equals the screw's diameter
      es: El paso de la hélice es igual a su diámetro
    clause:
      en: article 162, item 4
      es: artículo 162, numeral 4
    severity: error
    for: pump
    when: screw
    require: pump.screw.pitch == pump.screw.diameter
    remedy:
      en: Choose another screw.
      es: Elija otro tornillo.
    examples:
      given: {pump.installation: screw, pump.screw.diameter: 1 m}
      pass: {pump.screw.pitch: 100 cm}
      fail: {pump.screw.pitch: 0.8 m}
      undetermined: {}

  - id: screw-levels
    title:
      en: The high and low levels are where the first flight meets the shaft
      es: Los niveles máximo y mínimo coinciden con el cruce de la primera hélice y el eje
    clause:
      en: article 162, item 5
      es: artículo 162, numeral 5
    severity: error
    require: declared.screw_levels
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {pump.installation: screw, pump.screw.diameter: 1 m}
      pass: {declared.screw_levels: yes}
      fail: {declared.screw_levels: no}
      undetermined: {}

  - id: screw-efficiency
    title:
      en: Screw and motor together are efficient enough
      es: El conjunto de tornillo y motor tiene la eficiencia mínima
    clause:
      en: article 162, item 9
      es: artículo 162, numeral 9
    severity: error
    for: pump
    when: screw
    limits: {least: 60 %}
    require: pump.overall_efficiency >= least
    remedy:
      en: Choose another screw.
      es: Elija otro tornillo.
    examples:
      given: {pump.installation: screw, pump.screw.diameter: 1 m, pump.nameplate.efficiency: 80 %}
      pass: {pump.efficiency: 80 %}
      pass_at_limit: {pump.efficiency: 75 %}
      fail: {pump.efficiency: 60 %}
      undetermined: {}

  - id: screw-speed
    title:
      en: The screw's speed is within its range
      es: La velocidad de giro del tornillo está en su rango
    clause:
      en: article 162, item 10
      es: artículo 162, numeral 10
    severity: error
    for: pump
    when: screw
    limits: {least: 30 rpm, most: 80 rpm}
    require: least <= pump.speed <= most
    remedy:
      en: Choose another screw.
      es: Elija otro tornillo.
    examples:
      given: {pump.installation: screw, pump.screw.diameter: 1 m}
      pass: {pump.speed: 50 rpm}
      pass_at_limit:
        - {pump.speed: 30 rpm}
        - {pump.speed: 80 rpm}
      fail: {pump.speed: 90 rpm}
      undetermined: {}

  - id: screw-lift
    title:
      en: The screw does not lift too high
      es: La altura de bombeo del tornillo no es excesiva
    clause:
      en: article 162, item 11
      es: artículo 162, numeral 11
    severity: error
    limits: {most: 6 m}
    require: head.static <= most
    remedy:
      en: Lift in two stages.
      es: Eleve en dos etapas.
    examples:
      given: {pump.installation: screw, pump.screw.diameter: 1 m}
      pass: {force_main.outlet: 14 m}
      pass_at_limit: {force_main.outlet: 16 m}
      fail: {}
      undetermined: {force_main.outlet: null}

  - id: screw-controls
    title:
      en: The pumps start by hand, by level, and by a timer for the retention
      es: Los equipos se activan de forma manual, por niveles y con un temporizador según la retención
    clause:
      en: article 162, item 12
      es: artículo 162, numeral 12
    severity: error
    require: declared.manual_level_and_timer
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {pump.installation: screw, pump.screw.diameter: 1 m}
      pass: {declared.manual_level_and_timer: yes}
      fail: {declared.manual_level_and_timer: no}
      undetermined: {}

  - id: screw-energy
    title:
      en: The screws are sized for the best energy efficiency
      es: Los tornillos se dimensionaron por máxima eficiencia energética
    clause:
      en: article 162, item 13
      es: artículo 162, numeral 13
    severity: error
    require: declared.screw_energy
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {pump.installation: screw, pump.screw.diameter: 1 m}
      pass: {declared.screw_energy: yes}
      fail: {declared.screw_energy: no}
      undetermined: {}

  - id: screw-backup-power
    title:
      en: Standby power runs the station long enough
      es: El respaldo energético tiene autonomía suficiente
    clause:
      en: article 162, item 14
      es: artículo 162, numeral 14
    severity: error
    limits: {least: 12 h}
    require: electrical.generator.running_time >= least and electrical.generator.power >= electrical.running_load
    remedy:
      en: Provide a generator for the duty pumps, with more fuel.
      es: Prevea una planta para las bombas activas, con más combustible.
    examples:
      given: {pump.installation: screw, pump.screw.diameter: 1 m, electrical.generator.power: 30 kW,
          pump.input_power: 15 kW}
      pass: {electrical.generator.running_time: 24 h}
      pass_at_limit: {electrical.generator.running_time: 12 h}
      fail: {electrical.generator.running_time: 8 h}
      undetermined: {}
