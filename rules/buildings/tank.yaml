when: pressure_tank

declared:
  - id: air_compressor
    ask:
      en: A compressor restores the air of a precharged tank with no separator
      es: Un compresor repone el aire del tanque precargado sin separador
  - id: air_loss_guard
    ask:
      en: A guard keeps the air in the tank during a power cut
      es: Un dispositivo impide la fuga del aire en un corte de energía
  - id: air_volume_control
    ask:
      en: An air-volume control restores the air of a plain tank
      es: Un control de volumen de aire repone el aire del tanque sin precarga

rules:
  - id: starts
    title:
      en: A large motor does not start too often
      es: El motor grande no arranca con demasiada frecuencia
    clause: "2.1"
    severity: error
    for: pump
    when: pump.motor_power >= large
    limits: {large: 10 HP, most: 20/h}
    require: pump.max_starts <= most
    interpretation:
      en: Starts are counted at the worst demand, which is half of the pump's flow.
      es: "Los arranques se cuentan con la demanda más desfavorable: la mitad del gasto de la bomba."
    remedy:
      en: Enlarge the tank, or precharge it.
      es: Aumente el tanque o precárguelo.
    examples:
      pass: {tank.volume: 120 gal}
      pass_at_limit: {tank.volume: 90 gal}
      fail: {tank.volume: 60 gal}
      undetermined: {tank.volume: null}
      not_applicable: {pump.motor_power: 5 HP}

  - id: run-time
    title:
      en: A large motor runs long enough at each start
      es: El motor grande trabaja lo suficiente en cada arranque
    clause: "2.1"
    severity: error
    for: pump
    when: pump.motor_power >= large
    limits: {large: 10 HP, shortest: 1 min}
    require: pump.shortest_run >= shortest
    remedy:
      en: Enlarge the tank, or precharge it.
      es: Aumente el tanque o precárguelo.
    examples:
      pass: {tank.volume: 150 gal}
      pass_at_limit: {}
      fail: {tank.separator: no}
      undetermined: {tank.separator: null}

  - id: small-run-time
    title:
      en: A small motor runs long enough at each start
      es: El motor pequeño trabaja lo suficiente en cada arranque
    clause: "3.1"
    severity: warning
    for: pump
    when: pump.motor_power < large
    limits: {large: 10 HP, shortest: 15 s}
    require: pump.shortest_run >= shortest
    remedy:
      en: Enlarge the tank, or precharge it.
      es: Aumente el tanque o precárguelo.
    examples:
      given: {pump.motor_power: 1 HP}
      pass: {}
      pass_at_limit: {tank.volume: 30 gal}
      fail: {tank.volume: 20 gal}
      undetermined: {site: null}

  - id: band
    title:
      en: The pressure band is near the usual one
      es: El diferencial de presión se acerca al usual
    clause: "2.1"
    severity: warning
    limits: {least: 15 psi, most: 25 psi}
    require: least <= tank.band <= most
    interpretation:
      en: The text works with 20 psi throughout; we take 5 psi either way as near it.
      es: El texto trabaja siempre con 20 psi; se admiten 5 psi de más o de menos.
    remedy:
      en: Set the cut-out about 20 psi above the cut-in.
      es: Ajuste el paro unos 20 psi por encima del arranque.
    examples:
      pass: {}
      pass_at_limit: {tank.cut_out: 55 psi}
      fail: {tank.cut_out: 38 psi}
      undetermined: {tank.cut_out: null}

  - id: reaches-cut-out
    title:
      en: The pump can reach its cut-out pressure
      es: La bomba alcanza su presión de paro
    clause: "2.1"
    severity: error
    for: pump
    require: >-
      pump.shutoff_head > pump.cut_out_head if given(pump.curve) else pump.head >= pump.cut_out_head or
      pump.shutoff_head > pump.cut_out_head
    remedy:
      en: Choose a pump of greater head, or lower the cut-out.
      es: Elija una bomba de mayor carga o baje la presión de paro.
    examples:
      given: {tank.height: 2 m, tank.cut_out: 35 mca}
      pass: {pump.curve: [{flow: 0 gpm, head: 45 m}, {flow: 80 gpm, head: 15 m}]}
      pass_at_limit: {pump.head: 37 m}
      fail: {pump.curve: [{flow: 0 gpm, head: 36 m}, {flow: 80 gpm, head: 15 m}]}
      undetermined: {pump.head: 30 m}

  - id: precharge
    title:
      en: The precharge is no higher than the cut-in
      es: La precarga no supera la presión de arranque
    clause: "2.1"
    severity: error
    when: tank.type != "plain"
    require: tank.precharge <= tank.cut_in
    interpretation:
      en: With staged pumps, the lead pump's cut-in is judged.
      es: Con bombas escalonadas se revisa la presión de arranque de la bomba guía.
    rationale:
      en: Otherwise the tank empties before the pump starts.
      es: De otro modo el tanque se vacía antes de que arranque la bomba.
    remedy:
      en: Lower the precharge.
      es: Reduzca la precarga.
    examples:
      pass: {tank.precharge: 28 psi}
      pass_at_limit:
        - {}
        - {system: constant_pressure, pump.duty: 2, tank.stages: {cut_in: 25 psi, cut_out: 45 psi}}
      fail: {tank.precharge: 35 psi}
      undetermined: {tank.cut_in: null}
      not_applicable: {tank.precharge: null, tank.separator: null}

  - id: precharge-near-cut-in
    title:
      en: The precharge is only just under the cut-in
      es: La precarga queda apenas por debajo de la presión de arranque
    clause: "2.1"
    severity: advice
    when: tank.type != "plain"
    limits: {share: 90 %}
    require: tank.precharge >= share * tank.cut_in
    interpretation:
      en: We take just under to mean within a tenth.
      es: Se entiende por apenas una diferencia de hasta la décima parte.
    remedy:
      en: Raise the precharge, and the same tank will deliver more.
      es: Aumente la precarga, y el mismo tanque entregará más agua.
    examples:
      pass: {}
      pass_at_limit: {tank.precharge: 27 psi}
      fail: {tank.precharge: 15 psi}
      undetermined: {tank.precharge: null}

  - id: air-compressor
    title:
      en: A compressor restores the air of a precharged tank with no separator
      es: Un compresor repone el aire del tanque precargado sin separador
    clause: "2.1"
    severity: error
    when: tank.type == "precharged"
    require: declared.air_compressor
    remedy:
      en: Add a compressor, or use a tank with a separator.
      es: Agregue un compresor o use un tanque con separador.
    examples:
      given: {tank.separator: no}
      pass: {declared.air_compressor: yes}
      fail: {declared.air_compressor: no}
      undetermined: {declared.air_compressor: null}
      not_applicable: {tank.separator: yes}

  - id: air-loss-guard
    title:
      en: A guard keeps the air in the tank during a power cut
      es: Un dispositivo impide la fuga del aire en un corte de energía
    clause: "2.1"
    severity: error
    when: tank.type == "precharged"
    require: declared.air_loss_guard
    remedy:
      en: Add a valve that shuts when power or pressure fails.
      es: Agregue una válvula que cierre al faltar la energía o la presión.
    examples:
      given: {tank.separator: no}
      pass: {declared.air_loss_guard: yes}
      fail: {declared.air_loss_guard: no}
      undetermined: {declared.air_loss_guard: null}

  - id: air-volume-control
    title:
      en: An air-volume control restores the air of a plain tank
      es: Un control de volumen de aire repone el aire del tanque sin precarga
    clause: "2.1"
    severity: error
    when: tank.type == "plain"
    require: declared.air_volume_control
    remedy:
      en: Add an automatic air-volume control.
      es: Agregue un control automático de volumen de aire.
    examples:
      given: {tank.precharge: null, tank.separator: null}
      pass: {declared.air_volume_control: yes}
      fail: {declared.air_volume_control: no}
      undetermined: {declared.air_volume_control: null}
