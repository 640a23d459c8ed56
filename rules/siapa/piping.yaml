declared:
  - id: eccentric_reducers
    ask:
      en: Any reducer in the suction is eccentric
      es: Toda reducción en la succión es excéntrica
  - id: gradual_transitions
    ask:
      en: Reducers and increasers are gradual
      es: Las reducciones y los aumentos son graduales
  - id: suction_level_or_rising
    ask:
      en: The suction pipe is level, or rises evenly to the pump
      es: La tubería de succión es horizontal o sube de modo uniforme hacia la bomba
  - id: horizontal_suction_elbow
    ask:
      en: The suction has an elbow in a horizontal plane
      es: La succión tiene un codo en plano horizontal
  - id: discharge_valves_in_order
    ask:
      en: After each pump come the increaser, if any, a check valve and an isolation valve, in that order
      es: Después de cada bomba van, en orden, el aumento si lo hay, la válvula de retención y la de seccionamiento
  - id: concentric_increasers
    ask:
      en: Any increaser in the discharge is concentric
      es: Todo aumento en la descarga es concéntrico
  - id: iron_or_steel_piping
    ask:
      en: The station's piping is of steel, cast iron or black iron
      es: La fontanería de la estación es de acero, hierro fundido o hierro negro

rules:
  - id: pipe-vs-nozzle
    title:
      en: Pipes are no smaller than the pump's nozzles
      es: Las tuberías no son menores que la succión y la descarga de la bomba
    clause: 13.8.1 (1)
    severity: error
    for: pump
    when: piped_discharge
    require: >-
      (pump.suction_size >= pump.suction_nozzle and pump.discharge_size >= pump.discharge_nozzle) if piped_suction
      else pump.discharge_size >= pump.discharge_nozzle
    interpretation:
      en: Nominal sizes are compared where they are given, and bores otherwise.
      es: Se comparan los diámetros nominales si se indican, y si no, los interiores.
    remedy:
      en: Use a larger pipe, or give its nominal size.
      es: Use una tubería mayor, o indique su diámetro nominal.
    examples:
      pass:
        - {}
        - {pump.installation: submersible, pump.suction: null}
      pass_at_limit: {pump.discharge: {diameter: 97 mm, nominal_size: 100 mm}}
      fail:
        - {pump.discharge.diameter: 80 mm}
        - {pump.suction_nozzle: 12 in}
      undetermined: {pump.discharge_nozzle: null}

  - id: suction-vs-discharge
    title:
      en: The suction pipe is no smaller than the discharge pipe
      es: La tubería de succión no es menor que la de descarga
    clause: 13.8.1 (2)
    severity: error
    for: pump
    when: piped_suction
    require: pump.suction_size >= pump.discharge_size
    remedy:
      en: Use a larger suction pipe.
      es: Use una tubería de succión mayor.
    examples:
      pass: {}
      pass_at_limit: {pump.suction.diameter: 200 mm}
      fail: {pump.suction.diameter: 150 mm}
      undetermined: {pump.suction: null}
      not_applicable: {pump.installation: vertical}

  - id: eccentric-reducer
    title:
      en: Any reducer in the suction is eccentric
      es: Toda reducción en la succión es excéntrica
    clause: 13.8.1 (3)
    severity: error
    when: dry_well
    require: declared.eccentric_reducers
    rationale:
      en: A concentric reducer traps air.
      es: Una reducción concéntrica forma bolsas de aire.
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.eccentric_reducers: yes}
      fail: {declared.eccentric_reducers: no}
      undetermined: {declared.eccentric_reducers: null}
      not_applicable: {pump.installation: submersible}

  - id: gradual-transitions
    title:
      en: Reducers and increasers are gradual
      es: Las reducciones y los aumentos son graduales
    clause: 13.8.1 (4)
    severity: error
    when: any(piped_discharge)
    require: declared.gradual_transitions
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.gradual_transitions: yes}
      fail: {declared.gradual_transitions: no}
      undetermined: {declared.gradual_transitions: null}

  - id: suction-slope
    title:
      en: The suction pipe is level, or rises evenly to the pump
      es: La tubería de succión es horizontal o sube de modo uniforme hacia la bomba
    clause: 13.8.1 (6)
    severity: error
    when: dry_well
    require: declared.suction_level_or_rising
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.suction_level_or_rising: yes}
      fail: {declared.suction_level_or_rising: no}
      undetermined: {declared.suction_level_or_rising: null}

  - id: straight-run
    title:
      en: A straight run parts a horizontal elbow from the suction flange
      es: Un tramo recto separa el codo horizontal de la succión de la bomba
    clause: 13.8.1 (7)
    severity: error
    for: pump
    when: piped_suction and (given(pump.suction.straight_run) or declared.horizontal_suction_elbow)
    limits: {diameters: 4}
    require: pump.suction.straight_run >= diameters * pump.suction.diameter
    interpretation:
      en: >-
        The item's first sentence says discharge, but the rest and its reasoning are about suction. Of its 4 to 6
        diameters, 4 are required and 6 advised.
      es: >-
        La primera frase del inciso dice descarga, pero el resto y su explicación tratan de la succión. De sus 4 a 6
        diámetros se exigen 4 y se recomiendan 6.
    remedy:
      en: Lengthen the straight run.
      es: Alargue el tramo recto.
    examples:
      pass: {}
      pass_at_limit: {pump.suction.straight_run: 1 m}
      fail: {pump.suction.straight_run: 0.9 m}
      undetermined: {pump.suction.straight_run: null}
      not_applicable: {pump.suction.straight_run: null, declared.horizontal_suction_elbow: no}

  - id: preferred-straight-run
    title:
      en: The straight run reaches the top of the range
      es: El tramo recto alcanza el valor alto del intervalo
    clause: 13.8.1 (7)
    severity: advice
    for: pump
    when: piped_suction and (given(pump.suction.straight_run) or declared.horizontal_suction_elbow)
    limits: {diameters: 6}
    require: pump.suction.straight_run >= diameters * pump.suction.diameter
    remedy:
      en: Consider a longer straight run.
      es: Considere un tramo recto más largo.
    examples:
      pass: {}
      pass_at_limit: {pump.suction.straight_run: 1.5 m}
      fail: {pump.suction.straight_run: 1.2 m}
      undetermined: {pump.suction.straight_run: null}

  - id: discharge-valves
    title:
      en: After each pump come the increaser, if any, a check valve and an isolation valve, in that order
      es: Después de cada bomba van, en orden, el aumento si lo hay, la válvula de retención y la de seccionamiento
    clause: 13.8.3 (1)
    severity: error
    when: any(piped_discharge)
    require: declared.discharge_valves_in_order
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.discharge_valves_in_order: yes}
      fail: {declared.discharge_valves_in_order: no}
      undetermined: {declared.discharge_valves_in_order: null}

  - id: concentric-increaser
    title:
      en: Any increaser in the discharge is concentric
      es: Todo aumento en la descarga es concéntrico
    clause: 13.8.3 (3)
    severity: error
    when: any(piped_discharge)
    require: declared.concentric_increasers
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.concentric_increasers: yes}
      fail: {declared.concentric_increasers: no}
      undetermined: {declared.concentric_increasers: null}

  - id: pipe-materials
    title:
      en: The station's piping is of steel, cast iron or black iron
      es: La fontanería de la estación es de acero, hierro fundido o hierro negro
    clause: "13.8.4"
    severity: advice
    when: any(piped_discharge)
    require: declared.iron_or_steel_piping
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.iron_or_steel_piping: yes}
      fail: {declared.iron_or_steel_piping: no}
      undetermined: {declared.iron_or_steel_piping: null}
