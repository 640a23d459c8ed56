declared:
  - id: separate_suctions
    ask:
      en: Each pump has its own suction pipe, with an eccentric reducer
      es: Cada bomba tiene su propia succión, con reducción excéntrica
  - id: flared_intakes
    ask:
      en: Intakes are flared and turned down
      es: Las bocas de succión son acampanadas y miran hacia abajo
  - id: isolation_and_check_valves
    ask:
      en: Each pump has an isolation valve and a check valve on its discharge
      es: Cada bomba tiene en la descarga válvula de seccionamiento y de retención
  - id: swing_check_valves
    ask:
      en: >-
        Check valves are of the swing type with an outside lever or indicator, or of the rubber-ball type on grinder
        pumps
      es: >-
        Las válvulas de retención son de columpio con palanca o indicador exterior, o de bola de hule en bombas
        trituradoras
  - id: valve_position_shown
    ask:
      en: Isolation valves show their position, or are rising-stem gate valves
      es: Las válvulas de seccionamiento muestran su posición, o son de compuerta con vástago ascendente
  - id: no_disc_valves
    ask:
      en: The piping is free of butterfly and tilting-disc valves
      es: La tubería está libre de válvulas de mariposa y de disco basculante
  - id: removable_joints
    ask:
      en: Flanged or flexible joints let pumps and valves come out while the station runs
      es: Las juntas bridadas o flexibles permiten retirar bombas y válvulas con la estación en operación
  - id: flexible_wall_penetrations
    ask:
      en: Wall penetrations let the pipe flex, and do not leak
      es: Los pasos de muro permiten la flexión del tubo, sin filtraciones

rules:
  - id: separate-suctions
    title:
      en: Each pump has its own suction pipe, with an eccentric reducer
      es: Cada bomba tiene su propia succión, con reducción excéntrica
    clause: 217.62(a)(1)
    severity: error
    when: horizontal_suction
    require: declared.separate_suctions
    interpretation:
      en: The clause stands under the heading for horizontal suctions, so we do not apply it to pumps in the well.
      es: >-
        El numeral está bajo el título de succiones horizontales, por lo que no se aplica a bombas dentro del
        cárcamo.
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.separate_suctions: yes}
      fail: {declared.separate_suctions: no}
      undetermined: {declared.separate_suctions: null}
      not_applicable: {pump.installation: submersible}

  - id: flared-intake
    title:
      en: Intakes are flared and turned down
      es: Las bocas de succión son acampanadas y miran hacia abajo
    clause: 217.62(a)(2)
    severity: error
    when: horizontal_suction
    require: declared.flared_intakes
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.flared_intakes: yes}
      fail: {declared.flared_intakes: no}
      undetermined: {declared.flared_intakes: null}

  - id: discharge-valves
    title:
      en: Each pump has an isolation valve and a check valve on its discharge
      es: Cada bomba tiene en la descarga válvula de seccionamiento y de retención
    clause: 217.62(b)(1)
    severity: error
    require: declared.isolation_and_check_valves
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.isolation_and_check_valves: yes}
      fail: {declared.isolation_and_check_valves: no}
      undetermined: {declared.isolation_and_check_valves: null}

  - id: check-valve-type
    title:
      en: >-
        Check valves are of the swing type with an outside lever or indicator, or of the rubber-ball type on grinder
        pumps
      es: >-
        Las válvulas de retención son de columpio con palanca o indicador exterior, o de bola de hule en bombas
        trituradoras
    clause: 217.62(b)(1)(A), (b)(2)
    severity: error
    require: declared.swing_check_valves
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.swing_check_valves: yes}
      fail: {declared.swing_check_valves: no}
      undetermined: {declared.swing_check_valves: null}

  - id: valve-position
    title:
      en: Isolation valves show their position, or are rising-stem gate valves
      es: Las válvulas de seccionamiento muestran su posición, o son de compuerta con vástago ascendente
    clause: 217.62(b)(1)(B)
    severity: error
    require: declared.valve_position_shown
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.valve_position_shown: yes}
      fail: {declared.valve_position_shown: no}
      undetermined: {declared.valve_position_shown: null}

  - id: no-disc-valves
    title:
      en: The piping is free of butterfly and tilting-disc valves
      es: La tubería está libre de válvulas de mariposa y de disco basculante
    clause: 217.62(b)(3)
    severity: error
    require: declared.no_disc_valves
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.no_disc_valves: yes}
      fail: {declared.no_disc_valves: no}
      undetermined: {declared.no_disc_valves: null}

  - id: removable-joints
    title:
      en: Flanged or flexible joints let pumps and valves come out while the station runs
      es: Las juntas bridadas o flexibles permiten retirar bombas y válvulas con la estación en operación
    clause: 217.62(c)(1)
    severity: error
    require: declared.removable_joints
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.removable_joints: yes}
      fail: {declared.removable_joints: no}
      undetermined: {declared.removable_joints: null}

  - id: wall-penetrations
    title:
      en: Wall penetrations let the pipe flex, and do not leak
      es: Los pasos de muro permiten la flexión del tubo, sin filtraciones
    clause: 217.62(c)(2)
    severity: error
    require: declared.flexible_wall_penetrations
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.flexible_wall_penetrations: yes}
      fail: {declared.flexible_wall_penetrations: no}
      undetermined: {declared.flexible_wall_penetrations: null}

  - id: suction-velocity
    title:
      en: The suction velocity is within the range
      es: La velocidad en la succión está dentro del intervalo
    clause: 217.62(c)(3)
    severity: error
    for: pump
    when: pump.installation in ["flooded", "suction_lift"]
    limits: {least: 3 ft/s, most: 7 ft/s}
    require: pump.least_suction_velocity >= least and pump.suction_velocity <= most
    interpretation:
      en: Both ends must hold at every level and stage.
      es: Ambos extremos se revisan en todo nivel y etapa.
    remedy:
      en: Change the suction pipe's diameter.
      es: Cambie el diámetro de la succión.
    examples:
      pass: {}
      pass_at_limit:
        - {pump.flow: 470.1 gpm}
        - {pump.flow: 1096.5 gpm}
      fail:
        - {pump.suction.diameter: 10 in}
        - {pump.suction.diameter: 4 in}
      undetermined: {pump.suction: null}
