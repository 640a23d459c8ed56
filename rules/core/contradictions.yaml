rules:
  - id: rated-npsh
    title:
      en: The rated NPSH is not clearly over the curve's
      es: La NPSH nominal no es claramente mayor que la de la curva
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    for: pump
    when: given(pump.npsh_required) and given(pump.curve_npsh)
    limits: {share: 125 %}
    require: pump.npsh_required <= share * pump.curve_npsh
    remedy:
      en: "Correct the figure or the curve: the rules use the curve."
      es: "Corrija la cifra o la curva: las reglas usan la curva."
    examples:
      given: {pump.curve: [[0 L/s, 18 m, 0 %, 2 m], [75 L/s, 13 m, 70 %, 4 m], [120 L/s, 6 m, 55 %, 7 m]]}
      pass: {pump.npsh_required: 4 m}
      pass_at_limit: {pump.npsh_required: 5 m}
      fail: {pump.npsh_required: 12 m}
      not_applicable: {}

  - id: rated-efficiency
    title:
      en: The rated efficiency is not clearly under the curve's
      es: La eficiencia nominal no es claramente menor que la de la curva
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    for: pump
    when: given(pump.efficiency) and given(pump.curve_efficiency)
    limits: {share: 80 %}
    require: pump.efficiency >= share * pump.curve_efficiency
    remedy:
      en: "Correct the figure or the curve: the rules use the curve."
      es: "Corrija la cifra o la curva: las reglas usan la curva."
    examples:
      given: {pump.curve: [[0 L/s, 18 m, 0 %, 2 m], [75 L/s, 13 m, 70 %, 4 m], [120 L/s, 6 m, 55 %, 7 m]]}
      pass: {pump.efficiency: 70 %}
      pass_at_limit: {pump.efficiency: 56 %}
      fail: {pump.efficiency: 30 %}
      not_applicable: {}

  - id: measured-current
    title:
      en: The measured current is not far over the plate's
      es: La corriente medida no excede por mucho la de placa
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    for: pump
    when: given(pump.measured.currents) and given(pump.nameplate.current)
    limits: {share: 125 %}
    require: pump.mean_current <= share * pump.nameplate.current
    remedy:
      en: Find why the motor is overloaded, or correct the readings.
      es: Averigüe por qué está sobrecargado el motor, o corrija las lecturas.
    examples:
      given: {pump.nameplate.current: 32 A}
      pass: {pump.measured.currents: 30 A}
      pass_at_limit: {pump.measured.currents: 40 A}
      fail: {pump.measured.currents: 81 A}
      not_applicable: {}

  - id: inlet-above-floor
    title:
      en: The inlet is not under the floor
      es: El tubo de llegada no queda bajo el fondo
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    when: given(wet_well.inlet_invert) and given(wet_well.floor)
    require: wet_well.inlet_invert >= wet_well.floor
    remedy:
      en: Check the levels and their datum.
      es: Revise las cotas y su banco de nivel.
    examples:
      pass: {wet_well.inlet_invert: 13 m}
      pass_at_limit: {wet_well.inlet_invert: 9 m}
      fail: {wet_well.inlet_invert: 5 m}
      not_applicable: {}

  - id: crest-on-main
    title:
      en: The high point lies on the main
      es: El punto alto está sobre la línea
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    when: given(force_main.high_point_distance) and given(force_main.length)
    require: force_main.high_point_distance <= force_main.length
    remedy:
      en: Correct the distance, or add the segments that are missing.
      es: Corrija la distancia o agregue los tramos que faltan.
    examples:
      given: {force_main.high_point: 21 m}
      pass: {force_main.high_point_distance: 100 m}
      pass_at_limit: {force_main.high_point_distance: 500 m}
      fail: {force_main.high_point_distance: 5000 m}
      not_applicable: {}

  - id: fixture-height
    title:
      en: A pressure set's pipes rise no higher than its worst fixture
      es: Las tuberías del equipo de presión no suben más que el mueble más desfavorable
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    when: >-
      system in ["hydropneumatic", "constant_pressure"] and given(building.worst_fixture.height) and
      given(control.stop) and (given(force_main.outlet) or given(force_main.high_point))
    limits: {slack: 5 m}
    require: >-
      (not given(force_main.outlet) or force_main.outlet - control.lowest_stop <= building.worst_fixture.height +
      slack) and (not given(force_main.high_point) or force_main.high_point - control.lowest_stop <=
      building.worst_fixture.height + building.worst_fixture.pressure + slack)
    remedy:
      en: Correct the height of the worst fixture, or the levels of the main.
      es: Corrija la altura del mueble más desfavorable o las cotas de la línea.
    examples:
      given: {service: potable, system: hydropneumatic}
      pass: {building.worst_fixture.height: 10 m}
      pass_at_limit: {building.worst_fixture.height: 5 m}
      fail: {building.worst_fixture.height: 2 m}
      not_applicable: {}

  - id: riser-height
    title:
      en: With no booster, the riser reaches the worst fixture
      es: Sin refuerzo, la columna de impulsión llega al mueble más desfavorable
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    when: >-
      system == "lift" and given(building.worst_fixture.height) and given(head.geometric) and not
      (given(elevated_tank.booster) and elevated_tank.booster)
    require: force_main.outlet - control.lowest_stop >= building.worst_fixture.height
    remedy:
      en: Correct the outlet or the height of the fixture, or give the booster.
      es: Corrija la descarga o la altura del mueble, o indique el refuerzo.
    examples:
      given: {service: potable, system: lift}
      pass: {building.worst_fixture.height: 5 m}
      pass_at_limit: {building.worst_fixture.height: 10 m}
      fail: {building.worst_fixture.height: 25 m}
      not_applicable: {}

  - id: reserve-fits
    title:
      en: The elevated tank can hold its fire reserve
      es: La reserva contra incendio cabe en el tanque elevado
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: warning
    when: given(elevated_tank.volume) and given(elevated_tank.fire_reserve)
    require: elevated_tank.volume >= elevated_tank.fire_reserve
    remedy:
      en: Enlarge the tank, unless the reserve is kept in the cistern.
      es: Amplíe el tanque, salvo que la reserva se guarde en la cisterna.
    examples:
      given: {service: potable, system: lift, elevated_tank.fire_reserve: 8 m3}
      pass: {elevated_tank.volume: 20 m3}
      pass_at_limit: {elevated_tank.volume: 8 m3}
      fail: {elevated_tank.volume: 1 m3}
      not_applicable: {elevated_tank.volume: null}

  - id: outfall-falls
    title:
      en: The outfall runs downhill
      es: El desalojo por gravedad tiene carga
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    when: given(outfall.box_level) and given(outfall.receiving_level)
    require: outfall.box_level > outfall.receiving_level
    remedy:
      en: Raise the discharge box.
      es: Eleve la caja de descarga.
    examples:
      given: {outfall.box_level: 20 m}
      pass: {outfall.receiving_level: 18 m}
      fail_at_limit: {outfall.receiving_level: 20 m}
      fail: {outfall.receiving_level: 22 m}
      not_applicable: {}

  - id: wall-carries-rating
    title:
      en: A plastic pipe's rating suits its wall
      es: La clase de un tubo de plástico corresponde a su espesor
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    for: segment
    when: given(segment.pressure_rating) and given(segment.strongest_rating)
    limits: {share: 105 %}
    require: segment.pressure_rating <= share * segment.strongest_rating
    remedy:
      en: "Correct the class or the ratio: no grade of the material gives both."
      es: "Corrija la clase o la relación de dimensiones: ningún grado del material da ambas."
    examples:
      given: {segment.diameter: null}
      pass: {segment.pipe: PE 250 mm SDR 17 PN 10}
      pass_at_limit: {segment.pipe: PE 250 mm SDR 17, segment.pressure_rating: 10.57 bar}
      fail:
        - {segment.pipe: PE 250 mm SDR 26 PN 16}
        - {segment.pipe: PVC 250 mm SDR 41 C-15}
      not_applicable: {}

  - id: stated-loss
    title:
      en: A segment's stated loss is one that its pipe can have
      es: La pérdida indicada de un tramo es posible con su tubo
    clause:
      en: Typed figures and labels
      es: Cifras y etiquetas indicadas
    severity: error
    for: segment
    when: given(segment.head_loss) and given(segment.smooth_loss)
    limits: {share: 80 %}
    require: segment.head_loss >= share * segment.smooth_loss
    remedy:
      en: Correct the loss, or the flow at which it is known.
      es: Corrija la pérdida, o el gasto con el que se conoce.
    examples:
      given: {segment.hazen_williams: null, segment.at_flow: 75 L/s}
      pass: {segment.head_loss: 2 m}
      pass_at_limit: {segment.head_loss: 1.0955 m}
      fail: {segment.head_loss: 0.2 m}
      not_applicable: {}
