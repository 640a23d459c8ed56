declared:
  - id: ejector_station
    ask:
      en: The station uses pneumatic ejectors
      es: La estación usa eyectores neumáticos
  - id: compressors
    ask:
      en: Number of compressors
      es: Número de compresores
    unit: number
  - id: automatic_standby_compressor
    ask:
      en: The standby compressor starts by itself
      es: El compresor de reserva arranca solo
  - id: built_for_suction_lift
    ask:
      en: The pumps are built to work with a suction lift
      es: Las bombas están hechas para trabajar con altura de succión
  - id: municipal_regional_station
    ask:
      en: It is a regional station that a municipality owns
      es: Es una estación regional de propiedad municipal
  - id: flow_measurement
    ask:
      en: A municipal regional station measures its flow
      es: Una estación regional municipal mide su gasto
  - id: shutoff_and_check_valves
    ask:
      en: Each suction and discharge pipe has a shutoff valve, and each discharge a check valve
      es: Cada succión y descarga tiene válvula de seccionamiento, y cada descarga, de retención
  - id: air_valves_at_crests
    ask:
      en: Every high point of the force main has an air valve
      es: Todo punto alto de la línea de impulsión tiene válvula de aire
  - id: cleanouts_at_low_points
    ask:
      en: Every low point of the force main has a cleanout
      es: Todo punto bajo de la línea de impulsión tiene desfogue

rules:
  - id: pump-count
    title:
      en: There are enough pumps
      es: Hay suficientes bombas
    clause: 23.10(b)
    severity: error
    limits: {fewest: 2}
    require: station.units >= fewest
    remedy:
      en: Add a standby pump.
      es: Agregue una bomba de reserva.
    examples:
      pass: {pump.standby: 2}
      pass_at_limit: {}
      fail: {pump.standby: 0}
      undetermined: {pump.standby: unknown}
      not_applicable: {service: storm}

  - id: peak-capacity
    title:
      en: The peak is carried with the largest pump out of service
      es: El gasto pico se cubre con la bomba mayor fuera de servicio
    clause: 23.10(b)
    severity: error
    limits: {peak_factor: 2.5}
    require: capacity.firm >= peak_factor * inflow.average
    interpretation:
      en: With two pumps, this is the same as each carrying the peak.
      es: Con dos bombas, equivale a que cada una cubra el pico.
    remedy:
      en: Add a standby pump, or choose larger pumps.
      es: Agregue una bomba de reserva o elija bombas de mayor gasto.
    examples:
      pass: {}
      pass_at_limit: {pump.flow: 500 gpm}
      fail: {pump.flow: 450 gpm}
      undetermined: {inflow.average: null}

  - id: compressors
    title:
      en: An ejector station has an automatic standby compressor
      es: Una estación de eyectores tiene compresor de reserva automático
    clause: 23.10(c)
    severity: error
    when: declared.ejector_station
    limits: {fewest: 2}
    require: declared.compressors >= fewest and declared.automatic_standby_compressor
    remedy:
      en: Add a standby compressor that starts by itself.
      es: Agregue un compresor de reserva con arranque automático.
    examples:
      given: {declared.ejector_station: yes, declared.automatic_standby_compressor: yes}
      pass: {declared.compressors: 3}
      pass_at_limit: {declared.compressors: 2}
      fail: {declared.compressors: 1}
      undetermined: {}
      not_applicable: {declared.ejector_station: no}

  - id: positive-suction
    title:
      en: A dry-well pump has a positive suction head, unless it is built for lift
      es: La bomba en cámara seca tiene carga de succión, salvo que esté hecha para altura de succión
    clause: 23.10(d)
    severity: error
    for: pump
    when: pump.installation in ["flooded", "suction_lift"]
    require: pump.submergence > 0 or declared.built_for_suction_lift
    remedy:
      en: Lower the pump, or raise the stop level.
      es: Baje la bomba o suba el nivel de paro.
    examples:
      given: {declared.built_for_suction_lift: no}
      pass: {pump.axis: 98 ft}
      fail_at_limit: {pump.axis: 100 ft}
      fail: {pump.axis: 105 ft}
      undetermined: {}

  - id: flow-measurement
    title:
      en: A municipal regional station measures its flow
      es: Una estación regional municipal mide su gasto
    clause: 23.10(e)
    severity: error
    when: declared.municipal_regional_station
    require: declared.flow_measurement
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {declared.municipal_regional_station: yes}
      pass: {declared.flow_measurement: yes}
      fail: {declared.flow_measurement: no}
      undetermined: {declared.flow_measurement: null}
      not_applicable: {declared.municipal_regional_station: no}

  - id: valves
    title:
      en: Each suction and discharge pipe has a shutoff valve, and each discharge a check valve
      es: Cada succión y descarga tiene válvula de seccionamiento, y cada descarga, de retención
    clause: 23.10(f)
    severity: error
    require: declared.shutoff_and_check_valves
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.shutoff_and_check_valves: yes}
      fail: {declared.shutoff_and_check_valves: no}
      undetermined: {declared.shutoff_and_check_valves: null}

  - id: main-velocity
    title:
      en: The force main runs fast enough at normal pumping
      es: La línea de impulsión lleva velocidad suficiente en el bombeo normal
    clause: 23.10(g)
    severity: error
    when: force_main.exists
    limits: {least: 2 ft/s}
    require: force_main.velocity_min >= least
    interpretation:
      en: Normal pumping is taken as the smallest pump alone, in the widest segment.
      es: Se toma como bombeo normal la bomba menor sola, en el tramo más ancho.
    remedy:
      en: Use a narrower main, or larger pumps.
      es: Use una línea de menor diámetro o bombas de mayor gasto.
    examples:
      pass: {}
      pass_at_limit: {pump.flow: 313.4 gpm}
      fail: {pump.flow: 300 gpm}
      undetermined: {segment.diameter: null}

  - id: air-release
    title:
      en: Every high point of the force main has an air valve
      es: Todo punto alto de la línea de impulsión tiene válvula de aire
    clause: 23.10(g)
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

  - id: cleanouts
    title:
      en: Every low point of the force main has a cleanout
      es: Todo punto bajo de la línea de impulsión tiene desfogue
    clause: 23.10(g)
    severity: advice
    when: force_main.exists
    require: declared.cleanouts_at_low_points
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.cleanouts_at_low_points: yes}
      fail: {declared.cleanouts_at_low_points: no}
      undetermined: {declared.cleanouts_at_low_points: null}
