rules:
  - id: keeps-up
    title:
      en: The duty pumps keep up with the maximum inflow
      es: Las bombas en operación desalojan el gasto máximo
    clause:
      en: Duty points
      es: Puntos de operación
    severity: error
    when: system == "wet_well"
    require: capacity.duty >= inflow.max
    interpretation:
      en: "Equal is enough: the pumps then run without stopping."
      es: "Basta con igualarlo: las bombas trabajan entonces sin parar."
    remedy:
      en: Choose larger pumps, or put more of them on duty.
      es: Elija bombas de mayor gasto o ponga más en operación.
    examples:
      pass: {}
      pass_at_limit: {pump.flow: 60 L/s}
      fail: {pump.flow: 50 L/s}
      undetermined: {inflow.max: null}

  - id: curve-falls
    title:
      en: The pump's head falls as its flow rises
      es: La carga de la bomba baja al crecer el gasto
    clause:
      en: Duty points
      es: Puntos de operación
    severity: error
    for: pump
    when: given(pump.curve)
    require: pump.curve_falls
    remedy:
      en: Correct the points. A curve may droop near shut-off; of one with a dip, give the part to the right of it.
      es: Corrija los puntos. La curva puede caer cerca del gasto nulo; si tiene un valle, indique el tramo a su derecha.
    examples:
      pass:
        - {pump.curve: [{flow: 0 L/s, head: 20 m}, {flow: 120 L/s, head: 5 m}]}
        - {pump.curve: [{flow: 0 L/s, head: 19 m}, {flow: 20 L/s, head: 20 m}, {flow: 120 L/s, head: 5 m}]}
      fail: {pump.curve: [{flow: 0 L/s, head: 5 m}, {flow: 120 L/s, head: 20 m}]}
      not_applicable: {}

  - id: duty-point
    title:
      en: The pump works on its curve at every level and stage
      es: La bomba trabaja dentro de su curva en todo nivel y etapa
    clause:
      en: Duty points
      es: Puntos de operación
    severity: error
    for: pump
    when: pump.follows_curve
    require: pump.on_curve
    remedy:
      en: Choose a pump for this system, or give more of its curve.
      es: Elija una bomba adecuada al sistema, o indique un tramo mayor de su curva.
    examples:
      given: {pump.curve: [{flow: 0 L/s, head: 20 m}, {flow: 120 L/s, head: 5 m}]}
      pass: {}
      fail:
        - {force_main.outlet: 35 m}
        - {force_main.outlet: 11 m}
      undetermined: {segment.length: null}
      not_applicable: {pump.curve: null}
