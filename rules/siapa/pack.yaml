pack: siapa
title:
  en: SIAPA pumping stations
  es: Estaciones de bombeo del SIAPA
document:
  title: Criterios y Lineamientos Técnicos para Factibilidades
  author: SIAPA
country:
  en: Mexico
  es: México
scope:
  en: Water, sewage and storm stations in the Guadalajara area.
  es: Estaciones de agua potable, residual y pluvial del área de Guadalajara.

not_covered:
  - en: "13.2.1: pumps for the lesser flows of the first years"
    es: "13.2.1: las bombas para los gastos menores de los primeros años"
  - en: "13.2.1: that the maximum inflow given for potable water is that of the day of greatest use"
    es: "13.2.1: que el gasto máximo indicado para agua potable sea el del día de máximo consumo"
  - en: "13.2.2 and 13.8.2: that the design includes its own study of the heads and of the suction lift"
    es: "13.2.2 y 13.8.2: que el proyecto incluya su propio estudio de las cargas y de la altura de succión"
  - en: "13.2.4 and 13.2.5: siting, and the source of energy"
    es: "13.2.4 y 13.2.5: la localización y el tipo de energía"
  - en: "13.2.6: the factors in choosing a pump, other than capacity, NPSH and submergence"
    es: "13.2.6: los factores de selección de la bomba, salvo capacidad, NPSH y sumergencia"
  - en: >-
      13.2.8 to 13.2.13: matters to consider, with no stated limit, for the well, motors, substation, pipework,
      buildings and automation
    es: >-
      13.2.8 a 13.2.13: los aspectos por considerar, sin límite expreso, de cárcamo, motores, subestación, tuberías,
      edificios y automatización
  - en: >-
      13.4 and 13.5: the layout of the chambers, and the clearance under the suction bell, which only figure 13.5
      gives
    es: "13.4 y 13.5: el arreglo de las cámaras y la distancia del fondo a la campana, que solo da la figura 13.5"
  - en: "13.7.2: the theoretical volume, in place of which the cycle times are judged"
    es: "13.7.2: el volumen teórico, en cuyo lugar se revisan los tiempos del ciclo"
  - en: Figures 13.1 to 13.13, which were not available to encode
    es: Las figuras 13.1 a 13.13, de las que no se dispuso
  - en: >-
      13.8.1 (5, 8 to 10) and 13.8.3: direct and economical piping, vertical elbows, manifold connections and bypasses
    es: >-
      13.8.1 (5, 8 a 10) y 13.8.3: el trazo directo y económico, los codos verticales, las conexiones al múltiple y
      las derivaciones
  - en: "13.8.5 and 13.8.6: flexible joints, motor enclosures and foundations"
    es: "13.8.5 y 13.8.6: las juntas flexibles, la protección de los motores y las bases"
  - en: "13.8.4 and 13.8.6: all but the pipe material, dismantling space, hoist and drainage"
    es: "13.8.4 y 13.8.6: todo salvo el material de la tubería, el espacio para desarmar, la grúa y el drenaje"
  - en: "13.8.8: architecture"
    es: "13.8.8: la arquitectura"

conditions:
  piped_suction: pump.installation in ["flooded", "suction_lift"]
  piped_discharge: pump.installation != "screw"
  dry_well: any(pump.installation in ["flooded", "suction_lift"])
  foul: service in ["sewage", "combined"]
  alternating_pair: station.duty_units == 1 and all(pump.like_units == 2) and station.units == 2 and control.alternating

example_station:
  design_period: 25 years
  site: {altitude: 1600 m}
  inflow: {min: 15 L/s, max: 60 L/s}
  wet_well: {area: 10 m2, floor: 9 m}
  control: {stop: 10 m, start: 11.8 m, alternating: no}
  pumps:
    - id: A
      standby: 1
      installation: flooded
      flow: 75 L/s
      head: 19 m
      efficiency: 75 %
      motor_power: 30 HP
      npsh_required: 4 m
      axis: 8.5 m
      suction_nozzle: 4 in
      discharge_nozzle: 4 in
      suction: {diameter: 250 mm, head_loss: 0.3 m, straight_run: 2 m}
      discharge: {diameter: 200 mm, head_loss: 1 m}
  force_main:
    outlet: 20 m
    segments: [{diameter: 300 mm, length: 500 m, hazen_williams: 140}]
