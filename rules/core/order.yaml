rules:
  - id: levels-in-order
    title:
      en: "Levels are in order: floor, stop, lead, lag, alarm"
      es: "Los niveles están en orden: fondo, paro, arranques, alarma"
    clause:
      en: Levels
      es: Niveles
    severity: error
    when: control.levels_given > 1
    require: control.in_order
    remedy:
      en: Correct the levels. All are elevations on one datum.
      es: Corrija los niveles. Todos son cotas con el mismo banco de nivel.
    examples:
      pass:
        - {}
        - {control.alarm: 12 m}
      fail:
        - {control.stop: 12 m}
        - {control.alarm: 11 m}
        - {control.stop: 8 m}
        - {pump.duty: 2, control.start: [12 m, 11.5 m]}
      not_applicable: {control: null}

  - id: start-levels
    title:
      en: No start level is left without a pump
      es: Ningún nivel de arranque queda sin bomba
    clause:
      en: Levels
      es: Niveles
    severity: error
    when: given(control.start)
    require: control.start_levels <= station.units
    interpretation:
      en: A start level beyond the duty units calls a standby unit.
      es: Un nivel de arranque adicional a los de las bombas en operación arranca una de reserva.
    remedy:
      en: Give the unit that the level starts, or remove the level.
      es: Indique la bomba que arranca en ese nivel, o quítelo.
    examples:
      pass: {}
      pass_at_limit: {control.start: [12 m, 12.2 m]}
      fail: {control.start: [12 m, 12.2 m, 12.4 m]}
      undetermined: {control.start: [12 m, 12.2 m], pump.standby: unknown}
      not_applicable: {control.start: null}

  - id: inflows-in-order
    title:
      en: "Inflows are in order: minimum, average, maximum"
      es: "Los gastos están en orden: mínimo, medio, máximo"
    clause:
      en: Design flows
      es: Gastos de diseño
    severity: error
    when: given(inflow.min) or given(inflow.average)
    require: inflow.in_order
    remedy:
      en: Correct the inflows, and check their units.
      es: Corrija los gastos y revise sus unidades.
    examples:
      pass:
        - {}
        - {inflow.min: 30 L/s}
      fail:
        - {inflow.min: 40 L/s}
        - {inflow.average: null, inflow.max: 10 L/s}
      not_applicable: {inflow: null}

  - id: stated-inflow
    title:
      en: The stated design flow covers what the population and the rain give
      es: El gasto de diseño indicado cubre el que dan la población y la lluvia
    clause:
      en: Design flows
      es: Gastos de diseño
    severity: warning
    when: given(inflow.derived_max)
    limits: {share: 99 %}
    require: inflow.max >= share * inflow.derived_max
    remedy:
      en: Raise the maximum inflow, or leave it out so that it is derived.
      es: Aumente el gasto máximo, u omítalo para que se calcule.
    examples:
      given:
        inflow.average: null
        inflow.population: {people: 8640, supply: 250 L/day, return_factor: 0.8, peaking: 3}
      pass: {}
      pass_at_limit: {inflow.max: 59.4 L/s}
      fail: {inflow.max: 50 L/s}
      not_applicable: {inflow.population: null}

  - id: stated-volume
    title:
      en: A stated useful volume agrees with the levels
      es: El volumen útil declarado coincide con los niveles
    clause:
      en: Cycles
      es: Ciclos
    severity: warning
    when: given(wet_well.stated_volume) and given(wet_well.useful_volume) and given(control.start)
    limits: {least: 99 %, most: 101 %}
    require: least * wet_well.useful_volume <= wet_well.stated_volume <= most * wet_well.useful_volume
    interpretation:
      en: Where the levels and the well's shape are given, every rule uses the volume that they give.
      es: Si se indican los niveles y la forma del cárcamo, todas las reglas usan el volumen que resulta de ellos.
    remedy:
      en: Correct the levels, or remove the stated volume.
      es: Corrija los niveles o quite el volumen declarado.
    examples:
      pass: {wet_well.useful_volume: 20 m3}
      pass_at_limit: {wet_well.useful_volume: 20.2 m3}
      fail: {wet_well.useful_volume: 30 m3}
      not_applicable: {}

  - id: pressure-band
    title:
      en: Cut-out is above cut-in
      es: La presión de paro supera la de arranque
    clause:
      en: Pressure tanks
      es: Tanques hidroneumáticos
    severity: error
    when: given(tank)
    require: tank.least_band > 0
    remedy:
      en: Raise the cut-out above the cut-in.
      es: Suba la presión de paro por encima de la de arranque.
    examples:
      pass: {tank: {cut_in: 30 psi, cut_out: 50 psi}}
      fail_at_limit: {tank: {cut_in: 30 psi, cut_out: 30 psi}}
      fail: {tank: {cut_in: 50 psi, cut_out: 30 psi}}
      undetermined: {tank: {cut_in: 30 psi}}
      not_applicable: {}
