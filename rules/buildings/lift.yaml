when: system == "lift"

rules:
  - id: lift-supply
    title:
      en: The pumping hours lift the peak day and the fire reserve
      es: En las horas de bombeo se elevan el día máximo y la reserva contra incendio
    clause: "2.2"
    severity: error
    limits: {peak_day: 1.5}
    require: >-
      capacity.duty >= (peak_day * demand.daily + elevated_tank.fire_reserve) / elevated_tank.pumping_time and
      capacity.duty >= peak_day * demand.daily / elevated_tank.pumping_time
    interpretation:
      en: >-
        The formula of 2.2 lifts 1.5 times the mean day and the fire reserve, while the text's worked example lifts only
        the mean day. We follow the formula, which is the stricter.
      es: >-
        La fórmula de 2.2 eleva 1.5 veces el consumo medio más la reserva contra incendio, mientras que el ejemplo del
        texto eleva solo el consumo medio. Se sigue la fórmula, que es más exigente.
    remedy:
      en: Choose a larger pump, or pump for longer.
      es: Elija una bomba de mayor gasto o bombee más horas.
    examples:
      given: {system: lift, tank: null, elevated_tank: {pumping_time: 5 h, fire_reserve: 13.5 m3}}
      pass: {}
      pass_at_limit: {pump.flow: 2 L/s}
      fail:
        - {pump.flow: 1.5 L/s}
        - {pump.flow: 1 L/s, elevated_tank.fire_reserve: null}
      undetermined: {elevated_tank.fire_reserve: null}

  - id: fire-reserve
    title:
      en: The fire reserve lasts long enough
      es: La reserva contra incendio dura lo suficiente
    clause: "2.2"
    severity: error
    limits: {shortest: 1 h}
    require: demand.fire_duration >= shortest
    remedy:
      en: Enlarge the fire reserve.
      es: Aumente la reserva contra incendio.
    examples:
      given: {system: lift, tank: null, elevated_tank.fire_flow: 5 L/s}
      pass: {elevated_tank.fire_reserve: 20 m3}
      pass_at_limit: {elevated_tank.fire_reserve: 18 m3}
      fail: {elevated_tank.fire_reserve: 10 m3}
      undetermined: {}

  - id: booster
    title:
      en: Top floors that gravity cannot serve have a booster
      es: Los pisos que la gravedad no alcanza a servir tienen equipo de refuerzo
    clause: "2.2"
    severity: error
    require: >-
      elevated_tank.booster or elevated_tank.top_floor_head >= building.worst_fixture.pressure and
      elevated_tank.top_floor_head >= building.worst_fixture.pressure + building.worst_fixture.losses
    remedy:
      en: Add a pressure system for the top floors, or raise the tank.
      es: Agregue un hidroneumático para los pisos superiores o suba el tanque.
    examples:
      given: {system: lift, tank: null}
      pass: {elevated_tank.booster: yes}
      pass_at_limit: {elevated_tank.top_floor_head: 10 m}
      fail:
        - {elevated_tank: {booster: no, top_floor_head: 3 m}}
        - {elevated_tank: {booster: no, top_floor_head: 7 m}}
      undetermined: {elevated_tank.booster: no}

  - id: duty-point
    title:
      en: The lift pump works on its curve
      es: La bomba de elevación trabaja dentro de su curva
    clause: "2.2"
    severity: error
    for: pump
    require: pump.on_curve
    rationale:
      en: An oversized pump runs off the end of its curve, and its motor overheats.
      es: Una bomba sobredimensionada se sale de su curva y su motor se recalienta.
    remedy:
      en: Choose a pump for the real head.
      es: Elija una bomba para la carga real.
    examples:
      given: {system: lift, tank: null, control.start: 1 m, force_main: {outlet: 43 m, segments: []}}
      pass: {pump.curve: [{flow: 0 gpm, head: 60 m}, {flow: 120 gpm, head: 30 m}]}
      fail: {pump.curve: [{flow: 0 gpm, head: 90 m}, {flow: 120 gpm, head: 60 m}]}
      undetermined: {}
