declared:
  - id: well_layout
    ask:
      en: Layout of the well; ordinary unless given
      es: Arreglo del cárcamo; sencillo si no se indica
    choices: [ordinary, trench, confined_cells]
  - id: isolating_gates
    ask:
      en: Gates can isolate the well
      es: El cárcamo puede aislarse con compuertas
  - id: three_screen_channels
    ask:
      en: A shared chamber has three screen channels
      es: La cámara común tiene tres canales con rejillas
  - id: inlet_straight_run
    ask:
      en: Straight length of the inlet, free of fittings
      es: Tramo recto y sin accesorios del tubo de llegada
    unit: m
  - id: anti_rotation_baffle
    ask:
      en: The last pump of the trench has a baffle against rotation
      es: La última bomba del canal tiene deflector contra rotación
  - id: radial_inlet_and_sloped_floor
    ask:
      en: The inlet is radial, and the floor slopes to the pumps
      es: La llegada es radial y el fondo tiene pendiente hacia las bombas
  - id: cell_proportions
    ask:
      en: Each cell is 1.5 to 2 bells wide and 2 deep, with a cone under the suction
      es: Cada celda mide de 1.5 a 2 diámetros de ancho y 2 de fondo, con un cono bajo la succión
  - id: sediment_control
    ask:
      en: A rectangular well has a way to clear its solids
      es: El cárcamo rectangular tiene un medio para controlar los sedimentos
  - id: model_tested
    ask:
      en: A large well was tried on a physical model
      es: El cárcamo grande se estudió en modelo físico

rules:
  - id: screened
    title:
      en: The water is screened
      es: El agua se criba
    clause: "6.3.3"
    severity: warning
    require: screen.type != "none"
    remedy:
      en: Add a screen.
      es: Agregue una rejilla.
    examples:
      pass: {screen.type: manual}
      fail: {screen.type: none}
      undetermined: {}

  - id: gates
    title:
      en: Gates can isolate the well
      es: El cárcamo puede aislarse con compuertas
    clause: "6.3.3"
    severity: advice
    require: declared.isolating_gates
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.isolating_gates: yes}
      fail: {declared.isolating_gates: no}
      undetermined: {}

  - id: screen-gap
    title:
      en: The finest screen is finer than the pumps' passage
      es: El claro de la rejilla más fina es menor que el paso de esfera
    clause: "6.3.3"
    severity: warning
    for: pump
    when: service != "potable" and not screw
    require: >-
      screen.bar_spacing < pump.solids_passage or given(screen.second) and screen.second.type != "none" and
      screen.second.bar_spacing < pump.solids_passage
    remedy:
      en: Use a finer screen.
      es: Use una rejilla más fina.
    examples:
      given: {pump.solids_passage: 75 mm}
      pass: {screen.bar_spacing: 25 mm}
      fail_at_limit: {screen.bar_spacing: 75 mm}
      fail: {screen.bar_spacing: 100 mm}
      undetermined: {}

  - id: screen-channels
    title:
      en: A shared chamber has three screen channels
      es: La cámara común tiene tres canales con rejillas
    clause: "6.3.4.4"
    severity: advice
    when: service != "potable" and station.units > 1
    require: declared.three_screen_channels
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.three_screen_channels: yes}
      fail: {declared.three_screen_channels: no}
      undetermined: {}

  - id: approach-velocity
    title:
      en: The approach to a trench well is slow enough
      es: La velocidad de aproximación al cárcamo con canal es baja
    clause: "6.3.5"
    severity: warning
    when: trench
    limits: {wet: 1.2 m/s, dry: 0.9 m/s}
    require: wet_well.greatest_inlet_velocity <= (dry if dry_well else wet)
    remedy:
      en: Use a wider inlet.
      es: Use un conducto de llegada mayor.
    examples:
      given: {declared.well_layout: trench, wet_well.inlet_diameter: 300 mm, wet_well.inlet_slope: 0.1 %,
          wet_well.inlet_manning: 0.013}
      pass: {}
      pass_at_limit:
        - {inflow.max: 84.823 L/s}
        - {inflow.max: 63.617 L/s, pump.installation: flooded}
      fail: {inflow.max: 100 L/s}
      undetermined: {wet_well.inlet_slope: null}

  - id: straight-inlet
    title:
      en: The inlet runs straight before the well
      es: El tubo de llegada es recto antes del cárcamo
    clause: 6.3.5, 6.3.6
    severity: warning
    when: trench or given(wet_well.diameter)
    limits: {to_trench: 8, to_round: 5}
    require: declared.inlet_straight_run >= (to_trench if trench else to_round) * wet_well.inlet_diameter
    remedy:
      en: Move the last fitting upstream.
      es: Aleje el último accesorio.
    examples:
      given: {wet_well: {diameter: 3 m, inlet_diameter: 300 mm}}
      pass: {declared.inlet_straight_run: 5 m}
      pass_at_limit:
        - {declared.inlet_straight_run: 1.5 m}
        - {declared.inlet_straight_run: 2.4 m, declared.well_layout: trench}
      fail: {declared.inlet_straight_run: 1 m}
      undetermined: {}

  - id: intake-velocity
    title:
      en: A submersible's intake in a trench is slow enough
      es: La velocidad en la boquilla de una bomba sumergida en el canal es baja
    clause: "6.3.5"
    severity: warning
    for: pump
    when: trench and foul and pump.installation == "submersible"
    limits: {most: 1.7 m/s}
    require: pump.intake_velocity <= most
    remedy:
      en: Fit a wider nozzle.
      es: Instale una boquilla mayor.
    examples:
      given: {declared.well_layout: trench}
      pass: {pump.intake_diameter: 300 mm}
      pass_at_limit: {pump.intake_diameter: 211.99 mm}
      fail: {pump.intake_diameter: 150 mm}
      undetermined: {}

  - id: baffle
    title:
      en: The last pump of the trench has a baffle against rotation
      es: La última bomba del canal tiene deflector contra rotación
    clause: "6.3.5"
    severity: warning
    when: trench
    require: declared.anti_rotation_baffle
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {declared.well_layout: trench}
      pass: {declared.anti_rotation_baffle: yes}
      fail: {declared.anti_rotation_baffle: no}
      undetermined: {}

  - id: floor-clearance
    title:
      en: The bell stands at its proper height over the floor
      es: La campana está a la distancia adecuada del fondo
    clause: 6.3.5, 6.3.6, 6.3.7
    severity: advice
    for: pump
    when: not screw and (given(wet_well.diameter) or not plain)
    limits: {quarter: 0.25, least: 0.3, most: 0.5}
    require: >-
      (least if plain else quarter) * pump.intake_diameter <= pump.floor_clearance <= (least if cells else most) *
      pump.intake_diameter
    interpretation:
      en: A round well takes 0.3 to 0.5 bells, a trench 0.25 to 0.5, and a confined cell 0.25, accepted up to 0.3.
      es: >-
        El cárcamo circular pide de 0.3 a 0.5 diámetros; el de canal, de 0.25 a 0.5; y la celda confinada, 0.25, que
        se acepta hasta 0.3.
    remedy:
      en: Raise or lower the bell.
      es: Suba o baje la campana.
    examples:
      given: {wet_well: {diameter: 3 m, floor: 9 m}, pump.intake_diameter: 400 mm}
      pass: {pump.intake: 9.16 m}
      pass_at_limit:
        - {pump.intake: 9.12 m}
        - {pump.intake: 9.2 m}
        - {pump.intake: 9.1 m, declared.well_layout: confined_cells}
      fail: {pump.intake: 9.5 m}
      undetermined: {}

  - id: wall-clearance
    title:
      en: The bell is clear of the wall
      es: La campana guarda su distancia a la pared
    clause: "6.3.6"
    severity: warning
    for: pump
    when: not screw and given(wet_well.diameter)
    limits: {share: 0.25, least: 100 mm}
    require: pump.wall_clearance >= max(share * pump.intake_diameter, least)
    remedy:
      en: Move the pump.
      es: Reubique la bomba.
    examples:
      given: {wet_well: {diameter: 3 m}, pump.intake_diameter: 300 mm}
      pass: {pump.wall_clearance: 0.3 m}
      pass_at_limit:
        - {pump.wall_clearance: 100 mm}
        - {pump.wall_clearance: 200 mm, pump.intake_diameter: 800 mm}
      fail: {pump.wall_clearance: 80 mm}
      undetermined: {}

  - id: pump-clearance
    title:
      en: The bells are clear of each other
      es: Las campanas guardan su distancia entre sí
    clause: "6.3.6"
    severity: warning
    for: pump
    when: not screw and given(wet_well.diameter) and station.units > 1
    limits: {share: 0.25, least: 100 mm}
    require: pump.pump_clearance >= max(share * pump.intake_diameter, least)
    remedy:
      en: Move the pump.
      es: Reubique la bomba.
    examples:
      given: {wet_well: {diameter: 3 m}, pump.intake_diameter: 300 mm}
      pass: {pump.pump_clearance: 0.3 m}
      pass_at_limit:
        - {pump.pump_clearance: 100 mm}
        - {pump.pump_clearance: 200 mm, pump.intake_diameter: 800 mm}
      fail: {pump.pump_clearance: 80 mm}
      undetermined: {}

  - id: round-well
    title:
      en: The inlet is radial, and the floor slopes to the pumps
      es: La llegada es radial y el fondo tiene pendiente hacia las bombas
    clause: "6.3.6"
    severity: warning
    when: given(wet_well.diameter)
    require: declared.radial_inlet_and_sloped_floor
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {wet_well: {diameter: 3 m}}
      pass: {declared.radial_inlet_and_sloped_floor: yes}
      fail: {declared.radial_inlet_and_sloped_floor: no}
      undetermined: {}

  - id: cells
    title:
      en: Each cell is 1.5 to 2 bells wide and 2 deep, with a cone under the suction
      es: Cada celda mide de 1.5 a 2 diámetros de ancho y 2 de fondo, con un cono bajo la succión
    clause: "6.3.7"
    severity: warning
    when: cells
    require: declared.cell_proportions
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {declared.well_layout: confined_cells}
      pass: {declared.cell_proportions: yes}
      fail: {declared.cell_proportions: no}
      undetermined: {}

  - id: sediment
    title:
      en: A rectangular well has a way to clear its solids
      es: El cárcamo rectangular tiene un medio para controlar los sedimentos
    clause: "6.3.7"
    severity: advice
    when: service != "potable" and given(wet_well.length)
    require: declared.sediment_control
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {wet_well: {length: 4 m, width: 2 m, floor: 9 m}}
      pass: {declared.sediment_control: yes}
      fail: {declared.sediment_control: no}
      undetermined: {}

  - id: bay-velocity
    title:
      en: A bay two bells wide is slow enough
      es: La velocidad en una cámara de dos campanas de ancho es baja
    clause:
      en: table 6.1, step 8
      es: tabla 6.1, paso 8
    severity: advice
    for: pump
    when: not screw and given(wet_well.length)
    limits: {most: 0.5 m/s}
    require: pump.bay_velocity <= most
    remedy:
      en: Raise the stop level, or widen the bay.
      es: Suba el nivel de paro o ensanche la cámara.
    examples:
      given: {wet_well: {length: 4 m, width: 2 m, floor: 9 m}, pump.intake_diameter: 200 mm}
      pass: {}
      pass_at_limit: {control.stop: 9.3 m}
      fail: {control.stop: 9.2 m}
      undetermined: {pump.intake_diameter: null}

  - id: model-test
    title:
      en: A large well was tried on a physical model
      es: El cárcamo grande se estudió en modelo físico
    clause: 6.3.4.1, 6.5
    severity: warning
    when: any(pump.capacity >= large)
    limits: {large: 1.5 m3/s}
    require: declared.model_tested
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {pump.flow: 2 m3/s}
      pass: {declared.model_tested: yes}
      fail: {declared.model_tested: no}
      undetermined: {}
