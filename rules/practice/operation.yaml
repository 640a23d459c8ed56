rules:
  - id: floor-transformer
    title:
      en: A large load has a floor-mounted transformer
      es: Una carga grande tiene transformador de piso
    clause: "1.5"
    severity: advice
    when: electrical.demand > large
    limits: {large: 100 kVA}
    require: electrical.transformer == "floor"
    remedy:
      en: Consider a transformer on a concrete pad.
      es: Considere un transformador sobre plataforma de concreto.
    examples:
      given: {pump.nameplate: {voltage: 440 V, current: 200 A}}
      pass: {electrical.transformer: floor}
      fail: {electrical.transformer: pole}
      undetermined: {}
      not_applicable: {pump.nameplate.current: 50 A}

  - id: measured-capacity
    title:
      en: The measured capacity meets the design flow
      es: La capacidad aforada cubre el gasto de diseño
    clause: "2.2.2"
    severity: warning
    when: surveyed and system == "wet_well"
    require: capacity.measured >= inflow.max
    remedy:
      en: Overhaul or replace the pumps.
      es: Rehabilite o sustituya las bombas.
    examples:
      pass: {pump.measured.flow: 70 L/s}
      pass_at_limit: {pump.measured.flow: 60 L/s}
      fail: {pump.measured.flow: 40 L/s}
      undetermined: {pump.measured.currents: 30 A}
      not_applicable: {}

  - id: supply
    title:
      en: The electrical supply can run all duty pumps at once
      es: El suministro eléctrico alimenta a la vez todas las bombas en operación
    clause: "3.1"
    severity: warning
    require: >-
      electrical.units_at_once >= station.duty_units and (not given(electrical.capacity) or
      electrical.capacity >= electrical.demand) if given(electrical.units_at_once) else
      electrical.capacity >= electrical.demand
    remedy:
      en: Enlarge the substation.
      es: Amplíe la subestación.
    examples:
      given: {pump.duty: 2, pump.nameplate: {voltage: 440 V, current: 50 A}}
      pass: {electrical.capacity: 112.5 kVA}
      pass_at_limit: {electrical.units_at_once: 2}
      fail:
        - {electrical.units_at_once: 1}
        - {electrical: {units_at_once: 2, capacity: 45 kVA}}
      undetermined: {}
