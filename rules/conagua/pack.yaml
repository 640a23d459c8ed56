pack: conagua
title:
  en: "Mexico: CONAGUA's manual on wet wells"
  es: "México: cárcamos en el manual de la CONAGUA"
document:
  title: >-
    Manual de Agua Potable, Alcantarillado y Saneamiento, libro 15: Cálculo, Estudio y Diseño de Instalaciones
    Mecánicas
  author: Comisión Nacional del Agua
country:
  en: Mexico
  es: México
scope:
  en: Wet wells, by chapter 6. It is a manual, so it gives only warnings and advice.
  es: Cárcamos de bombeo, según el capítulo 6. Es un manual, así que solo da advertencias y recomendaciones.
basis:
  en: >-
    It rests on a public conversion of the book with no figures, which was not compared with the official edition or
    gazette.
  es: >-
    Se basa en una conversión pública del libro, sin figuras, que no se cotejó con la edición oficial ni con el Diario
    Oficial.
when: system == "wet_well"

not_covered:
  - en: Every dimension that only a figure gives, such as the layout of figure 6.3 and the slopes of 6.7 to 6.9
    es: Toda dimensión que solo da una ilustración, como el arreglo de la 6.3 y las pendientes de la 6.7 a la 6.9
  - en: "6.3.1: motors over 200 kW, for which the maker is to be asked; 20 min is held as their least"
    es: "6.3.1: los motores de más de 200 kW, que se consultan con el fabricante; se les exige al menos 20 min"
  - en: "6.3.5: a trench well's approach pipe, weir, splitters and cleaning jump"
    es: "6.3.5: la tubería de acceso, el vertedor, los divisores y el salto de limpieza del cárcamo con canal"
  - en: "6.3.6 and 6.3.7: cleaning procedures"
    es: "6.3.6 y 6.3.7: los procedimientos de limpieza"
  - en: "6.4, and table 6.1 but for step 8: the flow pattern, cross-flow and vortices"
    es: "6.4, y la tabla 6.1 salvo el paso 8: el patrón de flujo, el flujo transversal y los vórtices"
  - en: The other chapters, with the velocities of 3.4 and the screens of 7.3.3
    es: Los demás capítulos, con las velocidades de 3.4 y las rejillas de 7.3.3

conditions:
  foul: service in ["sewage", "combined"]
  screw: given(pump.installation) and pump.installation == "screw"
  trench: given(declared.well_layout) and declared.well_layout == "trench"
  cells: given(declared.well_layout) and declared.well_layout == "confined_cells"
  plain: not given(declared.well_layout) or declared.well_layout == "ordinary"
  dry_well: any(pump.installation in ["flooded", "suction_lift"])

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
