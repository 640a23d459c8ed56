# Why a design cannot work.
order:
  en: "{above} ({high}) is below {below} ({low})."
  es: "{above} ({high}) queda por debajo de {below} ({low})."
order_strict:
  en: "{above} ({high}) must be above {below} ({low})."
  es: "{above} ({high}) debe quedar por encima de {below} ({low})."
no_volume:
  en: There is no water between the level {low} and the level {high}, which should be above it.
  es: No hay volumen entre la cota {low} y la cota {high}, que debería quedar más arriba.
starts_out_of_order:
  en: A later stage starts below an earlier one.
  es: Una etapa posterior arranca por debajo de una anterior.
never_empties:
  en: "The pumps never empty the well: they give {capacity}, and {inflow} comes in."
  es: "Las bombas nunca vacían el cárcamo: dan {capacity} y llegan {inflow}."
lead_never_empties:
  en: "The lead pump never empties the well: it gives {capacity}, and {inflow} comes in."
  es: "La bomba guía nunca vacía el cárcamo: da {capacity} y llegan {inflow}."
never_fills:
  en: With no inflow, the well never fills and its water stands.
  es: Sin gasto de llegada, el cárcamo nunca se llena y el agua se estanca.
curve_rises:
  en: The curve of pump {pump} does not fall as flow rises. Check its points, and that its columns are not swapped.
  es: La curva de la bomba {pump} no baja al crecer el gasto. Revise sus puntos y que las columnas no estén invertidas.
past_curve:
  en: "Pump {pump} runs off the end of its curve: the system asks for less head than its last point, {head} at {flow}."
  es: >-
    La bomba {pump} se sale del final de su curva: el sistema pide menos carga que su último punto, {head} con {flow}.
before_curve:
  en: >-
    Pump {pump} runs off the start of its curve: the system asks for more head than its first point, {head} at {flow}.
  es: >-
    La bomba {pump} se sale del inicio de su curva: el sistema pide más carga que su primer punto, {head} con {flow}.
cannot_reach:
  en: "Pump {pump} cannot reach the head: it gives {most} at most, and the system asks for {needed}."
  es: "La bomba {pump} no vence la carga: da {most} como máximo y el sistema pide {needed}."
no_drawdown:
  en: "The tank delivers no water: the cut-out, {cut_out}, is not above {least}."
  es: "El tanque no entrega agua: la presión de paro, {cut_out}, no supera {least}."
out_of_range:
  en: The figures are too extreme to compute. Check their units.
  es: Los datos son demasiado extremos para calcular. Revise sus unidades.
on_the_droop:
  en: Pump {pump} would work left of the top of its curve, {head} at {flow}, where its flow is unstable.
  es: La bomba {pump} trabajaría a la izquierda del máximo de su curva, {head} con {flow}, donde su gasto es inestable.
cannot_open:
  en: "Pump {pump} cannot open its check valve: it starts with {most}, against {needed}."
  es: "La bomba {pump} no abre su válvula de retención: arranca con {most}, contra {needed}."
rated_past_curve:
  en: The rated flow of pump {pump}, {flow}, lies past the end of its own curve, at {last}.
  es: El gasto nominal de la bomba {pump}, {flow}, queda más allá del final de su curva, en {last}.
no_wall:
  en: No wall can hold {pressure} with a working stress of {stress}.
  es: Ningún espesor resiste {pressure} con un esfuerzo de trabajo de {stress}.
over_full_speed:
  en: The least speed is over the full speed.
  es: La velocidad mínima es mayor que la nominal.
