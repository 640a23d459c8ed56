rules:
  - id: bar-spacing
    title:
      en: The screen's bars are suitably spaced
      es: Las barras de la reja tienen una separación adecuada
    clause: "1.2.1"
    severity: warning
    when: service != "potable" and screen.type in ["manual", "mechanical", "basket"]
    limits: {least: 25 mm, most: 150 mm}
    require: least <= screen.bar_spacing <= most
    remedy:
      en: Change the spacing of the bars.
      es: Cambie la separación de las barras.
    examples:
      given: {screen.type: manual}
      pass: {screen.bar_spacing: 50 mm}
      pass_at_limit: {screen.bar_spacing: 25 mm}
      fail: {screen.bar_spacing: 200 mm}
      undetermined: {}
      not_applicable: {screen.type: grinder}

  - id: retention
    title:
      en: Sewage does not stand too long in the well
      es: Las aguas negras no se retienen demasiado en el cárcamo
    clause: "3.1"
    severity: warning
    when: foul and wet_well.stores
    limits: {longest: 30 min}
    require: cycle.idle_at_min <= longest
    remedy:
      en: Reduce the useful volume.
      es: Reduzca el volumen útil.
    examples:
      pass: {}
      pass_at_limit: {control.start: 12.7 m}
      fail: {control.start: 13 m}
      undetermined: {inflow.min: null}

  - id: starts
    title:
      en: Each motor starts no more often than its maker allows
      es: Cada motor no arranca más veces de las que permite el fabricante
    clause: "3.1"
    severity: warning
    for: pump
    when: wet_well.stores
    limits: {strictest: 5/h, loosest: 12/h}
    require: >-
      pump.max_starts <= pump.allowed_starts if given(pump.allowed_starts) else pump.max_starts <= loosest and
      (pump.max_starts <= strictest or pump.max_starts <= pump.allowed_starts)
    interpretation:
      en: >-
        The text gives 5 to 12 an hour, by the equipment. With no maker's figure, up to 5 passes, over 12 fails, and
        between them the figure is needed.
      es: >-
        El texto da de 5 a 12 por hora, según el equipo. Sin dato del fabricante, hasta 5 cumple, más de 12 no, y
        entre ambos hace falta el dato.
    remedy:
      en: Enlarge the useful volume, or alternate the pumps.
      es: Aumente el volumen útil o alterne las bombas.
    examples:
      pass: {}
      pass_at_limit:
        - {control.start: 11.35 m}
        - {control.start: 10.675 m, pump.allowed_starts: 10/h}
      fail:
        - {control.start: 10.5 m}
        - {pump.allowed_starts: 3/h}
      undetermined: {control.start: 11 m}

  - id: below-crown
    title:
      en: In dry weather the water stays below the inlet's crown
      es: En estiaje el agua queda por debajo de la clave del tubo de llegada
    clause: "3.1"
    severity: warning
    when: foul
    require: control.highest_start < wet_well.inlet_crown
    rationale:
      en: Otherwise the sewer backs up and silts.
      es: De otro modo el colector se remansa y se azolva.
    interpretation:
      en: Every start level is taken to be reached in dry weather.
      es: Se considera que todos los niveles de arranque se alcanzan en estiaje.
    remedy:
      en: Lower the start levels.
      es: Baje los niveles de arranque.
    examples:
      given: {wet_well.inlet_diameter: 500 mm}
      pass: {wet_well.inlet_invert: 12 m}
      fail_at_limit: {wet_well.inlet_invert: 11.3 m}
      fail: {wet_well.inlet_invert: 11 m}
      undetermined: {}
