# Titles, axes and legends of the drawings.
well: {en: Section of the wet well, es: Corte del cárcamo}
to_scale: {en: Drawn to scale., es: Dibujo a escala.}
as_round:
  en: The well is given by its area, and is drawn as round.
  es: El cárcamo está dado por su área y se dibuja circular.
heights_to_scale: {en: Heights are to scale; the width is not., es: Las alturas están a escala; el ancho no.}
axis:
  en: Axis of pump {pump}
  es: Eje de la bomba {pump}
intake:
  en: Intake of pump {pump}
  es: Succión de la bomba {pump}
submergence:
  en: submergence of pump {pump}, {depth}
  es: sumergencia de la bomba {pump}, {depth}
lift:
  en: suction lift of pump {pump}, {depth}
  es: altura de succión de la bomba {pump}, {depth}
curves: {en: Pump and system curves, es: Curvas de las bombas y del sistema}
flow: {en: Flow, es: Gasto}
head: {en: Head, es: Carga}
system_at_stop:
  en: System, from the stop level
  es: Sistema, desde el nivel de paro
system_at_start:
  en: System, from the highest start level
  es: Sistema, desde el nivel de arranque más alto
system_at_cut_out:
  en: System, at cut-out
  es: Sistema, a la presión de paro
system_at_cut_in:
  en: System, at the lowest cut-in
  es: Sistema, a la presión de arranque más baja
duty_at_stop: {en: Duty points at the stop level, es: Puntos de operación en el nivel de paro}
duty_at_start:
  en: Duty points at the highest start level
  es: Puntos de operación en el nivel de arranque más alto
duty_at_cut_out: {en: Duty points at cut-out, es: Puntos de operación a la presión de paro}
duty_at_cut_in:
  en: Duty points at the lowest cut-in
  es: Puntos de operación a la presión de arranque más baja
net_heads:
  en: Heads are taken where the main begins, after the losses in each pump's own piping.
  es: Las cargas se toman al inicio de la línea, descontadas las pérdidas en la fontanería de cada bomba.
no_system: {en: The data do not give a system curve., es: Los datos no permiten trazar la curva del sistema.}
fixed:
  en: A pump with no curve is shown at its rated or measured flow.
  es: Una bomba sin curva se muestra con su gasto nominal o aforado.
starts: {en: Starts an hour against inflow, es: Arranques por hora según el gasto de llegada}
inflow: {en: Inflow, es: Gasto de llegada}
cycles: {en: Cycles, es: Ciclos}
stages:
  en: Cycles of the well, one arch for each stage
  es: Ciclos del cárcamo, un arco por etapa
limit:
  en: "Limit: {rate}, a cycle of {cycle} (clause {clause})"
  es: "Límite: {rate}, ciclo de {cycle} (numeral {clause})"
worst:
  en: "Worst: {rate}, at {inflow}"
  es: "Más desfavorable: {rate}, con {inflow}"
no_alternation:
  en: These are the well's cycles. Under rotation, the motors share them.
  es: Son los ciclos del cárcamo. Con alternancia, los motores se los reparten.
tank: {en: Drawdown of the tank, es: Volumen útil del tanque}
pressure: {en: Gauge pressure, es: Presión manométrica}
water: {en: Water in the tank, es: Agua en el tanque}
drawdown:
  en: "Drawdown: {volume}"
  es: "Volumen útil: {volume}"
cut_in:
  en: "Cut-in: {pressure}"
  es: "Arranque: {pressure}"
cut_out:
  en: "Cut-out: {pressure}"
  es: "Paro: {pressure}"
left_out:
  en: "The drawing “{title}” is left out, because pumpcheck met a fault of its own. The verdict and the findings stand. Please report this: {error}"
  es: "Se omite el dibujo «{title}» porque pumpcheck tuvo una falla propia. El dictamen y los resultados siguen siendo válidos. Repórtela, por favor: {error}"
system_when_new:
  en: System on new pipe, at its least head
  es: Sistema con tubería nueva, con su menor carga
slowed:
  en: 1 × {pump} at the least speed
  es: 1 × {pump} a velocidad mínima
efficiency:
  en: Efficiency
  es: Eficiencia
npsh:
  en: NPSH required
  es: NPSH requerida
pump:
  en: Pump {pump}
  es: Bomba {pump}
working_range:
  en: Least and greatest flow at full speed
  es: Gasto mínimo y máximo a plena velocidad
npsh_available:
  en: NPSH available at the worst point
  es: NPSH disponible en el punto más desfavorable
profile:
  en: Profile of the force main
  es: Perfil de la línea de impulsión
distance:
  en: Distance
  es: Cadenamiento
level:
  en: Level
  es: Cota
pipe:
  en: Pipe
  es: Tubería
grade_highest:
  en: Highest grade line
  es: Línea piezométrica más alta
grade_lowest:
  en: Lowest grade line while running, with the pipe full
  es: Línea piezométrica más baja en operación, a tubo lleno
grade_at_rest:
  en: At rest
  es: En reposo
surge_highest:
  en: Highest, after a sudden stop
  es: Máxima, tras un paro súbito
surge_lowest:
  en: Lowest, after a sudden stop
  es: Mínima, tras un paro súbito
vacuum:
  en: "Vacuum: under this line the water column parts"
  es: "Vacío: bajo esta línea se separa la columna de agua"
no_transients:
  en: The limits of surge are Joukowsky's estimate, with no surge devices, and not a transient analysis.
  es: >-
    Los límites del golpe de ariete son la estimación de Joukowsky, sin dispositivos de control; no son un análisis de
    transitorios.
designers_point:
  en: Designer's duty point
  es: Punto de operación del proyectista
to_outlet:
  en: To the outlet, at {level}
  es: A la descarga, en la cota {level}
schematic:
  en: Pumps and pipes are schematic, and × marks a level that fails.
  es: Bombas y tuberías son esquemáticas, y × señala un nivel que no cumple.
