pack: texas
title:
  en: Texas lift stations
  es: Estaciones de bombeo de Texas
document:
  title: 30 TAC chapter 217, Design Criteria for Domestic Wastewater Systems
  edition: "2015-12-04"
when: service in ["sewage", "combined"]
partial: yes
country:
  en: United States
  es: Estados Unidos
scope:
  en: Sewage lift stations in Texas.
  es: Estaciones de bombeo de aguas residuales en Texas.

not_covered:
  - en: 217.60(b)(4) onward and 217.61, so neither firm capacity nor cycle time
    es: 217.60(b)(4) en adelante y 217.61, es decir, ni capacidad firme ni duración de ciclos
  - en: 217.63(f) onward
    es: 217.63(f) en adelante
  - "217.64"
  - en: 217.67(e) onward
    es: 217.67(e) en adelante

conditions:
  horizontal_suction: any(pump.installation in ["flooded", "suction_lift"])

example_station:
  inflow: {min: 100 gpm, max: 400 gpm}
  control: {stop: 100 ft, start: 104 ft}
  pumps:
    - {id: A, standby: 1, installation: flooded, flow: 500 gpm, suction: {diameter: 8 in}}
  force_main:
    outlet: 130 ft
    segments: [{diameter: 8 in, length: 2000 ft, hazen_williams: 130}]
  declared: {site_barrier: fence}
