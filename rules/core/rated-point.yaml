rules:
  - id: rated-head
    title:
      en: A pump taken at its rated or measured flow has the head for it
      es: La bomba tomada a su gasto nominal o aforado tiene la carga necesaria
    clause:
      en: Duty points
      es: Puntos de operación
    severity: error
    for: pump
    when: not pump.follows_curve
    limits: {share: 99 %}
    require: pump.known_head >= share * pump.system_head
    rationale:
      en: Otherwise it gives less than that flow, on which every other rule relies.
      es: De otro modo da menos que ese gasto, del que dependen las demás reglas.
    remedy:
      en: Give the pump's curve, choose a pump of greater head, or widen the pipes.
      es: Indique la curva de la bomba, elija una de mayor carga o aumente los diámetros.
    examples:
      pass: [{}, {pump.head: null, pump.measured.flow: 70 L/s}]
      pass_at_limit: {pump.head: 9.9 m, force_main.segments: []}
      fail: [{pump.head: 10 m}, {pump.measured: {flow: 75 L/s, head: 5 m}}]
      undetermined: [{segment.hazen_williams: null}, {force_main: null}, {pump.head: null}]
      not_applicable: {pump.curve: [{flow: 0 L/s, head: 20 m}, {flow: 120 L/s, head: 5 m}]}

  - id: rated-head-near
    title:
      en: A pump with no curve works near the head at which its flow is known
      es: La bomba sin curva trabaja cerca de la carga a la que se conoce su gasto
    clause:
      en: Duty points
      es: Puntos de operación
    severity: error
    for: pump
    # With either head unknown, rated-head is undetermined, and asks for it.
    when: >-
      not pump.follows_curve and (not given(pump.installation) or pump.installation != "screw") and
      given(pump.known_head) and given(pump.least_system_head)
    limits: {share: 115 %}
    require: pump.known_head <= share * pump.least_system_head or pump.on_curve
    rationale:
      en: Against much less head a pump gives more flow and takes more power, and only its curve shows how much.
      es: Con mucha menos carga la bomba da más gasto y demanda más potencia, y solo su curva muestra cuánto.
    remedy:
      en: Give the pump's curve, or choose a pump for this head.
      es: Indique la curva de la bomba, o elija una bomba para esta carga.
    examples:
      pass: {}
      pass_at_limit: {pump.head: 11.5 m, force_main.segments: []}
      undetermined: {pump.head: 20 m}
      not_applicable: {pump.head: 20 m, pump.installation: screw}

  - id: rated-on-curve
    title:
      en: The rated point is within reach of the pump's own curve
      es: El punto nominal está al alcance de la curva de la bomba
    clause:
      en: Duty points
      es: Puntos de operación
    severity: error
    for: pump
    severity_if_unknown: warning
    when: given(pump.curve) and given(pump.flow)
    limits: {share: 110 %}
    require: pump.head <= share * pump.curve_head if given(pump.head) else pump.curve_head >= 0
    rationale:
      en: Otherwise one of the two belongs to another pump, impeller or speed.
      es: De otro modo, uno de los dos es de otra bomba, otro impulsor u otra velocidad.
    remedy:
      en: Correct the rated point or the curve.
      es: Corrija el punto nominal o la curva.
    examples:
      given: {pump.curve: [{flow: 0 L/s, head: 25 m}, {flow: 100 L/s, head: 5 m}]}
      pass: {pump.head: 10 m}
      pass_at_limit: {pump.head: 11 m}
      fail: [{}, {pump.flow: 110 L/s, pump.head: 3 m}]
      undetermined: {pump.curve: [{flow: 80 L/s, head: 15 m}, {flow: 100 L/s, head: 5 m}]}
      not_applicable: {pump.curve: null}

  - id: measured-on-curve
    title:
      en: The measured point is within reach of the pump's own curve
      es: El punto aforado está al alcance de la curva de la bomba
    clause:
      en: Duty points
      es: Puntos de operación
    severity: error
    for: pump
    when: pump.follows_curve and pump.flow_basis == "measured"
    limits: {most: 110 %}
    require: pump.curve_scale <= most
    rationale:
      en: A pump wears. It does not come to give much more than its maker found.
      es: Una bomba se desgasta; no llega a dar mucho más de lo que midió su fabricante.
    remedy:
      en: Check the gauging, and that the curve is of this impeller and speed.
      es: Revise el aforo, y que la curva sea de este impulsor y esta velocidad.
    examples:
      given: {force_main.segments: [], pump.curve: [{flow: 0 L/s, head: 20 m}, {flow: 100 L/s, head: 0 m}]}
      pass: {pump.measured.flow: 40 L/s}
      pass_at_limit: {pump.measured.flow: 64.54 L/s}
      fail: {pump.measured.flow: 80 L/s}
      undetermined: {pump.measured.flow: 40 L/s, force_main.outlet: null}
      not_applicable: {}
