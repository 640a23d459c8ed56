"""How the well fills and empties, stage by stage."""

import math
from collections import Counter
from itertools import pairwise
from operator import truediv
from typing import Any, NamedTuple

from pumpcheck.facts.operation import At, Point, at_fixed_speed, delivering, point
from pumpcheck.facts.station import alike, lead, running, stages
from pumpcheck.facts.wet_well import start_level, stop_level, volume_between
from pumpcheck.hydraulics import cycles
from pumpcheck.hydraulics.cycles import Cycle, Leg
from pumpcheck.language.messages import Message
from pumpcheck.language.numbers import same
from pumpcheck.sheet.gaps import Gap, merged, unworkable, whole
from pumpcheck.sheet.registry import derive, fact, step
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k
from pumpcheck.units.kinds import Amount


class Stage(NamedTuple):
    cycle: Cycle
    starts: range  # the stages whose pumps start in each cycle
    inflow: float  # the worst
    time: float  # at that inflow


def _stage(cycle: Cycle, starts: range) -> Stage:
    inflow = cycle.worst_inflow()
    return Stage(cycle, starts, inflow, cycle.time(inflow))


def _cycling(s: Sheet) -> None:
    if not s.one("wet_well.stores"):
        key = "wet_well.constant_flow" if s.one("system") == "wet_well" else "system"
        raise s.lacking(key, reason=Message("reason.no_cycles"))
    at_fixed_speed(s)


def _flow(s: Sheet, count: int, at: At) -> Any:
    """The flow of the first stages at a level, or its gap."""
    found = point(s, running(s, count), at) if count else 0.0
    if isinstance(found, Point) and found.total <= 0:
        delivering(lead(s), found)
    return found.total if isinstance(found, Point) else found


@step("cycle._lead")
def lead_stage(s: Sheet) -> Stage:
    _cycling(s)
    figures = whole([s.get("wet_well.useful_volume"), _flow(s, 1, At("start")), _flow(s, 1, At("stop"))])
    return _stage(cycles.one_pump(*figures), range(1))


@step("cycle._stages")
def every_stage(s: Sheet) -> list[Stage]:
    """Pumps that share a stop level stop together, so the later one's cycle takes in the earlier one's start."""
    count = len(stages(s))
    if count == 1:
        return [s.one("cycle._lead")]
    _cycling(s)
    first, *levels = whole([s.get("cycle._lead"), *(f(s, n) for f in (start_level, stop_level) for n in range(count))])
    starts, stops = levels[:count], levels[count:]
    for (start, stop), (later, later_stop) in pairwise(zip(starts, stops, strict=True)):
        if later < start and not same(later, start):
            raise unworkable("starts_out_of_order")
        if not same(later_stop, stop) and (later_stop < stop or same(later, start)):
            raise s.lacking("control.stop", reason=Message("reason.odd_staging"))
    found = []
    for last in range(count):
        if last + 1 < count and same(starts[last], starts[last + 1]):
            continue  # it never runs without the next
        cycle, started = (first.cycle, range(1)) if last == 0 else _cycle_of(s, last, starts, stops)
        if cycle.occurs_at(sum(cycle.inflows) / 2):
            found.append(_stage(cycle, started) if last else first)
    return found


def _cycle_of(s: Sheet, last: int, starts: list[float], stops: list[float]) -> tuple[Cycle, range]:
    def leg(count: int, low: float, high: float, begins: At, ends: At) -> Leg:
        return Leg(volume_between(s, low, high), *whole([_flow(s, count, begins), _flow(s, count, ends)]))

    first = next(stage for stage in range(last + 1) if same(stops[stage], stops[last]))
    rising = [leg(first, stops[last], starts[first], At("stop", last), At("start", first))]
    for stage in range(first + 1, last + 1):
        if not same(starts[stage - 1], starts[stage]):
            rising.append(leg(stage, starts[stage - 1], starts[stage], At("start", stage - 1), At("start", stage)))
    falling = leg(last + 1, stops[last], starts[last], At("start", last), At("stop", last))
    return Cycle(tuple(rising), falling), range(first, last + 1)


def _show(s: Sheet, rising: tuple[Leg, ...], falling: Leg, inflow: float) -> float:
    """Put a cycle's formula on the sheet. Each pump flow is the steady one that would take the same time."""
    parts = []
    for n, leg in enumerate(rising, 1):
        s.term(f"V{n}", leg.volume, k.VOLUME)
        s.term(f"Q{n}", inflow - leg.volume / leg.time(inflow), k.FLOW)
        parts.append(f"V{n} / (q − Q{n})" if leg.first_flow else f"V{n} / q")
    s.term("V", falling.volume, k.VOLUME)
    s.term("Qb", inflow + falling.volume / falling.time(inflow), k.FLOW)
    s.term("q", inflow, k.FLOW)
    s.formula(" + ".join([*parts, "V / (Qb − q)"]))
    return sum(leg.time(inflow) for leg in (*rising, falling))


def _worst(s: Sheet) -> Stage:
    found, first = s.get("cycle._stages"), s.entry("cycle._lead").value
    if type(found) is Gap:
        raise found if type(first) is Gap else found.between(0.0, first.time)
    worst: Stage = min(found, key=lambda stage: stage.time)
    return worst


@fact(
    "cycle.lead_shortest",
    k.TIME,
    "Shortest cycle of the lead pump",
    "Ciclo mínimo de la bomba guía",
    "V / q + V / (Qb − q)",
)
def lead_shortest(s: Sheet) -> float:
    first = s.one("cycle._lead")
    return _show(s, first.cycle.rising, first.cycle.falling, first.inflow)


@fact("cycle.shortest", k.TIME, "Shortest cycle", "Ciclo mínimo", "min(V / q + V / (Qb − q))")
def shortest(s: Sheet) -> float:
    worst = _worst(s)
    return _show(s, *worst.cycle, worst.inflow)


@fact("cycle.worst_inflow", k.FLOW, "Inflow of the shortest cycle", "Gasto de llegada del ciclo mínimo")
def worst_inflow(s: Sheet) -> float:
    worst: Stage = min(s.one("cycle._stages"), key=lambda stage: stage.time)
    return worst.inflow


@fact(
    "cycle.max_starts",
    k.RATE,
    "Cycles an hour at the worst inflow",
    "Ciclos por hora con el gasto más desfavorable",
    "1 / T",
)
def max_starts(s: Sheet) -> float:
    time = s.get("cycle.shortest")
    if type(time) is Gap:
        raise time.between(1 / time.bounds[1], math.inf) if time.bounds else time
    return 1 / s.term("T", time, k.TIME)


def rotated(s: Sheet, starts: list[tuple[range, float]]) -> float:
    """The most starts of one motor of this entry, given each stage's cycle and the stages that start in it.

    Under rotation, the starts of all units of one size are shared evenly among them.
    """
    order = stages(s)
    own = [time for started, time in starts if any(order[stage] == s.index for stage in started)]
    peers = Counter(index for index, pump in enumerate(s.spec.pumps) if alike(s.item, pump))
    counts = [(sum(peers[order[stage]] for stage in started), time) for started, time in starts]
    fixed = 1 / min(own) if own else max(1 / time for _, time in starts)  # a standby unit takes a duty unit's place
    alternating, units = s.get("control.alternating"), s.get("pump.like_units")
    if alternating is False or units == 1 or not any(count for count, _ in counts):
        s.formula("1 / T")
        s.term("T", 1 / fixed, k.TIME)
        return fixed
    count, time = max(counts, key=lambda each: each[0] / each[1])
    if type(units) is Gap:
        raise merged([alternating, units]).between(0.0, max(fixed, count / time))
    if type(alternating) is Gap:
        raise alternating.between(*sorted((count / time / units, fixed)))
    s.formula("n / (N × T)")
    return s.term("n", count, k.RATIO) / (s.term("N", units, k.RATIO) * s.term("T", time, k.TIME))


@fact("pump.max_starts", k.RATE, "Starts an hour of each motor", "Arranques por hora de cada motor", "n / (N × T)")
def motor_starts(s: Sheet) -> float:
    if s.spec.tank and s.one("system") != "wet_well":
        return rotated(s, [(range(stage, stage + 1), time) for stage, (time, _) in enumerate(s.one("tank._cycles"))])
    return rotated(s, [(stage.starts, stage.time) for stage in s.one("cycle._stages")])


def _cycle_at(s: Sheet, name: str) -> tuple[Cycle, float]:
    """The cycle that takes place at a named inflow."""
    first, inflow = s.need("cycle._lead", name)
    if inflow == 0 or first.cycle.occurs_at(inflow):
        return first.cycle, inflow
    for stage in s.one("cycle._stages"):
        if stage.cycle.occurs_at(inflow):
            return stage.cycle, inflow
    most = whole([_flow(s, len(stages(s)), At("stop", len(stages(s)) - 1))])[0]
    if inflow > most * (1 + 1e-9) or (name == "inflow.min" and same(inflow, most)):
        raise unworkable("never_empties", capacity=Amount(most, k.FLOW), inflow=Amount(inflow, k.FLOW))
    raise s.lacking(name, reason=Message("reason.no_stop"))


def _fill_time(s: Sheet, name: str) -> float:
    _cycling(s)
    volume, inflow = s.need(V="wet_well.useful_volume", q=name)
    if inflow == 0:
        raise unworkable("never_fills")
    return float(volume / inflow)


def _run_time(s: Sheet, name: str) -> float:
    cycle, inflow = _cycle_at(s, name)
    return _show(s, (), cycle.falling, inflow)


def _whole_cycle(s: Sheet, name: str) -> float:
    cycle, inflow = _cycle_at(s, name)
    if inflow == 0:
        raise unworkable("never_fills")
    return _show(s, *cycle, inflow)


def _at_inflow(which: str, en: str, es: str) -> None:
    name = f"inflow.{which}"
    fact(f"cycle.idle_at_{which}", k.TIME, f"Idle time at {en}", f"Tiempo de paro con {es}", "V / q")(
        lambda s: _fill_time(s, name)
    )
    fact(f"cycle.run_at_{which}", k.TIME, f"Run time at {en}", f"Tiempo de funcionamiento con {es}", "V / (Qb − q)")(
        lambda s: _run_time(s, name)
    )
    fact(f"cycle.at_{which}", k.TIME, f"Cycle at {en}", f"Ciclo con {es}", "V / q + V / (Qb − q)")(
        lambda s: _whole_cycle(s, name)
    )
    derive(
        f"cycle.starts_at_{which}",
        k.RATE,
        f"Cycles an hour at {en}",
        f"Ciclos por hora con {es}",
        "1 / T",
        lambda time: 1 / time,
        T=f"cycle.at_{which}",
    )


_at_inflow("min", "minimum inflow", "gasto mínimo")
_at_inflow("max", "maximum inflow", "gasto máximo")


@fact("cycle.detention", k.TIME, "Detention at average inflow", "Retención con gasto medio", "V / q")
def detention(s: Sheet) -> float:
    return float(truediv(*s.need(V="wet_well.useful_volume", q="inflow.average")))


@fact("cycle.residence", k.TIME, "Residence time", "Tiempo de permanencia", "V / q + (Vm + V / 2) / (Qb − q)")
def residence(s: Sheet) -> float:
    _cycling(s)
    terms = {"V": "wet_well.useful_volume", "Vm": "wet_well.dead_volume", "q": "inflow.min"}
    flow = whole([*map(s.get, terms.values()), _flow(s, 1, At("stop"))])[-1]
    useful, dead, inflow = s.need(**terms)
    if inflow == 0:
        raise unworkable("never_fills")
    if flow <= inflow * (1 + 1e-9):
        raise unworkable("lead_never_empties", capacity=Amount(flow, k.FLOW), inflow=Amount(inflow, k.FLOW))
    return cycles.residence(useful, dead, inflow, s.term("Qb", flow, k.FLOW))
