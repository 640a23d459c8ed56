"""The column, shaft and bearing of a vertical pump."""

import math
from operator import mul

from pumpcheck.facts.operation import head_at
from pumpcheck.hydraulics import pumps
from pumpcheck.sheet.registry import derive, fact
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

derive(
    "pump.column_friction",
    k.HEAD,
    "Column friction",
    "Fricción en la columna",
    "L × j",
    mul,
    L="pump.column.length",
    j="pump.column.friction",
)
derive(
    "pump.shaft_loss",
    k.POWER,
    "Loss in the shaft",
    "Pérdida en la flecha",
    "L × p",
    mul,
    L="pump.column.length",
    p="pump.column.shaft_loss",
)
derive(
    "pump.bearing_loss",
    k.POWER,
    "Loss in the thrust bearing",
    "Pérdida en el balero",
    "0.0123 HP × N / 100 rpm × E / 1000 lb",
    pumps.bearing_loss,
    N="pump.speed",
    E="pump.axial_thrust",
)
derive(
    "pump.axial_thrust",
    k.FORCE,
    "Axial thrust",
    "Empuje axial",
    "K × H + w × L + W × n",
    pumps.axial_thrust,
    K="pump.column.thrust_constant",
    H="pump.greatest_head",
    w="pump.column.shaft_weight",
    L="pump.column.length",
    W="pump.column.impeller_weight",
    n="pump.stages",
)
# A maker's head for a stage is read from a chart, so a hundredth of a stage over is not another stage.
derive(
    "pump.stages_needed",
    k.RATIO,
    "Stages needed",
    "Pasos necesarios",
    "⌈H / h⌉",
    lambda head, each: max(1, math.ceil(head / each - 0.01)),
    H="pump.greatest_head",
    h="pump.head_per_stage",
)


@fact("pump.greatest_head", k.HEAD, "Greatest working head", "Carga máxima de operación")
def greatest_head(s: Sheet) -> float:
    return max(head_at(s, each) for each in s.one("pump._points"))
