when: system == "constant_pressure"

rules:
  - id: lead-share
    title:
      en: The lead pump takes about a fifth of the peak
      es: La bomba guía da cerca de la quinta parte del pico
    clause: "1.2.3"
    severity: warning
    limits: {least: 15 %, most: 25 %}
    require: least <= demand.lead_share <= most
    interpretation:
      en: The text says 20 %; we take five points either way as near it.
      es: El texto dice 20 %; se admiten cinco puntos de más o de menos.
    remedy:
      en: Resize the lead pump, and share the rest among the others.
      es: Redimensione la bomba guía y reparta el resto entre las demás.
    examples:
      given: {system: constant_pressure}
      pass: {building.peak_demand: 200 gpm}
      pass_at_limit: {building.peak_demand: 160 gpm}
      fail: {building.peak_demand: 100 gpm}
      undetermined: {building: null}

  - id: parallel-curves
    title:
      en: Flows in parallel come from the pumps' curves
      es: Los gastos en paralelo salen de las curvas de las bombas
    clause: "2.3"
    severity: warning
    for: pump
    require: pump.on_curve
    rationale:
      en: Pumps in parallel need not give the sum of their own flows.
      es: Las bombas en paralelo no siempre dan la suma de sus gastos.
    remedy:
      en: Choose pumps whose curves cover the whole pressure band.
      es: Elija bombas cuyas curvas cubran todo el intervalo de presiones.
    examples:
      given: {system: constant_pressure, tank.height: 0 m}
      pass: {pump.curve: [{flow: 0 gpm, head: 45 m}, {flow: 80 gpm, head: 15 m}]}
      fail: {pump.curve: [{flow: 0 gpm, head: 45 m}, {flow: 80 gpm, head: 30 m}]}
      undetermined: {}

  - id: staged-pressures
    title:
      en: Each further pump cuts in and out at a lower pressure
      es: Cada bomba adicional arranca y para a una presión menor
    clause: "2.3"
    severity: error
    require: tank.least_step > 0 and tank.least_cut_out_step > 0
    remedy:
      en: Step the cut-in and cut-out pressures down from the lead pump's.
      es: Escalone las presiones de arranque y de paro por debajo de las de la bomba guía.
    examples:
      given: {system: constant_pressure, pump.duty: 2}
      pass: {tank.stages: {cut_in: 25 psi, cut_out: 45 psi}}
      fail_at_limit: {tank.stages: {cut_in: 30 psi, cut_out: 45 psi}}
      fail:
        - {tank.stages: {cut_in: 35 psi, cut_out: 45 psi}}
        - {tank.stages: {cut_in: 25 psi, cut_out: 60 psi}}
      undetermined: {}
