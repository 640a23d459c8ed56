# A label decides which rules apply, so one that the levels or the machine contradict is an error.

rules:
  - id: installation
    title:
      en: The pump's installation agrees with its level
      es: La instalación de la bomba corresponde a su cota
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    for: pump
    when: given(pump.suction_lift) and given(pump.installation) and pump.installation != "screw"
    require: pump.suction_lift >= 0 if pump.installation == "suction_lift" else pump.suction_lift <= 0
    remedy:
      en: >-
        A pump above the stop level has a suction lift; one below it is flooded, or stands in the water. Correct the
        installation or the levels.
      es: >-
        Una bomba sobre el nivel de paro tiene altura de succión; bajo él, tiene carga de succión o está sumergida.
        Corrija la instalación o las cotas.
    examples:
      pass:
        - {pump.axis: 9.5 m}
        - {pump.axis: 12 m, pump.installation: suction_lift}
      pass_at_limit: {pump.axis: 10 m}
      fail:
        - {pump.axis: 14 m, pump.installation: flooded}
        - {pump.axis: 11 m}
        - {pump.axis: 8 m, pump.installation: suction_lift}
      not_applicable: {}

  - id: screw
    title:
      en: A screw pump has nothing that only a centrifugal pump has
      es: La bomba de tornillo no tiene nada propio de una centrífuga
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    for: pump
    when: given(pump.installation) and pump.installation == "screw"
    require: >-
      not (given(pump.curve) or given(pump.npsh_required) or given(pump.suction_nozzle) or
      given(pump.discharge_nozzle) or given(force_main.length))
    remedy:
      en: A screw lifts in an open trough, with no nozzles and no force main. Correct the installation.
      es: Un tornillo eleva en canal abierto, sin succión, descarga ni línea de impulsión. Corrija la instalación.
    examples:
      given: {pump.installation: screw}
      pass: {force_main.segments: []}
      fail: {}
      not_applicable: {pump.installation: submersible}

  - id: constant-flow
    title:
      en: A well said to store nothing has pumps that can follow its inflow
      es: El cárcamo declarado de flujo constante tiene bombas que pueden seguir al gasto de llegada
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    when: given(wet_well.constant_flow) and wet_well.constant_flow
    limits: {share: 90 %}
    require: >-
      all(inflow.min >= share * pump.duty_flow) or all(given(pump.installation) and pump.installation == "screw") or
      (service == "potable" and not given(control.start)) or ((given(control.variable_speed) or not
      given(control.start) or station.on_drives) and (station.on_drives or control.variable_speed) and
      all(not station.on_drives or inflow.min >= share * pump.flow_at_min_speed))
    interpretation:
      en: Potable water with no start level is taken to come from a reservoir or a main.
      es: El agua potable sin nivel de arranque se supone tomada de un depósito o de una línea.
    remedy:
      en: >-
        A pump that gives more than comes in, even at its least speed, must start and stop. Remove constant flow, so
        that its cycles are checked.
      es: >-
        Una bomba que da más de lo que llega, aun a su velocidad mínima, tiene que arrancar y parar. Quite el flujo
        constante para que se revisen sus ciclos.
    examples:
      given: {wet_well.constant_flow: yes}
      pass:
        - {control.variable_speed: yes, pump.min_speed: 10 %, pump.curve: [[0 L/s, 40 m], [150 L/s, 5 m]]}
        - {service: potable, control.start: null}
      pass_at_limit: {inflow: {min: 67.5 L/s}}
      fail: {}
      undetermined: [{control.start: null}, {control.variable_speed: yes}]
      not_applicable: {wet_well.constant_flow: no}

  - id: service
    title:
      en: The service agrees with where the inflow comes from
      es: El servicio corresponde al origen del gasto
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    when: service in ["storm", "potable"]
    require: >-
      not given(inflow.population) if service == "storm" else not (given(inflow.runoff) or
      given(inflow.population.return_factor) and inflow.population.return_factor < 1)
    remedy:
      en: Water that returns from a population is sewage, or combined with rain. Correct the service.
      es: El agua que aporta una población es residual, o combinada si lleva lluvia. Corrija el servicio.
    examples:
      pass: {service: storm}
      fail_at_limit: {service: potable, inflow.population.return_factor: 0.9995}
      fail:
        - {service: storm, inflow.population.people: 900}
        - {service: potable, inflow.population.return_factor: 0.8}
      not_applicable: {}

  - id: system
    title:
      en: The kind of system agrees with what the spec describes
      es: El tipo de sistema corresponde a lo que describe la ficha
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    when: system != "wet_well"
    require: >-
      (given(building) or not (given(wet_well) and given(inflow))) and (system == "constant_pressure" or not
      given(tank.stages))
    remedy:
      en: A well with an inflow is a wet well, and a tank with stages is a constant-pressure set. Correct the system.
      es: >-
        Un cárcamo con gasto de llegada es un cárcamo, y un tanque con etapas es un equipo de presión constante.
        Corrija el sistema.
    examples:
      given: {service: potable, system: lift}
      pass: {wet_well: null}
      fail:
        - {}
        - {wet_well: null, system: hydropneumatic, tank.stages: {cut_in: 2 bar, cut_out: 3 bar}}
      not_applicable: {system: null}
