pack: core
title:
  en: Consistency of the spec
  es: Congruencia de los datos
document:
  title:
    en: pumpcheck calculation methods
    es: Métodos de cálculo de pumpcheck

example_station:
  inflow: {min: 15 L/s, average: 30 L/s, max: 60 L/s}
  wet_well: {area: 10 m2, floor: 9 m}
  control: {stop: 10 m, start: 12 m, alarm: 12.5 m}
  pumps:
    - {id: A, standby: 1, installation: submersible, flow: 75 L/s, head: 13 m}
  force_main:
    outlet: 20 m
    segments: [{diameter: 300 mm, length: 500 m, hazen_williams: 140}]
