when: sewer

declared:
  - id: stepped_screens
    ask:
      en: Screens over 1.50 m are built in steps
      es: Las rejillas de más de 1,50 m forman un sistema escalonado
  - id: odor_control
    ask:
      en: The design has odour control
      es: El diseño prevé el manejo y control de olores
  - id: divided_well
    ask:
      en: A gate parts the well into equal halves, each able to run alone
      es: Una compuerta divide el pozo en partes iguales que pueden operar por separado

rules:
  - id: screens
    title:
      en: Two screens in series have the spacings laid down
      es: Dos rejillas en serie tienen las separaciones exigidas
    clause:
      en: article 160, item 1
      es: artículo 160, numeral 1
    severity: error
    limits: {first: 100 mm, second: 50 mm}
    require: >-
      screen.type in ["manual", "mechanical", "basket"] and screen.second.type in ["manual", "mechanical", "basket"]
      and screen.bar_spacing == first and screen.second.bar_spacing == second
    interpretation:
      en: The text gives exact spacings, and not maxima.
      es: El texto da separaciones exactas, no máximas.
    remedy:
      en: Fit a screen of 100 mm and, after it, one of 50 mm.
      es: Instale una rejilla de 100 mm y, después, otra de 50 mm.
    examples:
      given: {screen: {type: manual, bar_spacing: 100 mm, bar_thickness: 25 mm, width: 0.5 m, water_depth: 0.2 m,
          second: {type: manual, bar_spacing: 50 mm, bar_thickness: 10 mm}}}
      pass: {}
      fail:
        - {screen.bar_spacing: 80 mm}
        - {screen.second.bar_spacing: 60 mm}
      undetermined: {screen.second: null}

  - id: screen-height
    title:
      en: No screen is too tall, unless it is stepped
      es: Ninguna rejilla es demasiado alta, salvo que sea escalonada
    clause:
      en: article 160, item 1
      es: artículo 160, numeral 1
    severity: error
    limits: {most: 1.50 m}
    require: screen.height <= most and screen.second.height <= most or stepped
    remedy:
      en: Lower the screens, or build them in steps.
      es: Reduzca la altura de las rejillas, o proyecte un sistema escalonado.
    examples:
      given: {screen.second.height: 1 m}
      pass: {screen.height: 2 m, declared.stepped_screens: yes}
      pass_at_limit: {screen.height: 1.5 m}
      fail: {screen.height: 2 m}
      undetermined: {}

  - id: in-line
    title:
      en: Lifting with no storage serves only small flows and heads
      es: La elevación en línea solo sirve caudales y alturas pequeños
    clause:
      en: article 160, item 2
      es: artículo 160, numeral 2
    severity: error
    when: not wet_well.stores and not screws
    limits: {flow: 30 L/s, lift: 4 m}
    require: inflow.max < flow and head.total < lift
    interpretation:
      en: In line is taken to mean a station whose well stores nothing.
      es: Se entiende en línea la estación cuyo pozo no almacena.
    remedy:
      en: Give the station a wet well.
      es: Proyecte un pozo húmedo.
    examples:
      given: {wet_well.constant_flow: yes, pump.flow: 20 L/s, force_main.outlet: 12 m}
      pass: {inflow.max: 20 L/s}
      fail_at_limit: {inflow.max: 30 L/s}
      fail: {inflow.max: 20 L/s, force_main.outlet: 15 m}
      undetermined: {inflow.max: null}
      not_applicable: {wet_well.constant_flow: no}

  - id: screen-loss
    title:
      en: The screens lose little head
      es: La pérdida de energía en las rejillas es baja
    clause:
      en: article 160, item 3
      es: artículo 160, numeral 3
    severity: error
    limits: {first: 0.15 m, second: 0.70 m}
    require: screen.loss <= first and screen.second_loss <= second
    interpretation:
      en: The text names no clogging. Clean bars at maximum inflow are judged, or a stated loss if that is greater.
      es: >-
        El texto no indica obstrucción. Se revisa la rejilla limpia con el caudal máximo, o la pérdida indicada si es
        mayor.
    remedy:
      en: Widen the channel.
      es: Amplíe el canal.
    examples:
      given: {screen: {type: manual, bar_spacing: 100 mm, bar_thickness: 25 mm, width: 0.5 m, water_depth: 0.2 m,
          second: {type: manual, bar_spacing: 50 mm, bar_thickness: 10 mm}}}
      pass: {}
      pass_at_limit:
        - {screen.head_loss: 0.15 m}
        - {screen.second.head_loss: 0.70 m}
      fail: {screen.width: 0.1 m}
      undetermined: {screen.width: null}

  - id: screen-angle
    title:
      en: The screens are not too steep to clean
      es: La inclinación de las rejillas permite limpiarlas
    clause:
      en: article 160, item 4
      es: artículo 160, numeral 4
    severity: error
    limits: {manual: 45°, mechanical: 75°}
    require: >-
      screen.angle <= (mechanical if screen.type == "mechanical" else manual) and screen.second.angle <= (mechanical
      if screen.second.type == "mechanical" else manual)
    interpretation:
      en: The angle is taken from the horizontal.
      es: El ángulo se mide desde la horizontal.
    remedy:
      en: Lay the screens flatter.
      es: Reduzca la inclinación de las rejillas.
    examples:
      given: {screen: {type: manual, bar_spacing: 100 mm, bar_thickness: 25 mm, width: 0.5 m, water_depth: 0.2 m,
          second: {type: manual, bar_spacing: 50 mm, bar_thickness: 10 mm}}, screen.second.angle: 40°}
      pass: {screen.angle: 30°}
      pass_at_limit:
        - {screen.angle: 45°}
        - {screen.angle: 75°, screen.type: mechanical}
      fail: {screen.angle: 60°}
      undetermined: {}

  - id: screen-velocity
    title:
      en: The water passes the bars fast enough
      es: El agua pasa entre los barrotes con velocidad suficiente
    clause:
      en: article 160, item 5
      es: artículo 160, numeral 5
    severity: error
    limits: {least: 0.3 m/s}
    require: screen.average_bar_velocity > least
    interpretation:
      en: The text names no flow, and the average is judged.
      es: El texto no indica el caudal, y se revisa con el medio.
    remedy:
      en: Narrow the channel.
      es: Reduzca el ancho del canal.
    examples:
      given: {screen: {type: manual, bar_spacing: 100 mm, bar_thickness: 25 mm, width: 0.5 m, water_depth: 0.2 m,
          second: {type: manual, bar_spacing: 50 mm, bar_thickness: 10 mm}}, screen.second.bar_thickness: 20 mm}
      pass: {}
      fail_at_limit: {inflow.average: 24 L/s}
      fail: {screen.width: 1 m}
      undetermined: {screen.width: null}

  - id: inlet-velocity
    title:
      en: The water enters the well fast enough
      es: El agua ingresa al pozo con velocidad suficiente
    clause:
      en: article 160, item 6
      es: artículo 160, numeral 6
    severity: error
    limits: {least: 0.60 m/s}
    require: wet_well.inlet_velocity >= least
    interpretation:
      en: The text names no flow, and the average is judged.
      es: El texto no indica el caudal, y se revisa con el medio.
    remedy:
      en: Give the inlet more slope, or keep the start level under it.
      es: Aumente la pendiente del colector, o deje el nivel de encendido por debajo de él.
    examples:
      given: {wet_well.inlet_slope: 1 %, wet_well.inlet_manning: 0.013, wet_well.inlet_diameter: 300 mm}
      pass: {wet_well.inlet_invert: 12 m}
      pass_at_limit: {wet_well.inlet_invert: 11 m, inflow.average: 42.412 L/s}
      fail: {wet_well.inlet_invert: 11 m}
      undetermined: {}

  - id: min-volume
    title:
      en: The well holds enough for the pump's greatest flow
      es: El pozo tiene el volumen mínimo para el caudal máximo de la bomba
    clause:
      en: article 160, item 7
      es: artículo 160, numeral 7
    severity: error
    for: pump
    when: wet_well.stores
    limits: {time: 2.5 min}
    require: wet_well.useful_volume >= time * pump.greatest_flow
    interpretation:
      en: >-
        The maximum operating point is the pump's greatest flow in any state. The volume is a minimum, between the
        lead pump's levels.
      es: >-
        El punto máximo de operación es el mayor caudal de la bomba en cualquier estado. El volumen es un mínimo,
        entre los niveles de la bomba guía.
    remedy:
      en: Enlarge the well, or widen the band between its levels.
      es: Amplíe el pozo, o separe más los niveles de encendido y apagado.
    examples:
      pass: {}
      pass_at_limit: {control.start: 10.9 m}
      fail: {control.start: 10.5 m}
      undetermined: {control.start: null}

  - id: retention
    title:
      en: The water does not stay too long in the well
      es: El agua no permanece demasiado en el pozo de succión
    clause:
      en: article 160, item 8
      es: artículo 160, numeral 8
    severity: error
    when: wet_well.stores
    limits: {sewage: 20 min, storm: 30 min}
    require: cycle.detention <= (storm if service == "storm" else sewage)
    interpretation:
      en: The text names no flow. It is an error at the average, and a warning at the minimum.
      es: El texto no indica el caudal. Es error con el caudal medio y advertencia con el mínimo.
    remedy:
      en: Reduce the useful volume, as by lowering the start level.
      es: Reduzca el volumen útil, por ejemplo bajando el nivel de arranque.
    examples:
      pass: {}
      pass_at_limit:
        - {inflow.average: 12.5 L/s}
        - {service: storm, inflow.average: 8.3334 L/s}
      fail: {inflow.average: 10 L/s}
      undetermined: {inflow.average: null}

  - id: retention-at-minimum
    title:
      en: The water does not stay too long in the well at minimum inflow
      es: El agua no permanece demasiado en el pozo con el caudal mínimo
    clause:
      en: article 160, item 8
      es: artículo 160, numeral 8
    severity: warning
    when: wet_well.stores
    limits: {sewage: 20 min, storm: 30 min}
    require: cycle.idle_at_min <= (storm if service == "storm" else sewage)
    remedy:
      en: Reduce the useful volume, or rely on the timer that article 161 asks for.
      es: Reduzca el volumen útil, o recurra al temporizador que pide el artículo 161.
    examples:
      pass: {}
      pass_at_limit: {inflow.min: 12.5 L/s}
      fail: {inflow.min: 10 L/s}
      undetermined: {inflow.min: null}

  - id: odor-control
    title:
      en: The design has odour control
      es: El diseño prevé el manejo y control de olores
    clause:
      en: article 160, item 8
      es: artículo 160, numeral 8
    severity: error
    require: declared.odor_control
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.odor_control: yes}
      fail: {declared.odor_control: no}
      undetermined: {}

  - id: divided-well
    title:
      en: A gate parts the well into equal halves, each able to run alone
      es: Una compuerta divide el pozo en partes iguales que pueden operar por separado
    clause:
      en: article 160, item 9
      es: artículo 160, numeral 9
    severity: error
    require: declared.divided_well
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.divided_well: yes}
      fail: {declared.divided_well: no}
      undetermined: {}
