pack: new-jersey
title:
  en: New Jersey pumping stations
  es: Estaciones de bombeo de Nueva Jersey
document:
  title: New Jersey Administrative Code, 7:14A
when: service in ["sewage", "combined"]
partial: yes
country:
  en: United States
  es: Estados Unidos
scope:
  en: Sewage pumping stations in New Jersey.
  es: Estaciones de bombeo de aguas residuales en Nueva Jersey.

not_covered:
  - 23.10(a)
  - en: 23.10(h) onward
    es: 23.10(h) en adelante
  - "23.11"

conditions:
  dry_well: any(pump.installation in ["flooded", "suction_lift"])

example_station:
  inflow: {average: 200 gpm, max: 500 gpm}
  wet_well: {useful_volume: 1500 gal}
  control: {stop: 100 ft}
  pumps:
    - {id: A, standby: 1, installation: flooded, flow: 600 gpm}
  force_main:
    outlet: 130 ft
    segments: [{diameter: 8 in, length: 2000 ft, hazen_williams: 130}]
