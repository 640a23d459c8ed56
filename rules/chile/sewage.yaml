when: service in ["sewage", "combined"]

declared:
  - id: takes_toilets
    ask:
      en: Toilets drain to it; yes unless given
      es: Recibe aguas de inodoros; sí, si no se indica
  - id: low_branches_apart
    ask:
      en: Branches under the ground level at the sewer drain apart from the rest
      es: Los ramales bajo la cota de terreno del empalme desaguan en forma independiente
  - id: ends_in_gravity_chamber
    ask:
      en: The main ends in an inspection chamber that drains to the sewer by gravity
      es: La impulsión descarga a una cámara de inspección que escurre por gravedad al colector
  - id: valves_outside_tank
    ask:
      en: Each pump has its shutoff valves and a full-bore check valve, outside the tank
      es: Cada bomba tiene válvulas de corta y de retención de paso completo, fuera del estanque
  - id: main_can_be_drained
    ask:
      en: A valved return drains the main
      es: La impulsión tiene un retorno con válvula para desaguarla
  - id: tank_vented
    ask:
      en: The room is ventilated, and the tank is vented from its top
      es: El recinto está ventilado, y el estanque se ventila desde su punto más alto
  - id: suction_lift_safeguards
    ask:
      en: A suction lift has safeguards for priming, gases and explosions
      es: La aspiración negativa tiene dispositivos de cebado, de eliminación de gases y contra explosiones
  - id: floor_grade
    ask:
      en: Grade of the tank's floor toward the suction
      es: Pendiente del piso del estanque hacia la succión
    unit: "%"
  - id: tank_smooth_and_tight
    ask:
      en: The tank is smooth and watertight, with 2 cm of cover on any reinforcement
      es: El estanque es liso y estanco, con 2 cm de recubrimiento sobre las armaduras
  - id: hatch_side
    ask:
      en: Shorter clear side of the gas-tight hatch
      es: Menor lado libre de la escotilla estanca
    unit: m
  - id: alarm_starts_standby
    ask:
      en: Above that level an alarm sounds, and the standby starts
      es: Sobre ese nivel se da aviso y parte la bomba de reserva
  - id: drawings_complete
    ask:
      en: The drawings show the whole installation
      es: Los planos muestran toda la instalación

rules:
  - id: low-branches
    title:
      en: Branches under the ground level at the sewer drain apart from the rest
      es: Los ramales bajo la cota de terreno del empalme desaguan en forma independiente
    clause:
      en: article 95
      es: artículo 95
    severity: error
    require: declared.low_branches_apart
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.low_branches_apart: yes}
      fail: {declared.low_branches_apart: no}
      undetermined: {}

  - id: discharge
    title:
      en: The main ends in an inspection chamber that drains to the sewer by gravity
      es: La impulsión descarga a una cámara de inspección que escurre por gravedad al colector
    clause:
      en: article 96 a)
      es: artículo 96, letra a
    severity: error
    require: declared.ends_in_gravity_chamber
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.ends_in_gravity_chamber: yes}
      fail: {declared.ends_in_gravity_chamber: no}
      undetermined: {}

  - id: standby
    title:
      en: There is a standby pump
      es: Hay una bomba de reserva
    clause:
      en: article 96 b)
      es: artículo 96, letra b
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

  - id: alternation
    title:
      en: The pumps take turns
      es: Las bombas funcionan en forma alternada
    clause:
      en: article 96 b)
      es: artículo 96, letra b
    severity: error
    require: control.alternating
    remedy:
      en: Add an alternator.
      es: Agregue un alternador.
    examples:
      pass: {}
      fail: {control.alternating: no}
      undetermined: {control.alternating: null}

  - id: valves
    title:
      en: Each pump has its shutoff valves and a full-bore check valve, outside the tank
      es: Cada bomba tiene válvulas de corta y de retención de paso completo, fuera del estanque
    clause:
      en: article 96 c)
      es: artículo 96, letra c
    severity: error
    require: declared.valves_outside_tank
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.valves_outside_tank: yes}
      fail: {declared.valves_outside_tank: no}
      undetermined: {}

  - id: joints
    title:
      en: Joints let the pumps and valves come out easily
      es: Las válvulas y bombas tienen uniones de fácil desconexión
    clause:
      en: article 96 d)
      es: artículo 96, letra d
    severity: error
    require: declared.removable_joints
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.removable_joints: yes}
      fail: {declared.removable_joints: no}
      undetermined: {}

  - id: return
    title:
      en: A valved return drains the main
      es: La impulsión tiene un retorno con válvula para desaguarla
    clause:
      en: article 96 e)
      es: artículo 96, letra e
    severity: error
    require: declared.main_can_be_drained
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.main_can_be_drained: yes}
      fail: {declared.main_can_be_drained: no}
      undetermined: {}

  - id: retention
    title:
      en: Sewage does not stay too long in the tank
      es: Las aguas servidas no permanecen demasiado en el estanque
    clause:
      en: article 96 f)
      es: artículo 96, letra f
    severity: error
    when: wet_well.stores
    limits: {longest: 12 h}
    require: cycle.detention <= longest
    interpretation:
      en: The text names no flow. It is an error at the average, and a warning at the minimum.
      es: El texto no indica el caudal. Es error con el caudal medio y advertencia con el mínimo.
    remedy:
      en: Reduce the useful volume, as by lowering the start level.
      es: Reduzca el volumen útil, por ejemplo bajando el nivel de arranque.
    examples:
      pass: {}
      pass_at_limit: {inflow.average: 0.347223 L/s}
      fail: {inflow.average: 0.14 L/s}
      undetermined: {inflow.average: null}

  - id: retention-at-minimum
    title:
      en: Sewage does not stay too long in the tank, at minimum inflow
      es: Las aguas servidas no permanecen demasiado en el estanque, con el caudal mínimo
    clause:
      en: article 96 f)
      es: artículo 96, letra f
    severity: warning
    when: wet_well.stores
    limits: {longest: 12 h}
    require: cycle.idle_at_min <= longest
    remedy:
      en: Reduce the useful volume, or start the pumps by a timer.
      es: Reduzca el volumen útil, o arranque las bombas con un temporizador.
    examples:
      pass: {}
      pass_at_limit: {inflow.min: 0.347223 L/s}
      fail: {inflow.min: 0.14 L/s}
      undetermined: {inflow.min: null}

  - id: emptying
    title:
      en: The pumps empty the tank in time
      es: Los equipos evacuan el estanque en el tiempo exigido
    clause:
      en: article 96 f)
      es: artículo 96, letra f
    severity: error
    when: wet_well.stores
    limits: {longest: 1 h}
    require: capacity.duty >= inflow.average + wet_well.useful_volume / longest
    interpretation:
      en: The duty pumps empty the useful volume while the average inflow goes on.
      es: Las bombas en operación evacuan el volumen útil mientras sigue llegando el caudal medio.
    remedy:
      en: Choose larger pumps, or reduce the volume.
      es: Elija bombas mayores o reduzca el volumen.
    examples:
      pass: {}
      pass_at_limit: {wet_well.area: 72 m2}
      fail: {wet_well.area: 100 m2}
      undetermined: {inflow.average: null}

  - id: venting
    title:
      en: The room is ventilated, and the tank is vented from its top
      es: El recinto está ventilado, y el estanque se ventila desde su punto más alto
    clause:
      en: article 96 g)
      es: artículo 96, letra g
    severity: error
    require: declared.tank_vented
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.tank_vented: yes}
      fail: {declared.tank_vented: no}
      undetermined: {}

  - id: solids
    title:
      en: The pumps pass large solids
      es: Las bombas pueden bombear sólidos grandes
    clause:
      en: article 96 h)
      es: artículo 96, letra h
    severity: error
    for: pump
    when: toilets
    limits: {least: 50 mm}
    require: pump.solids_passage > least
    remedy:
      en: Choose a pump with a wider passage.
      es: Elija una bomba de mayor paso de sólidos.
    examples:
      pass: {pump.solids_passage: 65 mm}
      fail_at_limit: {pump.solids_passage: 50 mm}
      fail: {pump.solids_passage: 35 mm}
      undetermined: {}

  - id: main-bore
    title:
      en: The discharge pipes are wide enough
      es: Las tuberías de impulsión tienen el diámetro interior mínimo
    clause:
      en: article 96 h)
      es: artículo 96, letra h
    severity: error
    when: toilets
    limits: {least: 50 mm}
    require: >-
      all(segment.diameter >= least) and all(pump.discharge.diameter >= least or not given(pump.discharge) and
      force_main.exists)
    remedy:
      en: Use a wider pipe.
      es: Use una tubería mayor.
    examples:
      pass: {}
      pass_at_limit: {segment.diameter: 50 mm}
      fail:
        - {segment.diameter: 45 mm}
        - {pump.discharge.diameter: 40 mm}
      undetermined: {segment.diameter: null}

  - id: npsh
    title:
      en: A pump above its water has enough NPSH
      es: La bomba con aspiración negativa tiene NPSH suficiente
    clause:
      en: article 96 h)
      es: artículo 96, letra h
    severity: error
    for: pump
    when: pump.installation == "suction_lift"
    require: pump.critical_npsh_available >= pump.critical_npsh_required
    remedy:
      en: Lower the pump.
      es: Baje la bomba.
    examples:
      given: {pump.installation: suction_lift, pump.axis: 12 m, pump.suction.head_loss: 0 m}
      pass: {pump.npsh_required: 4 m}
      pass_at_limit: {pump.npsh_required: 7.97625 m}
      fail: {pump.npsh_required: 9 m}
      undetermined: {}

  - id: lift-safety
    title:
      en: A suction lift has safeguards for priming, gases and explosions
      es: La aspiración negativa tiene dispositivos de cebado, de eliminación de gases y contra explosiones
    clause:
      en: article 96 h)
      es: artículo 96, letra h
    severity: error
    when: lifts
    require: declared.suction_lift_safeguards
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {pump.installation: suction_lift}
      pass: {declared.suction_lift_safeguards: yes}
      fail: {declared.suction_lift_safeguards: no}
      undetermined: {}

  - id: floor
    title:
      en: The tank's floor slopes to the suction
      es: El piso del estanque tiene pendiente hacia la succión
    clause:
      en: article 96 i)
      es: artículo 96, letra i
    severity: error
    limits: {least: 3 %}
    require: declared.floor_grade >= least
    remedy:
      en: Correct it in the design, and then declare it.
      es: Corríjalo en el proyecto y después declárelo.
    examples:
      pass: {declared.floor_grade: 5 %}
      pass_at_limit: {declared.floor_grade: 3 %}
      fail: {declared.floor_grade: 1 %}
      undetermined: {}

  - id: lining
    title:
      en: The tank is smooth and watertight, with 2 cm of cover on any reinforcement
      es: El estanque es liso y estanco, con 2 cm de recubrimiento sobre las armaduras
    clause:
      en: article 96 i), j)
      es: artículo 96, letras i y j
    severity: error
    require: declared.tank_smooth_and_tight
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.tank_smooth_and_tight: yes}
      fail: {declared.tank_smooth_and_tight: no}
      undetermined: {}

  - id: hatch
    title:
      en: The sealed hatch is wide enough
      es: La escotilla estanca tiene las dimensiones mínimas
    clause:
      en: article 96 k)
      es: artículo 96, letra k
    severity: error
    limits: {least: 0.80 m}
    require: declared.hatch_side >= least
    remedy:
      en: Correct it in the design, and then declare it.
      es: Corríjalo en el proyecto y después declárelo.
    examples:
      pass: {declared.hatch_side: 1 m}
      pass_at_limit: {declared.hatch_side: 0.80 m}
      fail: {declared.hatch_side: 0.6 m}
      undetermined: {}

  - id: start-level
    title:
      en: The pumps start low enough in the tank
      es: El nivel de partida no supera la mitad de la altura del estanque
    clause:
      en: article 96 l)
      es: artículo 96, letra l
    severity: error
    limits: {share: 50 %}
    require: control.highest_start <= wet_well.floor + share * (wet_well.inlet_invert - wet_well.floor)
    interpretation:
      en: The lowest discharge pipe is read as the lowest drain that enters the tank.
      es: La tubería de descarga más baja se lee como la más baja que llega al estanque.
    remedy:
      en: Lower the start level, or deepen the tank.
      es: Baje el nivel de partida o profundice el estanque.
    examples:
      pass: {wet_well.inlet_invert: 15 m}
      pass_at_limit: {wet_well.inlet_invert: 14 m}
      fail: {wet_well.inlet_invert: 12 m}
      undetermined: {}

  - id: high-level
    title:
      en: Above that level an alarm sounds, and the standby starts
      es: Sobre ese nivel se da aviso y parte la bomba de reserva
    clause:
      en: article 96 l)
      es: artículo 96, letra l
    severity: error
    require: declared.alarm_starts_standby
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.alarm_starts_standby: yes}
      fail: {declared.alarm_starts_standby: no}
      undetermined: {}

  - id: drawings
    title:
      en: The drawings show the whole installation
      es: Los planos muestran toda la instalación
    clause:
      en: article 96 m)
      es: artículo 96, letra m
    severity: error
    require: declared.drawings_complete
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.drawings_complete: yes}
      fail: {declared.drawings_complete: no}
      undetermined: {}

  - id: standby-size
    title:
      en: The standby keeps the station at its maximum inflow
      es: Con la bomba de reserva la estación mantiene su caudal máximo
    clause:
      en: article 96 b)
      es: artículo 96, letra b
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
