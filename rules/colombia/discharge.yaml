when: sewer and force_main.exists

declared:
  - id: main_ends_in
    ask:
      en: Where the main ends
      es: Adónde entrega la impulsión
    choices: [sewer, water_body, plant]
  - id: discharge_chamber
    ask:
      en: A chamber sized by table 19 takes the flow into a sewer that meets its own rules
      es: Una cámara según la tabla 19 entrega a flujo libre a una tubería que cumple los requisitos de las redes
  - id: main_under_sewer
    ask:
      en: Depth of the main's invert under the outgoing sewer's
      es: Desnivel de la batea de la impulsión bajo la de la tubería de salida
    unit: m
  - id: outlet_submergence
    ask:
      en: Submergence of the outlet in its transition structure
      es: Sumergencia de la descarga en su estructura de transición
    unit: m

rules:
  - id: discharge-chamber
    title:
      en: A chamber sized by table 19 takes the flow into a sewer that meets its own rules
      es: Una cámara según la tabla 19 entrega a flujo libre a una tubería que cumple los requisitos de las redes
    clause:
      en: article 163, items 1 to 3
      es: artículo 163, numerales 1 a 3
    severity: error
    when: declared.main_ends_in == "sewer"
    require: declared.discharge_chamber
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {declared.main_ends_in: sewer}
      pass: {declared.discharge_chamber: yes}
      fail: {declared.discharge_chamber: no}
      undetermined: {}

  - id: discharge-drop
    title:
      en: The main arrives under the outgoing sewer's invert
      es: La impulsión llega por debajo de la batea de la tubería de salida
    clause:
      en: article 163, item 4
      es: artículo 163, numeral 4
    severity: error
    when: declared.main_ends_in == "sewer"
    limits: {least: 0.20 m}
    require: declared.main_under_sewer >= least
    interpretation:
      en: The text gives 0.20 m, which is read as a minimum.
      es: El texto da 0,20 m, que se lee como mínimo.
    remedy:
      en: Correct it in the design, and then declare it.
      es: Corríjalo en el proyecto y después declárelo.
    examples:
      given: {declared.main_ends_in: sewer}
      pass: {declared.main_under_sewer: 0.25 m}
      pass_at_limit: {declared.main_under_sewer: 0.20 m}
      fail: {declared.main_under_sewer: 0 m}
      undetermined: {}

  - id: discharge-submergence
    title:
      en: An outlet into a body of water is submerged, in a transition structure
      es: La descarga a un cuerpo de agua queda sumergida, en una estructura de transición
    clause:
      en: article 163, item 4
      es: artículo 163, numeral 4
    severity: error
    when: to_water_body
    limits: {least: 0.20 m}
    require: declared.outlet_submergence >= least
    remedy:
      en: Correct it in the design, and then declare it.
      es: Corríjalo en el proyecto y después declárelo.
    examples:
      given: {declared.main_ends_in: water_body}
      pass: {declared.outlet_submergence: 0.5 m}
      pass_at_limit: {declared.outlet_submergence: 0.20 m}
      fail: {declared.outlet_submergence: 0 m}
      undetermined: {}
