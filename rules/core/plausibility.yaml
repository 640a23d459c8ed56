# These limits are no guideline's. They lie far outside any real station, and catch a wrong unit or decimal mark.

rules:
  - id: plausible-site
    title:
      en: The site's altitude and air pressure are plausible
      es: La altitud y la presión atmosférica son razonables
    clause:
      en: Plausibility
      es: Valores razonables
    severity: error
    when: given(site.air_pressure)
    limits: {lowest: 45 kPa, highest: 110 kPa}
    require: lowest <= site.air_pressure <= highest
    remedy:
      en: Check the unit and the decimal mark.
      es: Revise la unidad y el separador decimal.
    examples:
      pass: {site.altitude: 4500 m}
      pass_at_limit: {site.air_pressure: 45 kPa}
      fail: {site.altitude: 15600 m}
      not_applicable: {}

  - id: plausible-inflow
    title:
      en: The design flow is plausible
      es: El gasto de diseño es razonable
    clause:
      en: Plausibility
      es: Valores razonables
    severity: error
    when: given(inflow.max)
    limits: {least: 0.01 L/s, most: 1000 m3/s}
    require: least <= inflow.max <= most
    remedy:
      en: Check the unit and the decimal mark.
      es: Revise la unidad y el separador decimal.
    examples:
      pass: {}
      pass_at_limit: {inflow.max: 0.01 L/s}
      fail: {inflow.max: 6000 m3/s}
      not_applicable: {inflow: null}

  - id: plausible-well
    title:
      en: The well's plan is of a plausible size
      es: La planta del cárcamo es de tamaño razonable
    clause:
      en: Plausibility
      es: Valores razonables
    severity: error
    when: given(wet_well.area)
    limits: {least: 0.05 m2, most: 100 ha}
    require: least <= wet_well.area <= most
    remedy:
      en: Check the unit and the decimal mark.
      es: Revise la unidad y el separador decimal.
    examples:
      pass: {}
      pass_at_limit: {wet_well.area: 0.05 m2}
      fail: {wet_well: {diameter: 3400 m}}
      not_applicable: {wet_well: null}

  - id: plausible-levels
    title:
      en: The well's levels are on one datum
      es: Los niveles del cárcamo usan el mismo banco de nivel
    clause:
      en: Plausibility
      es: Valores razonables
    severity: error
    when: control.levels_given > 1
    limits: {most: 60 m}
    require: control.level_span <= most
    remedy:
      en: Give every level as an elevation on the same datum, not as a depth.
      es: Indique cada nivel como cota con el mismo banco de nivel, no como tirante.
    examples:
      pass: {}
      pass_at_limit: {control.alarm: 69 m}
      fail: {wet_well.floor: -100 m}
      not_applicable: {control: null}

  - id: plausible-inlet
    title:
      en: The inlet's level and bore are plausible
      es: La cota y el diámetro de la llegada son razonables
    clause:
      en: Plausibility
      es: Valores razonables
    severity: error
    when: given(wet_well.inlet_invert) and given(control.lowest_stop)
    limits: {reach: 60 m, bore: 15 m}
    require: >-
      abs(wet_well.inlet_invert - control.lowest_stop) <= reach and (not given(wet_well.inlet_diameter) or
      wet_well.inlet_diameter <= bore)
    remedy:
      en: Check the unit, the decimal mark and the datum.
      es: Revise la unidad, el separador decimal y el banco de nivel.
    examples:
      pass: {wet_well.inlet_invert: 12.7 m}
      pass_at_limit: {wet_well.inlet_invert: 70 m}
      fail:
        - {wet_well.inlet_invert: 1270 m}
        - {wet_well.inlet_invert: 12.7 m, wet_well.inlet_diameter: 380 m}
      not_applicable: {}

  - id: plausible-pump
    title:
      en: The pump's figures are plausible
      es: Los datos de la bomba son razonables
    clause:
      en: Plausibility
      es: Valores razonables
    severity: error
    for: pump
    limits: {flow: 100 m3/s, head: 2000 m, power: 100 MW, efficiency: 95 %, bore: 6 m, reach: 500 m}
    require: >-
      (not given(pump.flow) or pump.flow <= flow) and (not given(pump.head) or pump.head <= head) and (not
      given(pump.motor_power) or pump.motor_power <= power) and (not given(pump.efficiency) or pump.efficiency <=
      efficiency) and (not given(pump.suction.diameter) or pump.suction.diameter <= bore) and (not
      given(pump.discharge.diameter) or pump.discharge.diameter <= bore) and (not given(pump.suction_lift) or
      abs(pump.suction_lift) <= reach)
    remedy:
      en: Check the unit, the decimal mark and the datum.
      es: Revise la unidad, el separador decimal y el banco de nivel.
    examples:
      pass: {}
      pass_at_limit: {pump.efficiency: 95 %}
      fail:
        - {pump.flow: 805 m3/s}
        - {pump.suction.diameter: 250 m}
        - {pump.axis: -1500 m}

  - id: plausible-nozzles
    title:
      en: The pump's nozzles are of a plausible size
      es: Los diámetros de succión y descarga de la bomba son razonables
    clause:
      en: Plausibility
      es: Valores razonables
    severity: error
    for: pump
    when: given(pump.suction_nozzle) or given(pump.discharge_nozzle)
    limits: {least: 10 mm, most: 6 m}
    require: >-
      (not given(pump.suction_nozzle) or least <= pump.suction_nozzle <= most) and (not given(pump.discharge_nozzle)
      or least <= pump.discharge_nozzle <= most)
    remedy:
      en: Check the unit and the decimal mark.
      es: Revise la unidad y el separador decimal.
    examples:
      pass: {pump.discharge_nozzle: 6 in}
      pass_at_limit: {pump.suction_nozzle: 10 mm}
      fail: [{pump.discharge_nozzle: 6 mm}, {pump.suction_nozzle: 150 m}]
      not_applicable: {}

  - id: plausible-pump-friction
    title:
      en: The pump's own pipes are no smoother than any real pipe
      es: La fontanería de la bomba no es más lisa que una tubería real
    clause:
      en: Plausibility
      es: Valores razonables
    severity: error
    for: pump
    when: given(pump.suction) or given(pump.discharge)
    limits: {most_c: 160, least_n: 0.007}
    require: >-
      (not given(pump.suction.hazen_williams) or pump.suction.hazen_williams <= most_c) and (not
      given(pump.discharge.hazen_williams) or pump.discharge.hazen_williams <= most_c) and (not
      given(pump.suction.manning) or pump.suction.manning >= least_n) and (not given(pump.discharge.manning) or
      pump.discharge.manning >= least_n)
    remedy:
      en: Check that the figure belongs to this friction law.
      es: Revise que el valor corresponda a esta fórmula de fricción.
    examples:
      pass: {pump.suction.hazen_williams: 120}
      pass_at_limit: {pump.discharge.hazen_williams: 160}
      fail: [{pump.suction.hazen_williams: 1200}, {pump.discharge.manning: 0.0012}]
      not_applicable: {}

  - id: plausible-bore
    title:
      en: The main's bore is plausible
      es: El diámetro de la línea es razonable
    clause:
      en: Plausibility
      es: Valores razonables
    severity: error
    for: segment
    when: given(segment.diameter)
    limits: {least: 10 mm, most: 6 m}
    require: least <= segment.diameter <= most
    remedy:
      en: Check the unit and the decimal mark.
      es: Revise la unidad y el separador decimal.
    examples:
      pass: {}
      pass_at_limit: {segment.diameter: 6 m}
      fail:
        - {segment.diameter: 470 m}
        - {segment.diameter: 0.47 mm}
      not_applicable: {force_main: null}

  - id: plausible-length
    title:
      en: The main's length is plausible for its bore
      es: La longitud de la línea es razonable para su diámetro
    clause:
      en: Plausibility
      es: Valores razonables
    severity: error
    when: given(force_main.volume)
    limits: {diameters: 20, most: 500 km}
    require: all(force_main.length >= diameters * segment.diameter) and force_main.length <= most
    remedy:
      en: >-
        Check the unit and the decimal mark: 5.250 m is read as five and a quarter metres. A main this short belongs
        under each pump's discharge.
      es: >-
        Revise la unidad y el separador decimal: 5.250 m se lee como cinco metros y cuarto. Un tubo tan corto se
        indica en la descarga de cada bomba.
    examples:
      pass: {}
      pass_at_limit: {segment.length: 6 m}
      fail:
        - {segment.length: 5250 mm}
        - {segment.length: 5250 km}
      not_applicable: {force_main: null}

  - id: plausible-profile
    title:
      en: The profile's distances are plausible for the main's length
      es: Los cadenamientos del perfil son razonables para la longitud de la línea
    clause:
      en: Plausibility
      es: Valores razonables
    severity: error
    when: given(force_main.profile_length) and given(force_main.length)
    limits: {least: 0.5 %}
    require: force_main.profile_length >= least * force_main.length
    remedy:
      en: Check the unit and the decimal mark of the distances. They may be in kilometres.
      es: Revise la unidad y el separador decimal de los cadenamientos. Quizá estén en kilómetros.
    examples:
      pass: {force_main.profile: [[0 m, 10 m], [500 m, 20 m]]}
      pass_at_limit: {force_main.profile: [[0 m, 10 m], [2.5 m, 12 m]]}
      fail: {force_main.profile: [[0 m, 10 m], [0.5 m, 20 m]]}
      not_applicable: {}

  - id: plausible-friction
    title:
      en: The main's friction coefficient is plausible
      es: El coeficiente de fricción de la línea es razonable
    clause:
      en: Plausibility
      es: Valores razonables
    severity: error
    for: segment
    when: given(segment.hazen_williams) or given(segment.manning) or given(segment.roughness)
    limits: {least_c: 40, most_c: 160, least_n: 0.007, most_n: 0.05, roughest: 30 mm}
    require: >-
      least_c <= segment.hazen_williams <= most_c if given(segment.hazen_williams) else least_n <= segment.manning <=
      most_n if given(segment.manning) else segment.roughness <= roughest
    remedy:
      en: Check that the figure belongs to this friction law.
      es: Revise que el valor corresponda a esta fórmula de fricción.
    examples:
      pass: {}
      pass_at_limit: {segment.hazen_williams: 160}
      fail:
        - {segment.hazen_williams: 1400}
        - {segment.hazen_williams: null, segment.manning: 0.0012}
        - {segment.hazen_williams: null, segment.roughness: 0.18 m}
      not_applicable: {force_main: null}

  - id: plausible-wave-speed
    title:
      en: The main's wave speed is plausible
      es: La celeridad de la onda en la línea es razonable
    clause:
      en: Plausibility
      es: Valores razonables
    severity: error
    for: segment
    when: given(segment.wave_speed)
    limits: {least: 50 m/s, most: 1600 m/s}
    require: least <= segment.wave_speed <= most
    remedy:
      en: Check the unit and the decimal mark, also of the wall thickness and the elastic modulus.
      es: Revise la unidad y el separador decimal, también del espesor y del módulo de elasticidad.
    examples:
      pass: {segment.wave_speed: 400 m/s}
      pass_at_limit: {segment.wave_speed: 50 m/s}
      fail:
        - {segment.wave_speed: 1.2 m/s}
        - {segment.wall_thickness: 12 mm, segment.elastic_modulus: 3 MPa}
      not_applicable: {}

  - id: plausible-lift
    title:
      en: The static head is plausible
      es: La carga estática es razonable
    clause:
      en: Plausibility
      es: Valores razonables
    severity: error
    when: given(head.static)
    limits: {least: -100 m, most: 2000 m}
    require: least <= head.static <= most
    remedy:
      en: Check that the outlet and the levels are on one datum.
      es: Revise que la descarga y los niveles tengan el mismo banco de nivel.
    examples:
      pass: {}
      pass_at_limit: {force_main.outlet: -90 m}
      fail: {force_main.outlet: -1500 m}
      not_applicable: {force_main: null}

  - id: plausible-structure
    title:
      en: The well's structure and its ground are plausible
      es: La estructura del cárcamo y su terreno son razonables
    clause:
      en: Plausibility
      es: Valores razonables
    severity: error
    when: given(wet_well.structure)
    limits: {thickest: 2 m, deepest: 5 m, heaviest: 80 kN/m3, soil: 25 kN/m3, reach: 300 m}
    require: >-
      (not given(wet_well.structure.wall) or wet_well.structure.wall <= thickest) and (not
      given(wet_well.structure.base) or wet_well.structure.base <= deepest) and (not given(wet_well.structure.top) or
      wet_well.structure.top <= thickest) and (not given(wet_well.structure.base_extension) or
      wet_well.structure.base_extension <= deepest) and (not given(wet_well.structure.unit_weight) or
      wet_well.structure.unit_weight <= heaviest) and (not given(wet_well.structure.soil_unit_weight) or
      wet_well.structure.soil_unit_weight <= soil) and (not given(site.groundwater) or not given(wet_well.floor) or
      abs(site.groundwater - wet_well.floor) <= reach)
    remedy:
      en: Check the unit, the decimal mark and the datum.
      es: Revise la unidad, el separador decimal y el banco de nivel.
    examples:
      pass: {wet_well.structure.wall: 0.3 m}
      pass_at_limit: {wet_well.structure.wall: 2 m}
      fail:
        - {wet_well.structure.wall: 15 m}
        - {wet_well.structure.unit_weight: 2400 kN/m3}
      not_applicable: {}
