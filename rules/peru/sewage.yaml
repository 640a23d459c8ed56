when: municipal and service != "potable"

declared:
  - id: sloped_and_rendered_well
    ask:
      en: The well's floor slopes to the suction, and its walls are waterproofed and rendered
      es: El fondo tiene pendiente hacia la succión, y las paredes impermeabilizante y tarrajeo de sacrificio
  - id: dry_well_protected
    ask:
      en: The dry well is protected from flooding
      es: La cámara seca está protegida de inundaciones
  - id: safe_overflow
    ask:
      en: An overflow takes the sewage away when the pumps stop
      es: Un rebose elimina el agua residual si se paralizan los equipos

rules:
  - id: retention
    title:
      en: Sewage does not stay too long in the well
      es: Las aguas residuales no permanecen demasiado en la cámara húmeda
    clause:
      en: OS.080, 4
      es: OS.080, numeral 4
    severity: error
    when: wet_well.stores and service != "storm"
    limits: {longest: 30 min}
    require: cycle.detention <= longest
    interpretation:
      en: The text names no flow. It is an error at the average, and a warning at the minimum.
      es: El texto no indica el caudal. Es error con el caudal medio y advertencia con el mínimo.
    remedy:
      en: Reduce the useful volume, as by lowering the start level.
      es: Reduzca el volumen útil, por ejemplo bajando el nivel de arranque.
    examples:
      pass: {}
      pass_at_limit: {inflow.average: 8.3334 L/s}
      fail: {inflow.average: 3.33 L/s}
      undetermined: {inflow.average: null}

  - id: retention-at-minimum
    title:
      en: Sewage does not stay too long in the well, at minimum inflow
      es: Las aguas residuales no permanecen demasiado en la cámara húmeda, con el caudal mínimo
    clause:
      en: OS.080, 4
      es: OS.080, numeral 4
    severity: warning
    when: wet_well.stores and service != "storm"
    limits: {longest: 30 min}
    require: cycle.idle_at_min <= longest
    remedy:
      en: Reduce the useful volume, or start the pumps by a timer.
      es: Reduzca el volumen útil, o arranque las bombas con un temporizador.
    examples:
      pass: {}
      pass_at_limit: {inflow.min: 8.3334 L/s}
      fail: {inflow.min: 3.33 L/s}
      undetermined: {inflow.min: null}

  - id: ventilation
    title:
      en: The forced ventilation changes the air often enough
      es: La ventilación forzada da las renovaciones de aire exigidas
    clause:
      en: OS.080, 4
      es: OS.080, numeral 4
    severity: error
    limits: {least: 20/h}
    require: ventilation.air_changes >= least
    remedy:
      en: Fit larger fans.
      es: Instale ventiladores mayores.
    examples:
      given: {ventilation.volume: 100 m3}
      pass: {ventilation.flow: 3000 m3/h}
      pass_at_limit: {ventilation.flow: 2000 m3/h}
      fail: {ventilation.flow: 500 m3/h}
      undetermined: {}

  - id: standby
    title:
      en: There is a standby pump
      es: Hay una bomba de reserva
    clause:
      en: OS.080, 4
      es: OS.080, numeral 4
    severity: error
    limits: {fewest: 1}
    require: station.units - station.duty_units >= fewest
    remedy:
      en: Add a standby pump.
      es: Agregue una bomba de reserva.
    examples:
      pass: {pump.standby: 2}
      pass_at_limit: {}
      fail: {pump.standby: 0}
      undetermined: {pump.standby: unknown}

  - id: npsh-margin
    title:
      en: NPSH available exceeds that required by the margin
      es: El NPSH disponible supera al requerido con el margen exigido
    clause:
      en: OS.080, 4
      es: OS.080, numeral 4
    severity: error
    for: pump
    when: not screw
    limits: {least: 0.8 m}
    require: pump.npsh_margin >= least
    interpretation:
      en: The difference is read as available less required.
      es: La diferencia se lee como el disponible menos el requerido.
    remedy:
      en: Lower the pump, raise the stop level, or choose a pump that requires less.
      es: Baje la bomba, suba el nivel de parada o elija una bomba que requiera menos.
    examples:
      pass: {pump.npsh_required: 4 m}
      pass_at_limit: {pump.npsh_required: 9.67625 m}
      fail: {pump.npsh_required: 10.2 m}
      undetermined: {}

  - id: well-finish
    title:
      en: The well's floor slopes to the suction, and its walls are waterproofed and rendered
      es: El fondo tiene pendiente hacia la succión, y las paredes impermeabilizante y tarrajeo de sacrificio
    clause:
      en: OS.080, 4
      es: OS.080, numeral 4
    severity: error
    require: declared.sloped_and_rendered_well
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.sloped_and_rendered_well: yes}
      fail: {declared.sloped_and_rendered_well: no}
      undetermined: {}

  - id: dry-well
    title:
      en: The dry well is protected from flooding
      es: La cámara seca está protegida de inundaciones
    clause:
      en: OS.080, 4
      es: OS.080, numeral 4
    severity: error
    when: dry_well
    require: declared.dry_well_protected
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {pump.installation: flooded}
      pass: {declared.dry_well_protected: yes}
      fail: {declared.dry_well_protected: no}
      undetermined: {}

  - id: screen
    title:
      en: There is a screen before the well
      es: Hay una cámara de rejas antes de la cámara húmeda
    clause:
      en: OS.080, 4
      es: OS.080, numeral 4
    severity: error
    require: screen.type in ["manual", "mechanical", "basket"]
    remedy:
      en: Add a screen chamber that is easy to reach.
      es: Agregue una cámara de rejas de fácil acceso.
    examples:
      pass: {screen.type: manual}
      fail: {screen.type: none}
      undetermined: {}

  - id: outage
    title:
      en: There is an overflow, or else a generator
      es: Hay rebose o, en su defecto, grupo electrógeno
    clause:
      en: OS.080, 4
      es: OS.080, numeral 4
    severity: error
    require: >-
      given(electrical.generator.power) and electrical.generator.power >= electrical.running_load or
      declared.safe_overflow
    remedy:
      en: Add an overflow, or a generator for the duty pumps.
      es: Agregue un rebose, o un grupo electrógeno para las bombas en operación.
    examples:
      given: {pump.input_power: 15 kW}
      pass: {declared.safe_overflow: yes}
      pass_at_limit: {electrical.generator.power: 15 kW}
      fail: {declared.safe_overflow: no}
      undetermined: {}

  - id: standby-size
    title:
      en: The standby keeps the station at its maximum inflow
      es: Con la bomba de reserva la estación mantiene su caudal máximo
    clause:
      en: OS.080, 4
      es: OS.080, numeral 4
    severity: warning
    when: station.units > station.duty_units
    require: capacity.firm >= inflow.max
    interpretation:
      en: The text gives the standby no size, so this is only a warning.
      es: El texto no fija el tamaño de la reserva, así que solo es una advertencia.
    remedy:
      en: Choose a larger standby.
      es: Elija una bomba de reserva mayor.
    examples:
      pass: {pump.flow: 70 L/s}
      pass_at_limit: {}
      fail: {pumps: [{flow: 60 L/s}, {duty: 0, standby: 1, flow: 5 L/s}]}
      undetermined: {pump.flow: null}
