declared:
  - id: suction_valves
    ask:
      en: Pumps in a dry well have valves in their suction pipes
      es: Las bombas en cámara seca tienen válvulas en la succión
  - id: priming_device
    ask:
      en: Pumps above the well have a priming device
      es: Las bombas situadas sobre el pozo tienen dispositivo de cebado

rules:
  - id: time-between-starts
    title:
      en: Each pump has enough time between starts, at any inflow
      es: Cada bomba tiene tiempo suficiente entre arranques, con cualquier gasto
    clause: "3"
    severity: error
    for: pump
    when: wet_well.stores
    limits: {shortest: 5 min}
    require: pump.max_starts < 1 / shortest
    interpretation:
      en: The text speaks of each pump's own cycle, so alternation counts where the spec states it.
      es: El texto habla del ciclo de cada bomba, por lo que cuenta la alternancia si la ficha la indica.
    remedy:
      en: Enlarge the useful volume.
      es: Aumente el volumen útil.
    examples:
      pass:
        - {}
        - {control.start: 10.5 m, control.alternating: yes}
      fail_at_limit: {control.start: 10.6 m}
      fail: {control.start: 10.5 m}
      undetermined:
        - {control.start: null}
        - {control.start: 10.5 m, control.alternating: null}

  - id: pump-flow
    title:
      en: The pumps deliver more than the inflow
      es: El gasto bombeado supera el afluente
    clause: "3"
    severity: error
    require: capacity.duty > inflow.max
    remedy:
      en: Choose larger pumps.
      es: Elija bombas de mayor gasto.
    examples:
      pass: {}
      fail_at_limit: {pump.flow: 60 L/s}
      fail: {pump.flow: 50 L/s}
      undetermined: {inflow.max: null}
      not_applicable: {service: storm}

  - id: residence
    title:
      en: Sewage does not stay too long in the well
      es: El líquido cloacal no permanece demasiado en la cámara
    clause: "3"
    severity: error
    when: wet_well.stores
    limits: {longest: 30 min}
    require: cycle.residence <= longest
    interpretation:
      en: >-
        The text says minimum residence where it means maximum. We judge the residence at minimum inflow, with the
        dead volume.
      es: >-
        El texto dice permanencia mínima donde quiere decir máxima. Se revisa la permanencia con gasto mínimo,
        incluido el volumen muerto.
    remedy:
      en: Reduce the useful volume or the dead volume.
      es: Reduzca el volumen útil o el volumen muerto.
    examples:
      pass: {}
      pass_at_limit: {wet_well.floor: 3.4 m}
      fail: {inflow.min: 5 L/s}
      undetermined: {wet_well.floor: null}

  - id: suction-valves
    title:
      en: Pumps in a dry well have valves in their suction pipes
      es: Las bombas en cámara seca tienen válvulas en la succión
    clause: "2"
    severity: error
    when: any(pump.installation == "flooded")
    require: declared.suction_valves
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      pass: {declared.suction_valves: yes}
      fail: {declared.suction_valves: no}
      undetermined: {declared.suction_valves: null}
      not_applicable: {pump.installation: submersible}

  - id: priming
    title:
      en: Pumps above the well have a priming device
      es: Las bombas situadas sobre el pozo tienen dispositivo de cebado
    clause: "2"
    severity: error
    when: any(pump.installation == "suction_lift" or pump.installation == "flooded" and pump.suction_lift > 0)
    require: declared.priming_device
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {pump.installation: suction_lift}
      pass: {declared.priming_device: yes}
      fail:
        - {declared.priming_device: no}
        - {declared.priming_device: no, pump.installation: flooded, pump.axis: 14 m, control.stop: 10 m}
      undetermined: {declared.priming_device: null}
