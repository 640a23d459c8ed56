declared:
  - id: thrust_blocks
    ask:
      en: The pipes have thrust blocks, designed for the calculated force
      es: Las tuberías tienen atraques, diseñados para la fuerza calculada
  - id: surge_connections
    ask:
      en: There are connections for a surge device
      es: Hay conexiones para el dispositivo contra golpe de ariete
  - id: air_valves_at_crests
    ask:
      en: Every crest of the discharge line has an air valve
      es: Toda cresta de la línea de descarga tiene válvula de admisión y expulsión de aire
  - id: dismantling_space
    ask:
      en: There is room to take each pump apart
      es: Hay espacio para desarmar cada bomba
  - id: hoist
    ask:
      en: Large pumps have a travelling crane, or provision for a hoist
      es: Las bombas grandes tienen grúa viajera o facilidades para un polipasto
  - id: dry_well_drainage
    ask:
      en: The dry well has good drainage, or a sump pump
      es: La cámara seca tiene buen drenaje o bomba de achique
  - id: protected_suction_chamber
    ask:
      en: The suction chamber is watertight, and protected from floods, rain and contact
      es: La cámara de succión es impermeable y está protegida de inundaciones, lluvia y contacto

rules:
  - id: thrust-blocks
    title:
      en: The pipes have thrust blocks, designed for the calculated force
      es: Las tuberías tienen atraques, diseñados para la fuerza calculada
    clause: "13.8.5"
    severity: error
    when: any(piped_discharge)
    require: declared.thrust_blocks
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.thrust_blocks: yes}
      fail: {declared.thrust_blocks: no}
      undetermined: {declared.thrust_blocks: null}

  - id: surge-connections
    title:
      en: There are connections for a surge device
      es: Hay conexiones para el dispositivo contra golpe de ariete
    clause: "13.8.5"
    severity: error
    when: any(piped_discharge)
    require: declared.surge_connections
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.surge_connections: yes}
      fail: {declared.surge_connections: no}
      undetermined: {declared.surge_connections: null}

  - id: air-valves
    title:
      en: Every crest of the discharge line has an air valve
      es: Toda cresta de la línea de descarga tiene válvula de admisión y expulsión de aire
    clause: "13.8.5"
    severity: error
    when: force_main.exists and (not given(force_main.crests) or force_main.crests > 0)
    require: declared.air_valves_at_crests
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.air_valves_at_crests: yes}
      fail: {declared.air_valves_at_crests: no}
      undetermined: {declared.air_valves_at_crests: null}
      not_applicable: {force_main.segments: []}

  - id: dismantling-space
    title:
      en: There is room to take each pump apart
      es: Hay espacio para desarmar cada bomba
    clause: "13.8.6"
    severity: error
    require: declared.dismantling_space
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.dismantling_space: yes}
      fail: {declared.dismantling_space: no}
      undetermined: {declared.dismantling_space: null}

  - id: hoist
    title:
      en: Large pumps have a travelling crane, or provision for a hoist
      es: Las bombas grandes tienen grúa viajera o facilidades para un polipasto
    clause: "13.8.6"
    severity: error
    when: any(pump.suction_nozzle >= large)
    limits: {large: 150 mm}
    require: declared.hoist
    interpretation:
      en: Large means a suction nozzle of 6 in (DN 150) or more, as 13.2.3 classes pumps.
      es: Es grande la bomba con succión de 6 pulg (DN 150) o más, según la clasificación de 13.2.3.
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {pump.suction_nozzle: 6 in}
      pass: {declared.hoist: yes}
      fail: {declared.hoist: no}
      undetermined: {declared.hoist: null}
      not_applicable: {pump.suction_nozzle: 4 in}

  - id: dry-well-drainage
    title:
      en: The dry well has good drainage, or a sump pump
      es: La cámara seca tiene buen drenaje o bomba de achique
    clause: "13.8.6"
    severity: warning
    when: dry_well
    require: declared.dry_well_drainage
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.dry_well_drainage: yes}
      fail: {declared.dry_well_drainage: no}
      undetermined: {declared.dry_well_drainage: null}

  - id: protected-chamber
    title:
      en: The suction chamber is watertight, and protected from floods, rain and contact
      es: La cámara de succión es impermeable y está protegida de inundaciones, lluvia y contacto
    clause: "13.8.7"
    severity: error
    when: dry_well
    require: declared.protected_suction_chamber
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.protected_suction_chamber: yes}
      fail: {declared.protected_suction_chamber: no}
      undetermined: {declared.protected_suction_chamber: null}
