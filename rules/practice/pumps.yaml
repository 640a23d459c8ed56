rules:
  - id: solids-passage
    title:
      en: The pump passes the solids of raw sewage
      es: La bomba deja pasar los sólidos de las aguas negras crudas
    clause: "1.3.2"
    severity: warning
    for: pump
    when: foul and centrifugal
    limits: {least: 75 mm}
    require: pump.solids_passage >= least
    remedy:
      en: Choose a non-clog pump with a wider passage.
      es: Elija una bomba inatascable con mayor paso de sólidos.
    examples:
      pass: {pump.solids_passage: 100 mm}
      pass_at_limit: {pump.solids_passage: 75 mm}
      fail: {pump.solids_passage: 50 mm}
      undetermined: {}

  - id: smallest-pump
    title:
      en: The pump is large enough for raw sewage
      es: La bomba tiene tamaño suficiente para aguas negras crudas
    clause: "1.3.2"
    severity: warning
    for: pump
    when: foul and centrifugal
    limits: {least: 100 mm}
    require: pump.discharge_nozzle >= least
    interpretation:
      en: A pump's size is that of its discharge nozzle.
      es: El tamaño de una bomba es el de su descarga.
    remedy:
      en: Choose a larger pump.
      es: Elija una bomba de mayor tamaño.
    examples:
      pass: {pump.discharge_nozzle: 4 in}
      pass_at_limit: {pump.discharge_nozzle: 100 mm}
      fail: {pump.discharge_nozzle: 3 in}
      undetermined: {}

  - id: no-axial-flow
    title:
      en: No axial-flow pump takes raw sewage or unscreened storm water
      es: Ninguna bomba de flujo axial maneja aguas negras crudas ni pluviales sin desbaste
    clause: "1.3.2"
    severity: warning
    for: pump
    when: centrifugal and (foul or service == "storm" and screen.type == "none")
    require: pump.impeller != "axial"
    remedy:
      en: Choose a radial or mixed-flow pump.
      es: Elija una bomba radial o de flujo mixto.
    examples:
      pass: {pump.impeller: radial}
      fail:
        - {pump.impeller: axial}
        - {pump.impeller: axial, service: storm, screen.type: none}
      undetermined: {}
      not_applicable: {pump.impeller: axial, service: storm, screen.type: manual}

  - id: specific-speed
    title:
      en: The specific speed fits the type of impeller
      es: La velocidad específica corresponde al tipo de impulsor
    clause: "1.3.2"
    severity: advice
    for: pump
    when: centrifugal
    limits: {radial: 10, mixed: 80, axial: 200}
    require: >-
      radial <= pump.specific_speed <= mixed if pump.impeller == "radial" else mixed <= pump.specific_speed <= axial
      if pump.impeller == "mixed" else pump.specific_speed > axial
    interpretation:
      en: The figures are in rpm, m³/s and m, for one stage.
      es: Los valores están en rpm, m³/s y m, por paso.
    remedy:
      en: Check the speed, the stages and the type of impeller.
      es: Revise la velocidad, los pasos y el tipo de impulsor.
    examples:
      given: {pump.flow: 250 L/s, pump.stages: 1, pump.impeller: radial}
      pass:
        - {pump.speed: 900 rpm}
        - {pump.speed: 1750 rpm, pump.impeller: mixed}
      pass_at_limit: {pump.speed: 1280 rpm}
      fail:
        - {pump.speed: 1750 rpm}
        - {pump.speed: 1750 rpm, pump.impeller: axial}
      undetermined: {}

  - id: efficiency
    title:
      en: The pump works at a usual efficiency
      es: La bomba trabaja con una eficiencia usual
    clause: "2.2.2.1"
    severity: warning
    for: pump
    limits: {least: 60 %}
    require: pump.lowest_efficiency >= least
    interpretation:
      en: >-
        With electrical readings the measured efficiency is judged. It includes the motor's losses unless the plate
        gives the motor's efficiency.
      es: >-
        Con lecturas eléctricas se revisa la eficiencia medida. Incluye las pérdidas del motor, salvo que la placa dé
        su eficiencia.
    remedy:
      en: Overhaul the pump, or choose one that suits the duty.
      es: Rehabilite la bomba o elija una adecuada al punto de operación.
    examples:
      pass: {}
      pass_at_limit: {pump.efficiency: 60 %}
      fail:
        - {pump.efficiency: 50 %}
        - {pump.measured: {flow: 30 L/s, head: 12 m, currents: 30 A, voltage: 440 V, power_factor: 0.8}}
      undetermined: {pump.efficiency: null}

  - id: stages
    title:
      en: A vertical pump has enough stages for its head
      es: La bomba vertical tiene suficientes pasos para su carga
    clause: "4.1"
    severity: warning
    for: pump
    when: pump.installation == "vertical"
    require: pump.stages >= pump.stages_needed
    remedy:
      en: Add stages.
      es: Agregue pasos.
    examples:
      given: {pump.installation: vertical, pump.head_per_stage: 8 m}
      pass: {pump.stages: 3}
      pass_at_limit: {pump.stages: 2}
      fail: {pump.stages: 1}
      undetermined: {}

  - id: axial-thrust
    title:
      en: The axial thrust is within the maker's limit
      es: El empuje axial no rebasa el límite del fabricante
    clause: "4.1"
    severity: warning
    for: pump
    when: pump.installation == "vertical"
    require: pump.axial_thrust <= pump.column.thrust_limit
    remedy:
      en: Choose a stronger thrust bearing.
      es: Elija un balero de mayor capacidad.
    examples:
      given:
        pump.installation: vertical
        pump.stages: 2
        pump.column: {length: 5 m, thrust_constant: 500 N/m, shaft_weight: 200 N/m, impeller_weight: 500 N}
      pass: {pump.column.thrust_limit: 20 kN}
      pass_at_limit: {pump.column.thrust_limit: 10 kN}
      fail: {pump.column.thrust_limit: 9 kN}
      undetermined: {}

  - id: motor-covers-losses
    title:
      en: The motor covers the pump, with any shaft and bearing losses
      es: El motor cubre la bomba y, si las hay, las pérdidas en flecha y balero
    clause: "4.1"
    severity: warning
    for: pump
    require: pump.motor_power >= pump.required_power
    remedy:
      en: Choose a larger motor.
      es: Elija un motor de mayor potencia.
    examples:
      pass: {pump.motor_power: 22 kW}
      pass_at_limit: {pump.motor_power: 15.691 kW}
      fail: {pump.motor_power: 16 kW, pump.overload_factor: 1.1}
      undetermined: {pump.motor_power: 22 kW, pump.installation: vertical}
