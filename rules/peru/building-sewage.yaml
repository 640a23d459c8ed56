when: service != "potable" and indoors

declared:
  - id: daily_allowance
    ask:
      en: The building's daily allowance of water
      es: Dotación diaria de la edificación
    unit: m3
  - id: sump_vented_and_accessible
    ask:
      en: The sump has an inspection opening, and is vented or explosion-proof
      es: La cámara tiene boca de inspección, y ventilación o instalaciones a prueba de explosión
  - id: dry_well_drainage
    ask:
      en: The dry well can be drained
      es: Se pueden eliminar los desagües de la cámara seca
  - id: sump_pumps_suitable
    ask:
      en: The pumps are easy to reach, pass solids, and are sized by an approved method
      es: Los equipos son accesibles, permiten el paso de sólidos y se calcularon con un método aprobado
  - id: sump_controls
    ask:
      en: There are level and manual controls and an alarm, and standby power where a hotel or hospital needs it
      es: >-
        Hay control por niveles y manual, alarma de sobrenivel, y energía independiente si un hotel u hospital la
        requiere

rules:
  - id: sump-volume
    title:
      en: The sump's volume suits the daily allowance
      es: La capacidad de la cámara corresponde a la dotación diaria
    clause:
      en: IS.010, 6.3 a)
      es: IS.010, numeral 6.3 a)
    severity: error
    limits: {least: 24, most: 4}
    require: declared.daily_allowance / least <= wet_well.useful_volume <= declared.daily_allowance / most
    remedy:
      en: Change the useful volume.
      es: Cambie el volumen útil.
    examples:
      given: {declared.within_building: yes}
      pass: {declared.daily_allowance: 100 m3}
      pass_at_limit:
        - {declared.daily_allowance: 60 m3}
        - {declared.daily_allowance: 360 m3}
      fail:
        - {declared.daily_allowance: 40 m3}
        - {declared.daily_allowance: 400 m3}
      undetermined: {}

  - id: sump-vent
    title:
      en: The sump has an inspection opening, and is vented or explosion-proof
      es: La cámara tiene boca de inspección, y ventilación o instalaciones a prueba de explosión
    clause:
      en: IS.010, 6.3 b), c)
      es: IS.010, numeral 6.3 b), c)
    severity: error
    require: declared.sump_vented_and_accessible
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {declared.within_building: yes}
      pass: {declared.sump_vented_and_accessible: yes}
      fail: {declared.sump_vented_and_accessible: no}
      undetermined: {}

  - id: sump-ventilation
    title:
      en: Both chambers have enough forced ventilation
      es: Ambas cámaras tienen ventilación forzada suficiente
    clause:
      en: IS.010, 6.3 d)
      es: IS.010, numeral 6.3 d)
    severity: error
    when: dry_well
    limits: {continuous: 6/h, intermittent: 30/h}
    require: ventilation.air_changes >= (intermittent if ventilation.intermittent else continuous)
    remedy:
      en: Fit larger fans.
      es: Instale ventiladores mayores.
    examples:
      given: {declared.within_building: yes, pump.installation: flooded, ventilation.volume: 100 m3,
          ventilation.intermittent: no}
      pass: {ventilation.flow: 1000 m3/h}
      pass_at_limit:
        - {ventilation.flow: 600 m3/h}
        - {ventilation.flow: 3000 m3/h, ventilation.intermittent: yes}
      fail: {ventilation.flow: 500 m3/h}
      undetermined: {}

  - id: sump-dry-well
    title:
      en: The dry well can be drained
      es: Se pueden eliminar los desagües de la cámara seca
    clause:
      en: IS.010, 6.3 e)
      es: IS.010, numeral 6.3 e)
    severity: error
    when: dry_well
    require: declared.dry_well_drainage
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {declared.within_building: yes, pump.installation: flooded}
      pass: {declared.dry_well_drainage: yes}
      fail: {declared.dry_well_drainage: no}
      undetermined: {}

  - id: sump-pumps
    title:
      en: The pumps are easy to reach, pass solids, and are sized by an approved method
      es: Los equipos son accesibles, permiten el paso de sólidos y se calcularon con un método aprobado
    clause:
      en: IS.010, 6.4 a), d)
      es: IS.010, numeral 6.4 a), d)
    severity: error
    require: declared.sump_pumps_suitable
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {declared.within_building: yes}
      pass: {declared.sump_pumps_suitable: yes}
      fail: {declared.sump_pumps_suitable: no}
      undetermined: {}

  - id: sump-total
    title:
      en: The total capacity has its margin over the inflow
      es: La capacidad total de bombeo tiene el margen exigido sobre el gasto máximo
    clause:
      en: IS.010, 6.4 b)
      es: IS.010, numeral 6.4 b)
    severity: error
    limits: {share: 150 %}
    require: capacity.installed >= share * inflow.max
    interpretation:
      en: The standby counts, as the text says total.
      es: La reserva cuenta, pues el texto dice total.
    remedy:
      en: Choose larger pumps.
      es: Elija bombas mayores.
    examples:
      given: {declared.within_building: yes}
      pass: {}
      pass_at_limit: {pump.flow: 45 L/s}
      fail: {pump.flow: 40 L/s}
      undetermined: {pump.flow: null}

  - id: sump-each
    title:
      en: Two pumps take turns, and each takes the maximum inflow
      es: Dos equipos se alternan, y cada uno da el gasto máximo
    clause:
      en: IS.010, 6.4 c)
      es: IS.010, numeral 6.4 c)
    severity: error
    limits: {fewest: 2}
    require: station.units >= fewest and control.alternating and capacity.smallest >= inflow.max
    remedy:
      en: Fit two pumps, each for the maximum inflow, with an alternator.
      es: Instale dos equipos, cada uno para el gasto máximo, con alternador.
    examples:
      given: {declared.within_building: yes}
      pass: {pump.flow: 70 L/s}
      pass_at_limit: {}
      fail:
        - {pump.flow: 50 L/s}
        - {pump.standby: 0}
      undetermined: {pump.flow: null}

  - id: sump-valves
    title:
      en: Each discharge has a shutoff and a check valve
      es: Cada descarga tiene válvulas de interrupción y de retención
    clause:
      en: IS.010, 6.4 e)
      es: IS.010, numeral 6.4 e)
    severity: error
    require: declared.isolation_and_check_valves
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {declared.within_building: yes}
      pass: {declared.isolation_and_check_valves: yes}
      fail: {declared.isolation_and_check_valves: no}
      undetermined: {}

  - id: sump-controls
    title:
      en: There are level and manual controls and an alarm, and standby power where a hotel or hospital needs it
      es: >-
        Hay control por niveles y manual, alarma de sobrenivel, y energía independiente si un hotel u hospital la
        requiere
    clause:
      en: IS.010, 6.4
      es: IS.010, numeral 6.4
    severity: error
    require: declared.sump_controls
    remedy:
      en: Provide for it in the design, and then declare it.
      es: Inclúyalo en el proyecto y después declárelo.
    examples:
      given: {declared.within_building: yes}
      pass: {declared.sump_controls: yes}
      fail: {declared.sump_controls: no}
      undetermined: {}
