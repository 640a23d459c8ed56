declared:
  - id: separate_wells
    ask:
      en: The dry and wet wells are wholly separate, ventilated and drained
      es: Las cámaras seca y húmeda están totalmente separadas, ventiladas y drenadas
  - id: well_access
    ask:
      en: Each well has a way in and out
      es: Cada cámara tiene un medio de entrada y salida
  - id: repair_space
    ask:
      en: The dry well has room to repair and remove the pumps
      es: La cámara seca tiene espacio para reparar y retirar las bombas
  - id: floor_slope
    ask:
      en: Slope of the well's floor toward the suctions
      es: Pendiente del fondo del cárcamo hacia las succiones
    unit: °
  - id: sump_pump
    ask:
      en: A sump pump or its equal drains any dry well, and keeps sewage out of the valve pit
      es: >-
        Una bomba de achique o su equivalente drena la cámara seca y evita que entren aguas negras a la caja de
        válvulas

rules:
  - id: separate-wells
    title:
      en: The dry and wet wells are wholly separate, ventilated and drained
      es: Las cámaras seca y húmeda están totalmente separadas, ventiladas y drenadas
    clause: 23.12(a)1
    severity: error
    when: dry_well
    require: declared.separate_wells
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.separate_wells: yes}
      fail: {declared.separate_wells: no}
      undetermined: {declared.separate_wells: null}
      not_applicable: {pump.installation: submersible}

  - id: well-access
    title:
      en: Each well has a way in and out
      es: Cada cámara tiene un medio de entrada y salida
    clause: 23.12(a)2
    severity: error
    require: declared.well_access
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.well_access: yes}
      fail: {declared.well_access: no}
      undetermined: {declared.well_access: null}

  - id: repair-space
    title:
      en: The dry well has room to repair and remove the pumps
      es: La cámara seca tiene espacio para reparar y retirar las bombas
    clause: 23.12(a)3
    severity: error
    when: dry_well
    require: declared.repair_space
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.repair_space: yes}
      fail: {declared.repair_space: no}
      undetermined: {declared.repair_space: null}

  - id: detention
    title:
      en: Detention at average dry-weather flow is short enough
      es: La retención con el gasto medio de estiaje no es excesiva
    clause: 23.12(a)4
    severity: error
    limits: {longest: 10 min}
    require: cycle.detention <= longest
    interpretation:
      en: The Department may approve longer for a small station. Record that approval as a waiver.
      es: El Departamento puede aprobar más tiempo en una estación pequeña. Registre esa aprobación como excepción autorizada.
    remedy:
      en: Reduce the useful volume.
      es: Reduzca el volumen útil.
    examples:
      pass: {}
      pass_at_limit: {wet_well.useful_volume: 2000 gal}
      fail: {wet_well.useful_volume: 2500 gal}
      undetermined: {inflow.average: null}

  - id: floor-slope
    title:
      en: The well's floor slopes steeply toward the suctions
      es: El fondo del cárcamo tiene pendiente suficiente hacia las succiones
    clause: 23.12(a)5
    severity: error
    limits: {least: 45°}
    require: declared.floor_slope >= least
    remedy:
      en: Steepen the benching.
      es: Aumente la pendiente de los chaflanes.
    examples:
      pass: {declared.floor_slope: 60°}
      pass_at_limit: {declared.floor_slope: 45°}
      fail: {declared.floor_slope: 30°}
      undetermined: {}

  - id: sump-pump
    title:
      en: A sump pump or its equal drains any dry well, and keeps sewage out of the valve pit
      es: >-
        Una bomba de achique o su equivalente drena la cámara seca y evita que entren aguas negras a la caja de
        válvulas
    clause: 23.12(a)6
    severity: error
    require: declared.sump_pump
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.sump_pump: yes}
      fail: {declared.sump_pump: no}
      undetermined: {declared.sump_pump: null}
