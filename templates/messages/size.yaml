# What pumpcheck size says, and the comments in its specs.
heading:
  en: A first design by pumpcheck size. Fill in the empty keys, which only the designer can know, and check it again.
  es: >-
    Predimensionamiento de pumpcheck size. Complete las claves vacías, que solo conoce el proyectista, y revíselo de
    nuevo.
pumps:
  en: "Pumps: {duty} on duty and 1 standby, of {flow} each."
  es: "Bombas: {duty} en operación y 1 de reserva, de {flow} cada una."
motor:
  en: "Total dynamic head: {head}. Motor: {motor}."
  es: "Carga dinámica total: {head}. Motor: {motor}."
no_motor:
  en: "Head and motor stay open: they need --static-head and --length."
  es: "La carga y el motor quedan pendientes: hacen falta --static-head y --length."
well:
  en: "Useful volume: {volume}. Force main: {main}."
  es: "Volumen útil: {volume}. Línea de impulsión: {main}."
tank:
  en: "Precharged tank with a separator: {volume}, with a drawdown of {drawdown}."
  es: "Tanque precargado con separador: {volume}, con volumen útil de {drawdown}."
by_cycle:
  en: "Volume by Q t / 4 with a pump of {flow}: {short} for a cycle of 10 min, {long} for 20 min."
  es: "Volumen por Q t / 4 con una bomba de {flow}: {short} para un ciclo de 10 min, {long} para 20 min."
by_run_time:
  en: "Volume by SIAPA 13.7, first method (a run of 5 min at minimum inflow): {volume}, with a pump of {flow}."
  es: >-
    Volumen por SIAPA 13.7, primera alternativa (5 min de funcionamiento con gasto mínimo): {volume}, con una bomba de
    {flow}.
by_surplus:
  en: "Volume by SIAPA 13.7, second method (half the peak for 10 min): {volume}, with a pump of {flow}."
  es: >-
    Volumen por SIAPA 13.7, segunda alternativa (la mitad del máximo durante 10 min): {volume}, con una bomba de
    {flow}.
note_efficiency:
  en: Assumed for the motor; replace it with the maker's
  es: Supuesta para el motor; sustitúyala por la del fabricante
note_flow:
  en: With all duty pumps running; add the maker's curve
  es: Con todas las bombas en operación; agregue la curva del fabricante
note_pipe: {en: Its length and fittings are assumed, es: Su longitud y sus piezas especiales son supuestas}
note_datum:
  en: Levels are from the floor; move them all to the site's datum
  es: Los niveles se miden desde el fondo; llévelos todos al banco de nivel
note_stop:
  en: Raise all levels if the pump needs more submergence
  es: Suba todos los niveles si la bomba pide más sumergencia
note_bore:
  en: Replace it with the true bore of the pipe chosen
  es: Sustitúyalo por el diámetro interior real del tubo elegido
band:
  en: A tank needs both --cut-in and --cut-out, with the cut-out the higher.
  es: Un tanque necesita --cut-in y --cut-out, y la presión de paro debe ser la mayor.
impossible:
  en: >-
    No design with up to {most} equal duty pumps satisfies the rules, so no spec was written. These cannot be met, or
    not together:
  es: >-
    Ningún diseño con hasta {most} bombas iguales en operación cumple las reglas, así que no se escribió la ficha.
    Estas no se pueden cumplir, o no a la vez:
nearest:
  en: "The nearest design, with {duty} × {flow}, fails:"
  es: "El diseño más cercano, con {duty} × {flow}, no cumple:"
remedy:
  en: Check the flows. With a very low minimum, consider a small lead pump, a well of constant flow, or a waiver.
  es: >-
    Revise los gastos. Con un mínimo muy bajo, considere una bomba guía pequeña, un cárcamo de flujo constante o una
    excepción autorizada.
series:
  en: --pipe takes the place of --diameter, and must settle the wall, as PVC C-10 or PEAD SDR 17 does.
  es: --pipe sustituye a --diameter, y debe determinar el espesor, como PVC C-10 o PEAD SDR 17.
