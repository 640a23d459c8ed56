pack: peru
title:
  en: "Peru: pumping in the RNE"
  es: "Perú: bombeo en el RNE"
document:
  title: Reglamento Nacional de Edificaciones
  author: Ministerio de Vivienda, Construcción y Saneamiento
  edition:
    en: Decreto Supremo 011-2006-VIVIENDA, with IS.010 of 2012
    es: Decreto Supremo 011-2006-VIVIENDA, con la IS.010 de 2012
country:
  en: Peru
  es: Perú
scope:
  en: >-
    Sewage and storm stations (OS.080), water stations and their mains (OS.040, OS.010), and pumping in buildings
    (IS.010).
  es: >-
    Estaciones de aguas residuales y pluviales (OS.080), de agua y sus líneas (OS.040, OS.010), y bombeo en
    edificaciones (IS.010).
basis:
  en: It rests on a public transcription of each standard, which was not compared with the official gazette.
  es: Se basa en una transcripción pública de cada norma, que no se cotejó con el diario oficial El Peruano.

not_covered:
  - en: "OS.010, 5.1: gravity mains, whose velocities 5.2 does not take over"
    es: "OS.010, 5.1: la conducción por gravedad, cuyas velocidades no adopta el numeral 5.2"
  - en: "OS.040, 4: that the maximum inflow given is the demand of the day of greatest use"
    es: "OS.040, 4: que el caudal máximo indicado sea la demanda máxima diaria"
  - en: "IS.010, 2.2 to 2.4: daily allowances, the network and the tanks, but for the pump controls of 2.4 o)"
    es: "IS.010, 2.2 a 2.4: las dotaciones, la red y los depósitos, salvo el control de bombas de 2.4 o)"
  - en: "IS.010, 4: fire pumps"
    es: "IS.010, 4: las bombas contra incendio"
  - en: "CE.040: storm drainage"
    es: "CE.040: el drenaje pluvial"

conditions:
  indoors: given(declared.within_building) and declared.within_building
  municipal: system == "wet_well" and not (given(declared.within_building) and declared.within_building)
  screw: given(pump.installation) and pump.installation == "screw"
  piped_suction: pump.installation in ["flooded", "suction_lift"]
  dry_well: any(pump.installation in ["flooded", "suction_lift"])
  tube_well: given(declared.tube_well) and declared.tube_well
  house: given(declared.single_family_house) and declared.single_family_house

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
