"""The series that drawings show, from the same steps that give the facts."""

from typing import Any, NamedTuple

from pumpcheck.facts.operation import DESIGN, At, Point, driving_level, has_system, on_tank, point, top_of
from pumpcheck.facts.station import running, stages
from pumpcheck.hydraulics import tanks
from pumpcheck.hydraulics.duty import Curve
from pumpcheck.hydraulics.solve import Points
from pumpcheck.sheet.gaps import Gap, whole
from pumpcheck.sheet.registry import step
from pumpcheck.sheet.sheet import Sheet

_STEPS = 48
_MOST_SETS = 5


class PumpSet(NamedTuple):
    counts: tuple[int, ...]
    curve: Points  # empty where the flow is rated or measured
    duty: list[tuple[float, float] | None]  # at the lowest level and at the highest


class Curves(NamedTuple):
    sets: list[PumpSet]
    systems: list[Points]  # at the lowest level and at the highest


def _spread(low: float, high: float) -> list[float]:
    return [low + (high - low) * index / _STEPS for index in range(_STEPS + 1)]


def _combined(units: list[Any], counts: tuple[int, ...]) -> Points:
    """Flows added at equal heads, over the heads at which every unit is on its curve or shut."""
    curves = [(unit, count) for unit, count in zip(units, counts, strict=True) if count]
    if not all(isinstance(unit, Curve) for unit, _ in curves):
        return []
    low = max(unit.net[-1] for unit, _ in curves)
    high = min((unit.net[0] for unit, _ in curves if unit.points[0][0]), default=max(unit.net[0] for unit, _ in curves))
    heads = {*_spread(low, high), *(head for unit, _ in curves for head in unit.net if low < head < high)}
    return [(sum(n * unit.flow(head) for unit, n in curves), head) for head in sorted(heads) if low < high]


@step("plot._curves")
def curves(s: Sheet) -> Curves:
    """Heads are those where the main begins, so each pump's curve is net of its own piping."""
    count, entries = len(stages(s)), range(len(s.pumps))
    singles = [tuple(int(index == other) for other in entries) for index in entries]
    together = [running(s, n) for n in range(count, 1, -1)][:2]
    chosen = [*singles[: _MOST_SETS - len(together)], *together[::-1]]
    system: Any = s.get("_system") if has_system(s) else s.lacking("force_main")
    if type(system) is Gap or type(driving_level(s, DESIGN)) is Gap:
        plain = [(counts, pump.item.curve) for counts, pump in zip(singles[:_MOST_SETS], s.pumps, strict=False)]
        return Curves([PumpSet(n, sorted((p.flow, p.head) for p in curve), []) for n, curve in plain if curve], [])
    events = [At("stop"), DESIGN] if on_tank(s) else [DESIGN, top_of(s, count)]
    levels = [(at, level) for at in events if type(level := driving_level(s, at)) is not Gap]
    units = [pump.get("pump._unit") for pump in s.pumps]

    def duty(counts: tuple[int, ...], at: At, level: float) -> tuple[float, float] | None:
        found = point(s, counts, at)
        return (found.total, system.grade(found.total) - level) if isinstance(found, Point) and found.total else None

    sets = [PumpSet(counts, _combined(units, counts), [duty(counts, *each) for each in levels]) for counts in chosen]
    sets = [each for each in sets if each.curve or any(each.duty)]
    reach = max((flow for each in sets for flow, _ in (*each.curve, *filter(None, each.duty))), default=0.0)
    flows = _spread(0, 1.1 * reach)
    return Curves(sets, [[(flow, system.grade(flow) - level) for flow in flows] for _, level in levels])


@step("plot._starts")
def starts(s: Sheet) -> list[Points]:
    """Cycles a second against inflow, for each stage."""
    series: list[Points] = []
    for stage in whole([s.get("cycle._stages")])[0]:
        inflows = sorted({*_spread(*stage.cycle.inflows), stage.inflow})
        series.append([(q, 1 / stage.cycle.time(q) if stage.cycle.occurs_at(q) else 0.0) for q in inflows])
    return series


@step("plot._tank")
def tank(s: Sheet) -> Points:
    """The water in the tank against its pressure, from empty to a little past cut-out."""
    _, volume, cut_in, cut_out, air, kind = s.need(
        "tank.drawdown", "tank.volume", "tank.cut_in", "tank.cut_out", "site.air_pressure", "tank.type"
    )
    precharge = 0.0 if kind == "plain" else s.one("tank.precharge")
    usable = volume / (tanks.NO_SEPARATOR if kind == "precharged" else 1)
    pressures = sorted({*_spread(0, 1.15 * cut_out), precharge, cut_in, cut_out})
    return [(pressure, tanks.drawdown(usable, 0, pressure, precharge, air)) for pressure in pressures]
