"""The shaft, bearing and stages of a vertical pump."""

import math
from operator import mul

from pumpcheck.facts import keys
from pumpcheck.facts.running import duty
from pumpcheck.hydraulics import pumps
from pumpcheck.sheet.defining import derive, fact
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_column = keys.pump.column

shaft_loss = derive(
    "pump.shaft_loss",
    k.POWER,
    "Loss in the shaft",
    "Pérdida en la flecha",
    "L × p",
    mul,
    L=_column.length,
    p=_column.shaft_loss,
)
axial_thrust = derive(
    "pump.axial_thrust",
    k.FORCE,
    "Axial thrust",
    "Empuje axial",
    "K × H + w × L + W × n",
    pumps.axial_thrust,
    K=_column.thrust_constant,
    H=duty.greatest_head,
    w=_column.shaft_weight,
    L=_column.length,
    W=_column.impeller_weight,
    n=keys.pump.stages,
)
bearing_loss = derive(
    "pump.bearing_loss",
    k.POWER,
    "Loss in the thrust bearing",
    "Pérdida en el balero",
    "0.0123 HP × N / 100 rpm × E / 1000 lb",
    pumps.bearing_loss,
    N=keys.pump.speed,
    E=axial_thrust,
)


@fact("pump.stages_needed", k.RATIO, "Stages needed", "Pasos necesarios", "⌈H / h⌉")
def stages_needed(s: Sheet) -> float:
    """A maker's head for a stage is read from a chart, so a hundredth of a stage over is not another stage."""
    head, of_one = s.terms(H=duty.greatest_head, h=keys.pump.head_per_stage)
    return max(1, math.ceil(head / of_one - 0.01))
