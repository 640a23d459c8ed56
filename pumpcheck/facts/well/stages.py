"""How the well fills and empties, stage by stage."""

from itertools import pairwise
from typing import NamedTuple

from pumpcheck.facts import keys
from pumpcheck.facts.running.points import delivering, point
from pumpcheck.facts.station import kind
from pumpcheck.facts.station.fleet import fleet_of, lead
from pumpcheck.facts.well import volumes
from pumpcheck.facts.well.levels import start_level, stop_level
from pumpcheck.hydraulics import cycles
from pumpcheck.hydraulics.cycles import Cycle, Leg
from pumpcheck.language.messages import Message
from pumpcheck.language.numbers import same
from pumpcheck.operation.states import At, State
from pumpcheck.sheet.defining import step
from pumpcheck.sheet.gaps import Gap, all_known, both, require, unworkable
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


class Stage(NamedTuple):
    cycle: Cycle
    starts: range  # the stages whose pumps start in each cycle
    inflow: float  # the worst
    time: float  # at that inflow


def _stage(cycle: Cycle, starts: range) -> Stage:
    inflow = cycle.worst_inflow()
    return Stage(cycle, starts, inflow, cycle.time(inflow))


def require_cycling(s: Sheet) -> None:
    if not s.one(kind.stores):
        key = keys.wet_well.constant_flow if s.one(kind.system) == "wet_well" else keys.system
        raise s.lacking(key, reason=Message("reason.no_cycles"))
    kind.require_fixed_speed(s)


def flow_of(s: Sheet, stages: int, at: At) -> float | Gap:
    """The flow of the first stages at a level."""
    if not stages:
        return 0.0
    if isinstance(found := point(s, State(fleet_of(s).running(stages), at)), Gap):
        return found
    if found.total <= 0:
        delivering(lead(s), found)
    return found.total


@step()
def first(s: Sheet) -> Stage:
    require_cycling(s)
    figures = all_known([s.get(volumes.useful), flow_of(s, 1, At("start")), flow_of(s, 1, At("stop"))])
    return _stage(cycles.one_pump(*figures), range(1))


@step()
def every(s: Sheet) -> list[Stage]:
    """Pumps that share a stop level stop together, so the later one's cycle takes in the earlier one's start."""
    count = len(fleet_of(s).stages)
    if count == 1:
        return [s.one(first)]
    require_cycling(s)
    leading, upper, lower = (
        s.get(first),
        [start_level(s, n) for n in range(count)],
        [stop_level(s, n) for n in range(count)],
    )
    require(leading, *upper, *lower)
    starts, stops = all_known(upper), all_known(lower)
    for (start, stop), (later, later_stop) in pairwise(zip(starts, stops, strict=True)):
        if later < start and not same(later, start):
            raise unworkable("starts_out_of_order")
        if not same(later_stop, stop) and (later_stop < stop or same(later, start)):
            raise s.lacking(keys.control.stop, reason=Message("reason.odd_staging"))
    found = []
    for last in range(count):
        if last + 1 < count and same(starts[last], starts[last + 1]):
            continue  # it never runs without the next
        cycle, started = (s.one(first).cycle, range(1)) if last == 0 else _cycle_of(s, last, starts, stops)
        if cycle.occurs_at(sum(cycle.inflows) / 2):
            found.append(_stage(cycle, started) if last else s.one(first))
    return found


def _cycle_of(s: Sheet, last: int, starts: list[float], stops: list[float]) -> tuple[Cycle, range]:
    def leg(count: int, low: float, high: float, begins: At, ends: At) -> Leg:
        return Leg(volumes.between(s, low, high), *both(flow_of(s, count, begins), flow_of(s, count, ends)))

    begun = next(stage for stage in range(last + 1) if same(stops[stage], stops[last]))
    rising = [leg(begun, stops[last], starts[begun], At("stop", last), At("start", begun))]
    for stage in range(begun + 1, last + 1):
        if not same(starts[stage - 1], starts[stage]):
            rising.append(leg(stage, starts[stage - 1], starts[stage], At("start", stage - 1), At("start", stage)))
    falling = leg(last + 1, stops[last], starts[last], At("start", last), At("stop", last))
    return Cycle(tuple(rising), falling), range(begun, last + 1)


def shown_time(s: Sheet, cycle: Cycle, inflow: float) -> float:
    """Put a cycle's formula on the sheet. Each pump flow is the steady one that would take the same time."""
    parts = []
    for n, leg in enumerate(cycle.rising, 1):
        s.term(f"V{n}", leg.volume, k.VOLUME)
        s.term(f"Q{n}", inflow - leg.volume / leg.time(inflow), k.FLOW)
        parts.append(f"V{n} / (q − Q{n})" if leg.first_flow else f"V{n} / q")
    s.term("V", cycle.falling.volume, k.VOLUME)
    s.term("Qb", inflow + cycle.falling.volume / cycle.falling.time(inflow), k.FLOW)
    s.term("q", inflow, k.FLOW)
    s.formula(" + ".join([*parts, "V / (Qb − q)"]))
    return sum(leg.time(inflow) for leg in (*cycle.rising, cycle.falling))
