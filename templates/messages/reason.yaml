# Why a value cannot be computed although its key is given.
buildings_only:
  en: Monthly energy is computed only for a building's system.
  es: La energía mensual solo se calcula para el sistema de un edificio.
measured_off_curve:
  en: The curve does not reach the measured point, so it cannot be scaled to it. Give more of the curve.
  es: La curva no abarca el punto aforado, así que no se puede ajustar a él. Indique más puntos de la curva.
rated_before_curve:
  en: The rated flow lies before the first point of the curve. Give more of the curve.
  es: El gasto nominal queda antes del primer punto de la curva. Indique más puntos de la curva.
no_cycles:
  en: This system does not fill and empty a well, so it has no such cycle.
  es: Este sistema no llena y vacía un cárcamo, así que no tiene ese ciclo.
no_main: {en: The spec says that there is no force main., es: La ficha indica que no hay línea de impulsión.}
no_single_area:
  en: A well given by a level-area table has no single area.
  es: Un cárcamo dado por tabla de áreas no tiene un área única.
no_standard_motor:
  en: The power is beyond the series of standard motors.
  es: La potencia rebasa la serie de motores comerciales.
no_stop:
  en: At this inflow the pumps run without stopping, so there is no cycle.
  es: Con este gasto las bombas trabajan sin parar, así que no hay ciclo.
odd_staging:
  en: >-
    Cycles are computed only where each later stage stops no lower than the one before, and stages that start together
    stop together.
  es: >-
    Los ciclos solo se calculan si cada etapa para al mismo nivel que la anterior o más arriba, y las que arrancan
    juntas paran juntas.
one_stage:
  en: There is only one duty unit, so there are no stages.
  es: Solo hay una unidad en operación, así que no hay etapas.
outside_areas:
  en: The level-area table does not reach these levels. Extend it.
  es: La tabla de áreas no abarca estos niveles. Amplíela.
outside_table:
  en: "{name} is outside the rule's table, which runs from {low} to {high}."
  es: "{name} queda fuera de la tabla de la regla, que va de {low} a {high}."
start_for_each_stage:
  en: Give one start level for each duty unit.
  es: Indique un nivel de arranque por cada unidad en operación.
stop_for_each_stage:
  en: Give one stop level for all, or one for each duty unit.
  es: Indique un nivel de paro para todas, o uno por cada unidad en operación.
variable_speed:
  en: At variable speed this depends on the controller, and is not computed.
  es: Con velocidad variable esto depende del controlador, y no se calcula.
main_in_own_pipe:
  en: The pump's own pipe is a force main. Describe it as a segment, so that it can be checked.
  es: La tubería propia de la bomba es una línea de impulsión. Descríbala como tramo para poder revisarla.
slowed_needs_curve:
  en: At its least speed the rated point is short of the system, so the flow needs the curve.
  es: A velocidad mínima el punto nominal no alcanza la carga del sistema, así que hace falta la curva.
slowed_off_curve:
  en: At its least speed the pump works off the points given. Extend the curve, to no flow if possible.
  es: >-
    A velocidad mínima la bomba trabaja fuera de los puntos indicados. Prolongue la curva, de ser posible hasta gasto
    cero.
nothing_flows:
  en: Nothing flows at the least speed.
  es: A velocidad mínima no hay gasto.
no_shutoff:
  en: The curve has no point at zero flow.
  es: La curva no tiene punto a gasto cero.
no_best_efficiency:
  en: The curve must give efficiencies on both sides of the best.
  es: La curva debe dar eficiencias a ambos lados de la máxima.
not_buried:
  en: The ground is not above the floor.
  es: El terreno no está por encima del fondo.
no_uplift:
  en: The groundwater is under the base, so nothing lifts the well.
  es: El nivel freático está bajo la losa, así que no hay subpresión.
short_profile:
  en: The profile stops short of the outlet.
  es: El perfil no llega hasta la descarga.
