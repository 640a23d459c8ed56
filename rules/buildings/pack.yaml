pack: buildings
title:
  en: Water supply in tall buildings
  es: Suministro de agua en edificios de altura
document:
  title: Selección de equipos de bombeo para edificios de altura
  author: W. Wilches Alvear, ESPOL
  edition: "1989"
when: system != "wet_well" or given(tank)
country:
  en: Ecuador
  es: Ecuador
scope:
  en: Lifts and pressure sets in buildings. It is no regulation.
  es: Elevación y equipos de presión en edificios. No es una norma.

not_covered:
  - en: "1.2.1: demand by number of apartments, which is given only in figure 4"
    es: "1.2.1: la demanda por número de departamentos, que solo da la figura 4"
  - en: "1.2.2: the volume of the cistern and of the elevated tank"
    es: "1.2.2: el volumen de la cisterna y del tanque elevado"
  - en: "2.1: the choice of a type of pump"
    es: "2.1: la elección del tipo de bomba"
  - en: "1.2.2, 2.2 and 3.2: level controls and motor protection"
    es: "1.2.2, 2.2 y 3.2: los controles de nivel y la protección del motor"
  - en: "1.2.2: the size of a top-floor booster, unless it is a spec of its own"
    es: "1.2.2: el tamaño del refuerzo de los pisos altos, salvo que se capture aparte"
  - en: "1.2.3 and 2.3: how the pumps after the lead share the demand"
    es: "1.2.3 y 2.3: cómo se reparten la demanda las bombas que siguen a la guía"
  - en: "2.1 and 3.2: the place of the pressure switch, pipe losses as a share of length, and the pump room"
    es: "2.1 y 3.2: la ubicación del presostato, las pérdidas respecto a la longitud y el cuarto de bombas"

conditions:
  pressure_tank: system in ["hydropneumatic", "constant_pressure"] or given(tank)

example_station:
  service: potable
  system: hydropneumatic
  site: {air_pressure: 10 psi}
  building:
    use: apartments
    fixtures: 100
    occupants: 100
    supply: 150 L/day
    worst_fixture: {height: 10 m, losses: 3 m, pressure: 7 m}
  control: {stop: 0 m, alternating: no}
  pumps:
    - {id: A, installation: submersible, flow: 40 gpm, motor_power: 10 HP, axis: 0 m}
  tank: {volume: 120 gal, precharge: 30 psi, cut_in: 30 psi, cut_out: 50 psi, separator: yes}
