pack: colombia
title:
  en: "Colombia: pumping in the RAS"
  es: "Colombia: bombeo en el RAS"
document:
  title: Resolución 0330 de 2017, Reglamento Técnico para el Sector de Agua Potable y Saneamiento Básico (RAS)
  author: Ministerio de Vivienda, Ciudad y Territorio
  edition:
    en: as amended by Resoluciones 799 and 908 of 2021
    es: con las Resoluciones 799 y 908 de 2021
country:
  en: Colombia
  es: Colombia
scope:
  en: Sewage and storm stations (articles 160 to 163), and water supply pumping (56, 73, 76 and 78).
  es: Estaciones de alcantarillado (artículos 160 a 163) y bombeo de acueducto (56, 73, 76 y 78).
basis:
  en: It rests on a public copy of the CRA's consolidated text, which was not compared with the official gazette.
  es: Se basa en una copia pública del texto compilado por la CRA, que no se cotejó con el Diario Oficial.

not_covered:
  - en: "56: the route, optimised design over 60,000 people, the size of each tapping, and its two paragraphs"
    es: >-
      56: el trazado, el diseño optimizado con más de 60.000 habitantes, el diámetro de cada salida y sus dos
      parágrafos
  - en: "73: meters elsewhere than at the pumps, and paragraphs 2 to 4 on their types and calibration"
    es: "73: los medidores fuera del bombeo, y los parágrafos 2 a 4 sobre sus tipos y su calibración"
  - en: "162, items 6 to 8: a screw's clearance and greatest length, whose formulas the copy lacks"
    es: "162, numerales 6 a 8: la holgura y la longitud máxima del tornillo, cuyas fórmulas faltan en la copia"
  - en: The rest of the resolution, with its design flows and its rules of operation
    es: El resto de la resolución, con sus caudales de diseño y sus reglas de operación

conditions:
  sewer: service != "potable" and system == "wet_well"
  screw: given(pump.installation) and pump.installation == "screw"
  screws: all(given(pump.installation) and pump.installation == "screw")
  piped_suction: pump.installation in ["flooded", "suction_lift"]
  stepped: given(declared.stepped_screens) and declared.stepped_screens
  to_water_body: declared.main_ends_in == "water_body"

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
