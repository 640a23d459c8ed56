when: wet_well.stores

rules:
  - id: two-chamber-cycle
    title:
      en: The well of a two-chamber station keeps the pumps from starting often
      es: El cárcamo de una estación de dos cámaras evita arranques frecuentes
    clause: "13.4"
    severity: error
    when: dry_well
    limits: {shortest: 15 min}
    require: cycle.shortest >= shortest
    remedy:
      en: Enlarge the useful volume.
      es: Aumente el volumen útil.
    examples:
      pass: {}
      pass_at_limit: {control.start: 11.6875 m}
      fail: {control.start: 11.5 m}
      undetermined: {control.start: null}
      not_applicable: {pump.installation: submersible}

  - id: min-cycle
    title:
      en: The shortest pumping cycle is long enough
      es: El ciclo mínimo de bombeo dura lo suficiente
    clause: "13.6"
    severity: error
    limits: {shortest: 10 min, large: 150 mm, large_motor: 75 kW}
    require: >-
      cycle.shortest >= (shortest / 2 if alternating_pair and all(pump.suction_nozzle < large and pump.motor_power <=
      large_motor) else shortest)
    interpretation:
      en: >-
        A small station with two identical pumps that alternate, one of them standby, may halve the cycle. We take
        small to mean that its pumps are not large.
      es: >-
        Una estación pequeña con dos bombas idénticas alternadas, una de reserva, puede reducir el ciclo a la mitad.
        Se entiende por pequeña la que no tiene bombas grandes.
    remedy:
      en: Enlarge the useful volume, or use smaller pumps.
      es: Aumente el volumen útil o use bombas de menor gasto.
    examples:
      pass: {}
      pass_at_limit:
        - {control.start: 11.125 m}
        - {control.start: 10.5625 m, control.alternating: yes}
      fail:
        - {control.start: 11 m}
        - {control.start: 11 m, control.alternating: yes, pump.suction_nozzle: 6 in}
        - {control.start: 11 m, control.alternating: yes, pump.standby: 2}
        - {control.start: 11 m, control.alternating: yes, pump.motor_power: 350 HP}
        - {control.start: 10.5 m, control.alternating: null}
      undetermined:
        - {control.start: null}
        - {control.start: 11 m, control.alternating: null}
        - {control.variable_speed: yes, control.start: 10.2 m}
      not_applicable: {wet_well.constant_flow: yes}

  - id: min-cycle-large
    title:
      en: The shortest cycle is long enough for large pumps
      es: El ciclo mínimo dura lo suficiente para bombas grandes
    clause: "13.6"
    severity: error
    when: >-
      any((pump.suction_nozzle >= large and (not given(pump.installation) or pump.installation != "screw")) or
      pump.motor_power > large_motor)
    limits: {shortest: 20 min, large: 150 mm, large_motor: 75 kW}
    require: all(pump.shortest_cycle >= shortest or pump.suction_nozzle < large and pump.motor_power <= large_motor)
    interpretation:
      en: >-
        Large means a suction nozzle of 6 in (DN 150) or more, as 13.2.3 classes pumps, or a motor over 75 kW, for
        which CONAGUA's manual asks for 20 min. Only the stages in which such a pump starts count.
      es: >-
        Es grande la bomba con succión de 6 pulg (DN 150) o más, según 13.2.3, o con motor de más de 75 kW, para el que
        el manual de CONAGUA pide 20 min. Solo cuentan las etapas en las que arranca una bomba así.
    remedy:
      en: Enlarge the useful volume, or use smaller pumps.
      es: Aumente el volumen útil o use bombas de menor gasto.
    examples:
      given: {pump.suction_nozzle: 6 in}
      pass:
        - {control.start: 12.5 m}
        - {control.start: 12.5 m, pump.suction_nozzle: null}
        - wet_well.area: 25 m2
          control: {stop: [10 m, 10.3 m], start: [10.2 m, 12.5 m], alternating: yes}
          inflow: {min: 10 L/s, max: 150 L/s}
          pumps:
            - {id: S, standby: 1, flow: 20 L/s, motor_power: 7.5 HP, suction_nozzle: 4 in}
            - {id: L, standby: 1, flow: 150 L/s, motor_power: 50 HP, suction_nozzle: 8 in}
      pass_at_limit: {control.start: 12.25 m}
      fail:
        - {}
        - {pump.suction_nozzle: 150 mm}
        - {pump.suction_nozzle: 5 in, pump.motor_power: 350 HP}
      undetermined: {pump.suction_nozzle: null}
      not_applicable: {pump.suction_nozzle: 4 in}

  - id: preferred-cycle
    title:
      en: The shortest cycle reaches the recommended time
      es: El ciclo mínimo alcanza la duración recomendable
    clause: "13.6"
    severity: advice
    limits: {shortest: 15 min, large: 150 mm, large_motor: 75 kW}
    require: >-
      cycle.shortest >= (shortest / 2 if alternating_pair and all(pump.suction_nozzle < large and pump.motor_power <=
      large_motor) else shortest)
    interpretation:
      en: A small station with an alternating pair has the same credit as for the least cycle.
      es: Una estación pequeña con dos bombas alternadas tiene la misma reducción que en el ciclo mínimo.
    remedy:
      en: Consider a larger useful volume.
      es: Considere un volumen útil mayor.
    examples:
      pass:
        - {}
        - {control.start: 11 m, control.alternating: yes}
      pass_at_limit: {control.start: 11.6875 m}
      fail: {control.start: 11.5 m}
      undetermined: {control.start: null}

  - id: retention
    title:
      en: Sewage does not stand too long in the well
      es: Las aguas negras no se retienen demasiado en el cárcamo
    clause: "13.7"
    severity: error
    when: foul
    limits: {longest: 30 min}
    require: cycle.idle_at_min <= longest
    rationale:
      en: Standing sewage settles and turns septic; 13.6 gives the same limit.
      es: Las aguas negras retenidas sedimentan y se vuelven sépticas; 13.6 da el mismo límite.
    remedy:
      en: Reduce the useful volume, such as by lowering the lead pump's start level.
      es: Reduzca el volumen útil, por ejemplo bajando el nivel de arranque de la bomba guía.
    examples:
      pass: {}
      pass_at_limit: {control.start: 12.7 m}
      fail:
        - {control.start: 13 m}
        - {inflow.min: 0 L/s}
      undetermined: {inflow.min: null}
      not_applicable: {service: storm}

  - id: min-run-time
    title:
      en: The pump runs long enough at minimum inflow
      es: La bomba funciona lo suficiente con gasto mínimo
    clause: "13.7"
    severity: error
    limits: {shortest: 3 min}
    require: cycle.run_at_min >= shortest
    interpretation:
      en: "The table gives 3 to 5 min. We read that as a floor: 3 min is required, and 5 min advised."
      es: "La tabla da de 3 a 5 min. Se interpreta como un mínimo: se exigen 3 min y se recomiendan 5."
    remedy:
      en: Enlarge the useful volume, or use a smaller lead pump.
      es: Aumente el volumen útil o use una bomba guía de menor gasto.
    examples:
      pass: {}
      pass_at_limit: {control.start: 11.08 m}
      fail:
        - {control.start: 11 m}
        - {pump.flow: 10 L/s}
      undetermined: {inflow.min: null}

  - id: preferred-run-time
    title:
      en: The run at minimum inflow reaches the top of the range
      es: El funcionamiento con gasto mínimo alcanza el valor alto del intervalo
    clause: "13.7"
    severity: advice
    limits: {shortest: 5 min}
    require: cycle.run_at_min >= shortest
    remedy:
      en: Consider a larger useful volume.
      es: Considere un volumen útil mayor.
    examples:
      pass: {control.start: 12 m}
      pass_at_limit: {}
      fail: {control.start: 11.5 m}
      undetermined: {inflow.min: null}

  - id: starts-per-hour
    title:
      en: The pumps do not cycle too often
      es: Las bombas no hacen demasiados ciclos por hora
    clause: "13.7"
    severity: error
    limits: {most: 12/h}
    require: cycle.max_starts <= most
    interpretation:
      en: >-
        The table names maximum inflow. We judge the worst inflow, as 13.6 does, since a pump matched to the peak
        barely cycles at the peak.
      es: >-
        La tabla menciona el flujo máximo. Se revisa el gasto más desfavorable, como en 13.6, pues una bomba ajustada
        al máximo casi no hace ciclos con él.
    remedy:
      en: Enlarge the useful volume, or use smaller pumps.
      es: Aumente el volumen útil o use bombas de menor gasto.
    examples:
      pass: {}
      pass_at_limit: {control.start: 10.5625 m}
      fail: {control.start: 10.5 m}
      undetermined: {pump.flow: null}
