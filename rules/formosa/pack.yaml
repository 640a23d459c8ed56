pack: formosa
title:
  en: Sewage lift stations, Formosa
  es: Estaciones elevadoras de líquido cloacal, Formosa
document:
  title: Estaciones Elevadoras de líquido Cloacal
  author: G. J. Mendez, Universidad Nacional de Formosa
  edition: "2018"
when: service in ["sewage", "combined"]
country:
  en: Argentina
  es: Argentina
scope:
  en: Sewage pumping stations in Formosa.
  es: Estaciones de bombeo cloacal en Formosa.

not_covered:
  - en: "1: when a station is needed"
    es: "1: cuándo se necesita una estación"
  - en: "4: the design of baskets and of mechanical screens"
    es: "4: el diseño de canastos y de rejas mecánicas"

example_station:
  inflow: {min: 20 L/s, max: 60 L/s}
  wet_well: {area: 10 m2, floor: 9.4 m}
  control: {stop: 10 m, start: 11.2 m, alternating: no}
  pumps:
    - {id: A, standby: 1, installation: flooded, flow: 80 L/s}
