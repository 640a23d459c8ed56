pack: practice
title:
  en: Good practice
  es: Buena práctica
document:
  title: Diagnóstico operativo del sistema de desalojo de aguas residuales en la estación de bombeo “La Esperanza”
  author: J. J. Ruiz Pérez, IPN
  edition: "2006"
country:
  en: Mexico
  es: México
scope:
  en: New and existing sewage and storm stations. It is no regulation.
  es: Estaciones nuevas o existentes de aguas residuales y pluviales. No es una norma.

not_covered:
  - en: "1.2.3: the flow pattern in the well"
    es: "1.2.3: el patrón de flujo en el cárcamo"
  - en: "1.4 and 1.6: the layout of the discharge, and ancillary works"
    es: "1.4 y 1.6: el arreglo de la descarga y las obras complementarias"
  - en: "1.2.1 and 3.1: having a screen or grinder, its bypass, and the disposal of screenings"
    es: "1.2.1 y 3.1: contar con reja o triturador, su derivación y el retiro de residuos"
  - en: "1.2.1 and 1.2.2: a full intake pipe, and gates or a crane for servicing"
    es: "1.2.1 y 1.2.2: la succión llena, y compuertas o grúa para mantenimiento"
  - en: "1.2.4: a margin of NPSH and running near best efficiency, for which it gives no figure"
    es: "1.2.4: el margen de NPSH y operar cerca de la máxima eficiencia, para los que no da cifra"
  - en: "1.3.2 and 1.3.3: the design of impellers and casings, sludge pumps, and a screw's guards and gates"
    es: "1.3.2 y 1.3.3: el diseño de impulsores y carcasas, las bombas de lodos, y las protecciones del tornillo"
  - en: "1.5 and 3.4: the substation's protection and metering, and emergency power"
    es: "1.5 y 3.4: las protecciones y la medición de la subestación, y la planta de emergencia"
  - en: "2.2.1: the storm's return period, and the choice of flow coefficients"
    es: "2.2.1: el periodo de retorno y la elección de coeficientes de gasto"

conditions:
  foul: service in ["sewage", "combined"]
  centrifugal: pump.installation != "screw"
  surveyed: any(given(pump.measured))

example_station:
  site: {altitude: 0 m}
  inflow: {min: 15 L/s, max: 60 L/s}
  wet_well: {area: 10 m2, floor: 9 m}
  control: {stop: 10 m, start: 11.8 m, alternating: no}
  pumps:
    - {id: A, standby: 1, installation: submersible, flow: 75 L/s, head: 16 m, efficiency: 75 %, axis: 9.5 m}
  force_main:
    outlet: 20 m
    segments: [{diameter: 300 mm, length: 500 m, hazen_williams: 140}]
