"""The well's shortest cycle, at whichever inflow and with whichever pumps give it."""

import math

from pumpcheck.facts.running.speed import no_less_than_at_full_speed
from pumpcheck.facts.well import stages
from pumpcheck.facts.well.stages import Stage, name_governing, shown_time
from pumpcheck.sheet.defining import fact
from pumpcheck.sheet.gaps import Gap
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_SHORTEST = "min(V / q + V / (Qb − q))"


def _quickest(s: Sheet, entry: int | None = None) -> Stage:
    """Among all stages, or those in which one entry starts. With a lag's levels unknown, the lead's is the most."""

    def among(found: list[Stage]) -> list[Stage]:
        return [stage for stage in found if entry is None or stage.switching.starting[entry]]

    if isinstance(every := s.get(stages.every), Gap):
        leads = among(s.peek(stages.leads) or [])
        raise every.between(0.0, min(stage.time for stage in leads)) if leads else every
    return min(among(every) or every, key=lambda stage: stage.time)


def _shown(s: Sheet, stage: Stage) -> float:
    name_governing(s, stage)
    return shown_time(s, stage.cycle, stage.inflow)


@fact(
    "cycle.lead_shortest",
    k.TIME,
    "Shortest cycle of the lead pump",
    "Ciclo mínimo de la bomba guía",
    "V / q + V / (Qb − q)",
)
@no_less_than_at_full_speed
def lead_shortest(s: Sheet) -> float:
    return _shown(s, min(s.one(stages.leads), key=lambda stage: stage.time))


@fact("cycle.shortest", k.TIME, "Shortest cycle", "Ciclo mínimo", _SHORTEST)
@no_less_than_at_full_speed
def shortest(s: Sheet) -> float:
    return _shown(s, _quickest(s))


@fact(
    "pump.shortest_cycle",
    k.TIME,
    "Shortest cycle in which the pump starts",
    "Ciclo mínimo en el que arranca la bomba",
    _SHORTEST,
)
@no_less_than_at_full_speed
def of_pump(s: Sheet) -> float:
    return _shown(s, _quickest(s, s.index))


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
        shortest_time, longest_time = time.bounds or (0.0, math.inf)
        raise time.between(1 / longest_time, 1 / shortest_time if shortest_time else math.inf) if time.bounds else time
    return 1 / s.term("T", time, k.TIME)
