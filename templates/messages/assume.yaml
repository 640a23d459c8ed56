# Defaults, listed wherever a finding rests on one.
temperature: {en: The water is at 20 °C., es: El agua está a 20 °C.}
no_minor_losses:
  en: A pipe that names no fittings, coefficient or equivalent length has no minor losses.
  es: Una tubería sin piezas especiales, coeficiente ni longitud equivalente no tiene pérdidas locales.
no_suction_pipe:
  en: Pump {pump} loses no head in its suction pipe, which is not described.
  es: La bomba {pump} no pierde carga en su tubería de succión, que no se describe.
no_discharge_pipe:
  en: Pump {pump} loses no head in its own discharge pipe, which is not described.
  es: La bomba {pump} no pierde carga en su tubería de descarga, que no se describe.
free_outlet:
  en: The force main discharges at atmospheric pressure.
  es: La línea de impulsión descarga a presión atmosférica.
high_point_at_end:
  en: Figures take the high point at the end of the main. A rule is settled only if it is the same with it at the start.
  es: >-
    Las cifras toman el punto alto al final de la línea. Una regla solo se resuelve si da lo mismo con él al inicio.
low_point:
  en: The lowest point of the main is at the stop level, or at the outlet if that is lower.
  es: El punto más bajo de la línea está en el nivel de paro, o en la descarga si es más baja.
curve_unused:
  en: "Pump {pump} gives its rated or measured flow: its curve is not used, as the spec does not say what it pumps against."
  es: "La bomba {pump} da su gasto nominal o aforado: no se usa su curva, pues la ficha no indica contra qué bombea."
system_head:
  en: Pump {pump} states no head, so it is taken to give just the head that the system asks.
  es: La bomba {pump} no indica su carga, así que se supone que da justo la que pide el sistema.
flows_add:
  en: >-
    Rated or measured flows are added in parallel. Pumps that share a main give less, which only their curves can
    show.
  es: >-
    Los gastos nominales o aforados se suman en paralelo. Las bombas que comparten línea dan menos, y eso solo lo
    muestran sus curvas.
scaled_curve:
  en: The curve of pump {pump} is scaled by the affinity laws to its measured point, taken alone at the stop level.
  es: La curva de la bomba {pump} se ajusta por las leyes de afinidad a su punto aforado, sola y en el nivel de paro.
plain_alternator:
  en: Like units change turns only when all of them have stopped, so a lag pump shares none of its starts.
  es: Las bombas iguales solo cambian de turno cuando paran todas, así que la de apoyo no reparte sus arranques.
rated_efficiency:
  en: The rated efficiency of pump {pump} holds where its curve gives none.
  es: La eficiencia nominal de la bomba {pump} vale donde su curva no la indica.
rated_npsh_required:
  en: The rated NPSH required of pump {pump} holds where its curve gives none.
  es: La NPSH requerida nominal de la bomba {pump} vale donde su curva no la indica.
outfall_losses:
  en: An outfall pipe that names no losses has an entrance and an exit, K = 1.5.
  es: Una tubería de desalojo sin pérdidas indicadas tiene entrada y salida, K = 1.5.
size_allowance:
  en: Peak demand is raised by 15 % for more than 150 fixtures, the least that the source gives.
  es: La demanda pico aumenta 15 % por haber más de 150 muebles, el mínimo que da la fuente.
plain_tank: {en: The tank has no precharge., es: El tanque no tiene precarga.}
one_start_a_day: {en: The lift pump starts once a day., es: La bomba de elevación arranca una vez al día.}
peak_share:
  en: The lead pump alone delivers 60 % of the day's water, and all duty pumps together the rest.
  es: La bomba guía entrega sola el 60 % del agua del día, y el resto todas las bombas en operación.
cycles_at_least_speed:
  en: The drives follow the inflow down to their least speed, at which cycles are judged.
  es: Los variadores siguen el gasto de llegada hasta su velocidad mínima, con la que se evalúan los ciclos.
similar_point:
  en: With no main given, the rated point of pump {pump} moves with the speed, as against friction alone.
  es: >-
    Sin línea de impulsión, el punto nominal de la bomba {pump} se desplaza con la velocidad, como si solo hubiera
    fricción.
poisson:
  en: Poisson's ratio is {ratio}, by the pipe's modulus.
  es: El módulo de Poisson es {ratio}, según la elasticidad del tubo.
shared_onward:
  en: The flow of other stations stays in the main as far as its outlet.
  es: El gasto de otras estaciones sigue en la línea hasta la descarga.
alone_on_the_main:
  en: >-
    Figures take the station alone on its shared main, which is its best case. A rule that other stations' flow could
    break stays open until that flow is given.
  es: >-
    Las cifras toman la estación sola en su línea compartida, que es su mejor caso. Una regla que el gasto de otras
    estaciones podría hacer fallar queda pendiente hasta indicar ese gasto.
