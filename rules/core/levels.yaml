rules:
  - id: intake-under-water
    title:
      en: The intake is still under water when the pump stops
      es: La boca de succión sigue bajo el agua cuando la bomba para
    clause:
      en: Levels
      es: Niveles
    severity: error
    for: pump
    when: given(pump.intake)
    limits: {dry: 0 m}
    require: pump.intake_cover > dry
    rationale:
      en: Otherwise the pump draws air, and the water never falls to the stop level.
      es: De otro modo la bomba aspira aire y el agua nunca baja al nivel de paro.
    remedy:
      en: Lower the intake, or raise the stop level.
      es: Baje la boca de succión o suba el nivel de paro.
    examples:
      given: {pump.intake: 9.5 m}
      pass: {}
      fail_at_limit: {pump.intake: 10 m}
      fail: {pump.intake: 10.2 m}
      undetermined: {control.stop: null}
      not_applicable: {pump.intake: null}

  - id: pump-above-floor
    title:
      en: An intake, and a pump that stands in the well, are above its floor
      es: La boca de succión y la bomba instalada dentro del cárcamo quedan sobre el fondo
    clause:
      en: Levels
      es: Niveles
    severity: error
    for: pump
    when: >-
      given(wet_well.floor) and (given(pump.intake) or given(pump.axis) and pump.installation in ["submersible",
      "vertical"])
    require: >-
      (not given(pump.intake) or pump.intake >= wet_well.floor) and (not given(pump.axis) or pump.axis >=
      wet_well.floor or pump.installation not in ["submersible", "vertical"])
    rationale:
      en: Otherwise its submergence is deeper than the water.
      es: De otro modo su sumergencia es mayor que el tirante.
    remedy:
      en: Check the levels and their datum. If the pump stands in a pit, give the pit's bottom as the floor.
      es: Revise las cotas y su banco de nivel. Si la bomba va en una fosa, indique el fondo de esta como fondo.
    examples:
      given: {pump.axis: 9.5 m}
      pass: {pump.intake: 9.2 m}
      pass_at_limit: {pump.intake: 9 m}
      fail: [{pump.axis: 0.95 m}, {pump.intake: 8.9 m}, {pump.intake: 8.9 m, pump.installation: flooded}]
      undetermined: {pump.axis: 8 m, pump.installation: null}
      not_applicable: {pump.axis: 8 m, pump.installation: flooded}
