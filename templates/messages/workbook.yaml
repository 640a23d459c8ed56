# The workbook that applicants fill in.
sheet:
  en: Data
  es: Datos
title:
  en: Pumping station data
  es: Datos de la estación de bombeo
how:
  en: >-
    Fill in the yellow cells, and leave empty what you do not know. A unit may be changed. Do not change the last
    column.
  es: >-
    Llene las celdas amarillas y deje vacío lo que no sepa. Puede cambiar las unidades. No modifique la última
    columna.
unit:
  en: Unit
  es: Unidad
help:
  en: Help
  es: Ayuda
phase:
  en: Phase
  es: Fase
