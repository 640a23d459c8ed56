"""The well's shortest cycle, at whichever inflow gives it."""

import math

from pumpcheck.facts.well import stages
from pumpcheck.facts.well.stages import Stage, shown_time
from pumpcheck.sheet.defining import fact
from pumpcheck.sheet.gaps import Gap
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


def _quickest(s: Sheet) -> Stage:
    found, first = s.get(stages.every), s.peek(stages.first)
    if isinstance(found, Gap):
        raise found.between(0.0, first.time) if first else found
    return min(found, key=lambda stage: stage.time)


@fact(
    "cycle.lead_shortest",
    k.TIME,
    "Shortest cycle of the lead pump",
    "Ciclo mínimo de la bomba guía",
    "V / q + V / (Qb − q)",
)
def lead_shortest(s: Sheet) -> float:
    first = s.one(stages.first)
    return shown_time(s, first.cycle, first.inflow)


@fact("cycle.shortest", k.TIME, "Shortest cycle", "Ciclo mínimo", "min(V / q + V / (Qb − q))")
def shortest(s: Sheet) -> float:
    worst = _quickest(s)
    return shown_time(s, worst.cycle, worst.inflow)


@fact("cycle.worst_inflow", k.FLOW, "Inflow of the shortest cycle", "Gasto de llegada del ciclo mínimo")
def worst_inflow(s: Sheet) -> float:
    return min(s.one(stages.every), key=lambda stage: stage.time).inflow


@fact(
    "cycle.max_starts",
    k.RATE,
    "Cycles an hour at the worst inflow",
    "Ciclos por hora con el gasto más desfavorable",
    "1 / T",
)
def max_starts(s: Sheet) -> float:
    time = s.get(shortest)
    if isinstance(time, Gap):
        raise time.between(1 / time.bounds[1], math.inf) if time.bounds else time
    return 1 / s.term("T", time, k.TIME)
