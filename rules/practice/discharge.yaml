rules:
  - id: outfall
    title:
      en: The outfall carries what the pumps deliver
      es: El desalojo conduce lo que entregan las bombas
    clause: "2.2.3"
    severity: warning
    when: given(outfall)
    require: outfall.capacity >= force_main.flow_max
    interpretation:
      en: Entrance and exit losses count, although the source leaves them out.
      es: Se cuentan las pérdidas de entrada y salida, aunque la fuente las omite.
    remedy:
      en: Raise the discharge box, or add a pipe.
      es: Sobreeleve la caja de descarga o agregue una tubería.
    examples:
      given:
        outfall: {box_level: 20 m, receiving_level: 19.5 m, pipes: {diameter: 300 mm, length: 50 m, manning: 0.012}}
      pass: {}
      pass_at_limit: {pump.flow: 90.6 L/s}
      fail:
        - {outfall.receiving_level: 19.9 m}
        - {outfall.receiving_level: 21 m}
        - control: {stop: 10 m, start: 12.5 m}
          force_main: {outlet: 14 m, segments: []}
          pumps:
            - id: B
              standby: 1
              installation: submersible
              discharge: {diameter: 300 mm, length: 10 m, hazen_williams: 120}
              curve: [{flow: 0 L/s, head: 7 m}, {flow: 80 L/s, head: 4 m}, {flow: 150 L/s, head: 1 m}]
      undetermined: {outfall.receiving_level: null}
      not_applicable: {outfall: null}

  - id: outfall-design-flow
    title:
      en: The outfall carries the design flow
      es: El desalojo conduce el gasto de diseño
    clause: "2.2.3"
    severity: warning
    when: given(outfall)
    require: outfall.capacity >= inflow.max
    remedy:
      en: Raise the discharge box, or add a pipe.
      es: Sobreeleve la caja de descarga o agregue una tubería.
    examples:
      given:
        outfall: {box_level: 20 m, receiving_level: 19.5 m, pipes: {diameter: 300 mm, length: 50 m, manning: 0.012}}
      pass: {}
      pass_at_limit: {inflow.max: 90.6 L/s}
      fail: {inflow.max: 120 L/s}
      undetermined: {inflow.max: null}

  - id: discharge-wall
    title:
      en: The discharge pipe's wall is thick enough
      es: La tubería de descarga tiene espesor suficiente
    clause: "4.1"
    severity: warning
    for: pump
    when: given(pump.discharge.wall_thickness) or given(pump.discharge.design_pressure)
    require: pump.discharge.wall_thickness >= pump.required_thickness
    remedy:
      en: Choose a thicker pipe.
      es: Elija una tubería de mayor espesor.
    examples:
      given:
        pump.discharge: {diameter: 300 mm, design_pressure: 1 MPa, allowable_stress: 100 MPa, joint_efficiency: 0.6, corrosion_allowance: 2 mm}
      pass: {pump.discharge.wall_thickness: 6 mm}
      pass_at_limit: {pump.discharge.wall_thickness: 4.522 mm}
      fail: {pump.discharge.wall_thickness: 4 mm}
      undetermined: {}
      not_applicable: {pump.discharge: null}

  - id: discharge-size
    title:
      en: The discharge pipe is as large as its design velocity asks
      es: La tubería de descarga tiene el diámetro que pide su velocidad de diseño
    clause: "4.1"
    severity: warning
    for: pump
    when: given(pump.discharge.design_velocity)
    require: pump.discharge.diameter >= pump.required_diameter
    remedy:
      en: Choose a larger pipe.
      es: Elija una tubería de mayor diámetro.
    examples:
      given: {pump.discharge.design_velocity: 2 m/s}
      pass: {pump.discharge.diameter: 250 mm}
      pass_at_limit: {pump.discharge.diameter: 218.6 mm}
      fail: {pump.discharge.diameter: 200 mm}
      undetermined: {}

  - id: main-wall
    title:
      en: The force main's wall is thick enough
      es: La línea de impulsión tiene espesor suficiente
    clause: "4.1"
    severity: warning
    for: segment
    when: given(segment.allowable_stress) or given(segment.design_pressure)
    require: segment.wall_thickness >= segment.required_thickness
    interpretation:
      en: A pipe that is bought by its pressure class is judged by that instead.
      es: Una tubería que se compra por clase de presión se revisa con su clase.
    remedy:
      en: Choose a thicker pipe.
      es: Elija una tubería de mayor espesor.
    examples:
      given:
        segment.design_pressure: 1 MPa
        segment.allowable_stress: 100 MPa
        segment.joint_efficiency: 0.6
        segment.corrosion_allowance: 2 mm
      pass: {segment.wall_thickness: 6 mm}
      pass_at_limit: {segment.wall_thickness: 4.522 mm}
      fail: {segment.wall_thickness: 4 mm}
      undetermined: {}

  - id: surge
    title:
      en: Working pressure plus surge is within the pipe's rating
      es: La presión de trabajo más el golpe de ariete no rebasa la nominal del tubo
    document:
      title:
        en: Joukowsky's equation for a sudden stop
        es: Ecuación de Joukowsky para un paro súbito
    severity: warning
    for: segment
    require: surge.peak_pressure <= segment.pressure_rating
    interpretation:
      en: >-
        This is a screen, not a transient analysis: it gives no credit for surge devices, and does not model a parted
        column.
      es: >-
        Es una revisión preliminar, no un análisis de transitorios: no considera dispositivos de protección ni la
        separación de columna.
    remedy:
      en: Choose a higher pressure class, or study the surge and control it.
      es: Elija una clase de presión mayor, o estudie el transitorio y contrólelo.
    examples:
      given: {segment.wave_speed: 400 m/s}
      pass: {segment.pressure_rating: 10 bar}
      pass_at_limit: {segment.pressure_rating: 538.7 kPa}
      fail: {segment.pressure_rating: 4 bar}
      undetermined: {}
      not_applicable: {force_main.segments: []}

  - id: scouring-velocity
    title:
      en: Sewage moves fast enough in the force main to keep it clean
      es: Las aguas negras llevan en la línea velocidad suficiente para no sedimentar
    clause: 23.10(g)
    document:
      title: New Jersey Administrative Code, 7:14A
    severity: warning
    when: foul and force_main.exists
    limits: {least: 2 ft/s}
    require: force_main.velocity_min >= least
    remedy:
      en: Use a narrower main, or a larger pump.
      es: Use una línea de menor diámetro o una bomba de mayor gasto.
    examples:
      pass: {}
      pass_at_limit: {pump.flow: 43.1 L/s}
      fail: {segment.diameter: 450 mm}
      undetermined:
        - {segment.diameter: null}
        - {control.variable_speed: yes}
