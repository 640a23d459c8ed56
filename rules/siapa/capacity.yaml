rules:
  - id: design-period
    title:
      en: The civil works are designed for long enough
      es: La obra civil tiene un periodo de diseño suficiente
    clause: "13.2.1"
    severity: error
    limits: {shortest: 20 years}
    require: design_period >= shortest
    remedy:
      en: Design the civil works for a longer period. The pumps may be added in stages.
      es: Diseñe la obra civil para un periodo mayor. Los equipos pueden instalarse por etapas.
    examples:
      pass: {}
      pass_at_limit: {design_period: 20 years}
      fail: {design_period: 15 years}
      undetermined: {design_period: null}

  - id: motor-power
    title:
      en: The motor covers the theoretical power
      es: El motor cubre la potencia teórica
    clause: "13.2.3"
    severity: error
    for: pump
    limits: {small: 2 in, large: 150 mm, small_pump: 50 %, medium_pump: 75 %, large_pump: 80 %}
    require: >-
      pump.motor_power >= pump.theoretical_power and (not piped_discharge or pump.efficiency_from_curve or
      pump.motor_power >= pump.theoretical_power * pump.highest_efficiency / (large_pump if pump.suction_nozzle >= large
      else medium_pump if pump.suction_nozzle > small else small_pump))
    interpretation:
      en: The efficiency counts only up to the top of the range for the pump's size, unless the maker's curve gives it.
      es: >-
        La eficiencia cuenta solo hasta el tope del intervalo para el tamaño de la bomba, salvo que la dé la curva del
        fabricante.
    remedy:
      en: Choose a larger motor.
      es: Elija un motor de mayor potencia.
    examples:
      pass: {}
      pass_at_limit: {pump.motor_power: 25 HP}
      fail:
        - {pump.motor_power: 20 HP}
        - {pump.suction_nozzle: 1.5 in}
      undetermined: {pump.efficiency: null}

  - id: efficiency-range
    title:
      en: The efficiency assumed suits the size of the pump
      es: La eficiencia supuesta corresponde al tamaño de la bomba
    clause: "13.2.3"
    severity: warning
    for: pump
    when: piped_discharge
    limits: {small: 2 in, large: 150 mm, small_pump: 50 %, medium_pump: 75 %, large_pump: 80 %}
    require: >-
      pump.highest_efficiency <= (large_pump if pump.suction_nozzle >= large else medium_pump if pump.suction_nozzle >
      small else small_pump)
    interpretation:
      en: >-
        Only the top of each range is judged, since a hopeful efficiency gives too small a motor. A 2 in suction is
        small; 6 in, or DN 150, is large.
      es: >-
        Solo se revisa el tope de cada intervalo, pues una eficiencia optimista da un motor chico. Una succión de 2
        pulg es chica; una de 6 pulg, o DN 150, es grande.
    remedy:
      en: Size the motor with a lower efficiency, or support the figure with the maker's test.
      es: Calcule el motor con una eficiencia menor, o respalde el dato con la prueba del fabricante.
    examples:
      pass:
        - {pump.efficiency: 70 %}
        - {pump.efficiency: 45 %, pump.suction_nozzle: null}
      pass_at_limit:
        - {}
        - {pump.efficiency: 80 %, pump.suction_nozzle: 6 in}
        - {pump.efficiency: 50 %, pump.suction_nozzle: 2 in}
      fail:
        - {pump.efficiency: 78 %}
        - {pump.suction_nozzle: 2 in}
      undetermined: {pump.suction_nozzle: null}

  - id: pump-count
    title:
      en: There are enough pumps
      es: Hay suficientes bombas
    clause: "13.2.6"
    severity: error
    limits: {fewest: 2}
    require: station.units >= fewest
    remedy:
      en: Add a standby pump.
      es: Agregue una bomba de reserva.
    examples:
      pass: {pump.standby: 2}
      pass_at_limit: {}
      fail: {pump.standby: 0}
      undetermined: {pump.standby: unknown}

  - id: firm-capacity
    title:
      en: The design flow is met with the largest pump out of service
      es: El gasto de diseño se cubre con la bomba mayor fuera de servicio
    clause: "13.2.6"
    severity: error
    require: capacity.firm >= capacity.needed
    interpretation:
      en: >-
        The text asks for two pumps at 100 % each, and also accepts three at 50 %. Both meet the design flow with the
        largest unit out, which is what we check. The design flow is the maximum inflow.
      es: >-
        El texto pide dos bombas para el 100 % cada una, y admite también tres para el 50 %. Ambos arreglos cubren el
        gasto de diseño sin la unidad mayor, y eso es lo que se revisa. El gasto de diseño es el máximo de llegada.
    remedy:
      en: Add a standby pump, or choose larger pumps.
      es: Agregue una bomba de reserva o elija bombas de mayor gasto.
    examples:
      pass: {}
      pass_at_limit:
        - {pump.flow: 60 L/s}
        - {pump.flow: 30 L/s, pump.duty: 2}
      fail:
        - {pump.flow: 50 L/s}
        - {pump.standby: 0, pump.duty: 2, pump.flow: 30 L/s}
      undetermined:
        - {inflow.max: null}
        - {pump.standby: unknown}

  - id: installed-capacity
    title:
      en: The installed capacity has the least advisable reserve
      es: La capacidad instalada tiene la reserva mínima conveniente
    clause: "13.2.6"
    severity: warning
    limits: {share: 150 %}
    require: capacity.installed >= share * capacity.needed
    remedy:
      en: Add a pump, or choose larger pumps.
      es: Agregue una bomba o elija bombas de mayor gasto.
    examples:
      pass: {}
      pass_at_limit: {pump.flow: 45 L/s}
      fail: {pump.flow: 40 L/s}
      undetermined: {pump.flow: null}

  - id: full-reserve
    title:
      en: The installed capacity has a full reserve
      es: La capacidad instalada tiene reserva completa
    clause: "13.2.6"
    severity: advice
    limits: {share: 200 %}
    require: capacity.installed >= share * capacity.needed
    remedy:
      en: Consider a further pump, above all for a large population.
      es: Considere una bomba más, sobre todo para una población grande.
    examples:
      pass: {}
      pass_at_limit: {pump.flow: 60 L/s}
      fail: {pump.flow: 45 L/s}
      undetermined: {pump.flow: null}

  - id: paired-pumps
    title:
      en: Pumps of each size come in pairs, and alternate
      es: Hay dos bombas de cada capacidad, que se alternan
    clause: "13.6"
    severity: advice
    for: pump
    limits: {fewest: 2}
    require: pump.like_units >= fewest and control.alternating
    remedy:
      en: Consider two units of this size, taking turns.
      es: Considere dos unidades de esta capacidad, con operación alternada.
    examples:
      pass: {control.alternating: yes, pump.standby: 2}
      pass_at_limit: {control.alternating: yes}
      fail:
        - {}
        - {control.alternating: yes, pump.standby: 0}
      undetermined: {control.alternating: null}
