# What the importer could not take from a model.
not_a_model:
  en: "This is not a SWMM input file: it has no nodes or links. Choose the model's .inp file."
  es: "No es un archivo de entrada de SWMM: no tiene nodos ni líneas. Elija el archivo .inp del modelo."
no_pumps:
  en: The model has no pumps, so there is no station to import.
  es: El modelo no tiene bombas, así que no hay estación que importar.
heading:
  en: "From node {node} of the SWMM model {file}, line {line}. To review or to fill in:"
  es: "Del nodo {node} del modelo de SWMM {file}, línea {line}. Por revisar o completar:"
never_said:
  en: >-
    A model does not say: standby units, alternation, type of pump, nozzles, efficiency, motors, NPSH, submergence or
    altitude.
  es: >-
    Un modelo no indica: reserva, alternancia, tipo de bomba, diámetros, eficiencia, motores, NPSH, sumergencia ni
    altitud.
standby:
  en: The model does not say; write 0, 1...
  es: El modelo no lo indica; escriba 0, 1...
next:
  en: "Fill in the empty keys, and then run: pumpcheck check {folder}"
  es: "Complete las claves vacías y después ejecute: pumpcheck check {folder}"
skipped:
  en: No spec was written for the well of pump {pump}. {why}
  es: No se escribió la ficha del cárcamo de la bomba {pump}. {why}
unusable:
  en: "{why}"
  es: "{why}"
dropped:
  en: "{key} is left out: {why}"
  es: "Se omite {key}: {why}"
bad_number:
  en: Line {line} of the model, in [{section}], has no usable number in column {column}; what rests on it is left out.
  es: >-
    La línea {line} del modelo, en [{section}], no tiene un número válido en la columna {column}; se omite lo que
    depende de él.
undefined:
  en: The model does not define {name} in full; what rests on it is left out.
  es: El modelo no define por completo {name}; se omite lo que depende de ello.
shape:
  en: The storage shape {shape} on line {line} cannot be read, so the well's plan is left out.
  es: No se entiende la forma {shape} del depósito en la línea {line}, así que se omite la planta del cárcamo.
no_storage:
  en: The node has no storage of its own, so the well's plan is left out.
  es: El nodo no tiene almacenamiento propio, así que se omite la planta del cárcamo.
complex_rule:
  en: Pump {pump} follows a rule that is more than one depth of its well (line {line}), so the levels are left out.
  es: >-
    La bomba {pump} sigue una regla que no es un solo tirante de su cárcamo (línea {line}), así que se omiten los
    niveles.
no_levels:
  en: Pump {pump} has no start and stop depths, so the levels are left out.
  es: La bomba {pump} no tiene tirantes de arranque y paro, así que se omiten los niveles.
never_runs:
  en: Pump {pump} is off and nothing starts it, so it is left out. It may be the standby.
  es: La bomba {pump} está apagada y nada la arranca, así que se omite. Puede ser la de reserva.
ideal:
  en: "Pump {pump} is ideal: it passes whatever comes in, so its flow is left out."
  es: "La bomba {pump} es ideal: saca todo lo que llega, así que se omite su gasto."
flow_unknown:
  en: The flow of pump {pump} changes with a depth that is not known, so it is left out.
  es: El gasto de la bomba {pump} cambia con un tirante que no se conoce, así que se omite.
branches:
  en: The force main divides at {node}, so it is left out.
  es: La línea de impulsión se divide en {node}, así que se omite.
separate_mains:
  en: The pumps' pipes do not form one common force main, so they are left out.
  es: Las tuberías de las bombas no forman una línea de impulsión común, así que se omiten.
outlet_varies:
  en: The water level at the outlet, node {node}, varies, so the outlet is left out.
  es: El nivel del agua en la descarga, nodo {node}, es variable, así que se omite la descarga.
no_main:
  en: The pumps deliver straight into a gravity sewer; the real force main is not in the model.
  es: Las bombas descargan directamente a un colector; la línea de impulsión real no está en el modelo.
direct:
  en: The pumps deliver straight to their outlet. If the real station has a force main, add its segments.
  es: Las bombas descargan directamente. Si la estación real tiene línea de impulsión, agregue sus tramos.
divides:
  en: The flow upstream divides at node {node}, so the inflows are left out.
  es: El flujo aguas arriba se divide en el nodo {node}, así que se omiten los gastos de llegada.
series:
  en: The inflow comes from a time series (line {line}), so the design flows are left out.
  es: El gasto de llegada viene de una serie de tiempo (línea {line}), así que se omiten los gastos de diseño.
no_inflow:
  en: No dry-weather or baseline flow reaches the well, so the inflows are left out.
  es: Al cárcamo no llega gasto de estiaje ni gasto base, así que se omiten los gastos de llegada.
pumped:
  en: Other pumps feed this well, from node {node}, so only the average inflow is given.
  es: Otras bombas alimentan este cárcamo, desde el nodo {node}, así que solo se da el gasto medio.
storm_peak:
  en: >-
    Rain or infiltration reaches the well, and only a simulation gives its peak, so the maximum inflow is left out. In
    dry weather it is {peak}.
  es: >-
    Al cárcamo llega lluvia o infiltración, cuyo pico solo da una simulación, así que se omite el gasto máximo. En
    estiaje es de {peak}.
dry_peak:
  en: The maximum inflow, {peak}, is the model's dry-weather peak. Replace it if the design flow is greater.
  es: El gasto máximo, {peak}, es el pico de estiaje del modelo. Sustitúyalo si el gasto de diseño es mayor.
service:
  en: The model does not say what water this is. The spec says sewage, which has the most rules; correct it if need be.
  es: El modelo no indica el tipo de agua. La ficha dice aguas negras, que tiene más reglas; corríjalo si hace falta.
levels_clash:
  en: >-
    Pump {pump} has depths in [PUMPS] and rules, which both act, and they start it no higher than they stop it, so the
    levels are left out.
  es: >-
    La bomba {pump} tiene tirantes en [PUMPS] y reglas, que actúan a la vez y no la arrancan por encima de su paro,
    así que se omiten los niveles.
throttled:
  en: A rule sets the speed of pump {pump} (line {line}), so its flow is left out.
  es: Una regla fija la velocidad de la bomba {pump} (línea {line}), así que se omite su gasto.
flow_varies:
  en: >-
    The flow of pump {pump} goes from {low} to {high} with the depth of water, so it is left out. Give the pump's
    curve.
  es: >-
    El gasto de la bomba {pump} va de {low} a {high} según el tirante, así que se omite. Indique la curva de la bomba.
shared:
  en: >-
    Other water joins the force main from node {node}. Give its flow in each shared segment; until then the station
    can fail on capacity, and cannot pass.
  es: >-
    A la línea de impulsión entran otros gastos desde el nodo {node}. Indíquelos en cada tramo compartido; mientras
    tanto, la estación puede incumplir por capacidad, pero no cumplir.
dead_end:
  en: Water has no way out from node {node}, so the force main is left out.
  es: El agua no tiene salida desde el nodo {node}, así que se omite la línea de impulsión.
valve:
  en: Link {link} is a valve, a weir or a limit on the pumps' flow, so the force main is left out.
  es: >-
    La línea {link} es una válvula, un vertedor o un límite al gasto de las bombas, así que se omite la línea de
    impulsión.
backs_up:
  en: The sewer past node {node} rises again or is small for the main, so the outlet is left out.
  es: El colector después del nodo {node} vuelve a subir o es chico para la línea, así que se omite la descarga.
spills:
  en: Node {node} is not sealed, and spills before the water reaches the outlet, so the outlet is left out.
  es: >-
    El nodo {node} no es hermético y derrama antes de que el agua llegue a la descarga, así que se omite la descarga.
throttled_inflow:
  en: A rule or a limit acts on link {link} upstream, so the inflows are left out.
  es: Una regla o un límite actúa sobre la línea {link} aguas arriba, así que se omiten los gastos de llegada.
chambers:
  en: Node {node} fills and empties with the well, so the well's plan is left out. Give the area of both.
  es: El nodo {node} se llena y se vacía junto con el cárcamo, así que se omite la planta. Indique el área de ambos.
over_the_top:
  en: Pump {pump} starts above the top of its well, so the levels are left out.
  es: La bomba {pump} arranca por encima de la corona del cárcamo, así que se omiten los niveles.
not_dynamic:
  en: >-
    The model's routing is not dynamic wave, so it ignores the main's losses, and its pumps may give more than they do
    here.
  es: El modelo no usa onda dinámica, así que ignora las pérdidas de la línea, y sus bombas pueden dar más que aquí.
