pack: chile
title:
  en: "Chile: pumping on private property (RIDAA)"
  es: "Chile: elevación domiciliaria (RIDAA)"
document:
  title: Reglamento de Instalaciones Domiciliarias de Agua Potable y de Alcantarillado, Decreto 50 de 2002
  author: Ministerio de Obras Públicas
  edition:
    en: as of 10 February 2009
    es: versión del 10 de febrero de 2009
country:
  en: Chile
  es: Chile
scope:
  en: It covers private property only, and no public station.
  es: Solo cubre instalaciones domiciliarias, dentro de una propiedad privada; no cubre plantas elevadoras públicas.
basis:
  en: >-
    It rests on a public copy of the Library of Congress's consolidated text, which was not compared with the official
    gazette.
  es: >-
    Se basa en una copia pública del texto refundido de la Biblioteca del Congreso Nacional, que no se cotejó con el
    Diario Oficial.

not_covered:
  - en: "55 to 79: storage tanks, with the suction pipes of article 73"
    es: "55 a 79: los estanques, con las tuberías de aspiración del artículo 73"
  - en: "80 and 95: when a property must have pumping"
    es: "80 y 95: cuándo debe tener elevación un inmueble"
  - en: "84 l): the figure for the highest pressure, which is in NCh 2485 and is only asked about"
    es: "84, letra l: la cifra de presión máxima, que está en la NCh 2485 y solo se pregunta"
  - en: "84 ñ), 96 j) and 96 n): the manuals and the leak test, which come with the works"
    es: "84, letra ñ, y 96, letras j y n: los manuales y la prueba de estanqueidad, que corresponden a la obra"

conditions:
  on_tank: system in ["hydropneumatic", "constant_pressure"]
  lifts: any(pump.installation == "suction_lift")
  toilets: not given(declared.takes_toilets) or declared.takes_toilets

example_station:
  site: {air_pressure: 100 kPa}
  inflow: {min: 15 L/s, average: 30 L/s, max: 60 L/s}
  wet_well: {area: 10 m2, floor: 9 m}
  control: {stop: 10 m, start: 11.5 m, alternating: yes}
  pumps:
    - {id: A, standby: 1, installation: submersible, flow: 60 L/s, head: 13 m, axis: 9.5 m}
  force_main:
    outlet: 20 m
    segments: [{diameter: 200 mm, length: 100 m, hazen_williams: 140}]
