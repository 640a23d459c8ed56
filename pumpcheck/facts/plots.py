"""The series that drawings show, from the same steps that give the facts."""

from typing import NamedTuple

from pumpcheck.facts import keys
from pumpcheck.facts.running import machines, system
from pumpcheck.facts.running.points import point
from pumpcheck.facts.station.fleet import fleet_of, pumps
from pumpcheck.facts.station.kind import on_drives, on_tank
from pumpcheck.facts.tank import drawdown
from pumpcheck.facts.tank.pressures import Band
from pumpcheck.facts.well import stages
from pumpcheck.hydraulics.duty import Curve
from pumpcheck.hydraulics.solve import Points
from pumpcheck.operation.fleet import Counts
from pumpcheck.operation.states import DESIGN, At, State
from pumpcheck.sheet.defining import step
from pumpcheck.sheet.gaps import Gap
from pumpcheck.sheet.sheet import Sheet

_STEPS = 48
_MOST_SETS = 5


class PumpSet(NamedTuple):
    counts: Counts
    curve: Points  # empty where the flow is rated or measured
    duty: list[tuple[float, float] | None]  # at the lowest level and at the highest


class Curves(NamedTuple):
    sets: list[PumpSet]
    systems: list[Points]  # at the lowest level and at the highest
    when_new: Points = ()  # the system at the highest level, where it ages
    slowed: Points = ()  # the first pump at its least speed


def _spread(low: float, high: float) -> list[float]:
    return [low + (high - low) * index / _STEPS for index in range(_STEPS + 1)]


def _combined(s: Sheet, counts: Counts, *, slowed: bool = False) -> Points:
    """Flows added at equal heads, over the heads at which every unit is on its curve or shut."""
    units = [
        (machines.machine_in(pump, new=False, slowed=slowed), counts[pump.index])
        for pump in pumps(s)
        if counts[pump.index]
    ]
    curves = [(unit, count) for unit, count in units if isinstance(unit, Curve)]
    if len(curves) < len(units):
        return []
    low = max(unit.net[-1] for unit, _ in curves)
    high = min((unit.net[0] for unit, _ in curves if unit.points[0][0]), default=max(unit.net[0] for unit, _ in curves))
    heads = {*_spread(low, high), *(head for unit, _ in curves for head in unit.net if low < head < high)}
    return [(sum(n * unit.flow(head) for unit, n in curves), head) for head in sorted(heads) if low < high]


@step()
def curves(s: Sheet) -> Curves:
    """Heads are those where the main begins, so each pump's curve is net of its own piping."""
    fleet = fleet_of(s)
    count = len(fleet.stages)
    singles = [fleet.alone(pump.index) for pump in pumps(s)]
    together = [fleet.running(n) for n in range(count, 1, -1)][:2]
    chosen = [*singles[: _MOST_SETS - len(together)], *together[::-1]]
    shared = s.peek(system.shared)
    if shared is None or isinstance(system.driving_level(s, DESIGN), Gap):
        plain = [(counts, pump.curve) for counts, pump in zip(singles[:_MOST_SETS], s.spec.pumps, strict=False)]
        return Curves([PumpSet(n, sorted((p.flow, p.head) for p in curve), []) for n, curve in plain if curve], [])
    events = [At("stop"), DESIGN] if on_tank(s) else [DESIGN, At("start", count - 1)]
    levels = [(at, level) for at in events if not isinstance(level := system.driving_level(s, at), Gap)]

    def duty(counts: Counts, at: At, level: float) -> tuple[float, float] | None:
        found = point(s, State(counts, at))
        return None if isinstance(found, Gap) or not found.total else (found.total, shared.grade(found.total) - level)

    sets = [PumpSet(counts, _combined(s, counts), [duty(counts, *each) for each in levels]) for counts in chosen]
    sets = [each for each in sets if each.curve or any(each.duty)]
    reach = max((flow for each in sets for flow, _ in (*each.curve, *filter(None, each.duty))), default=0.0)
    flows = _spread(0, 1.1 * reach)
    systems: list[Points] = [[(flow, shared.grade(flow) - level) for flow in flows] for _, level in levels]
    new = system.shared_in(s, new=True)
    when_new = [] if isinstance(new, Gap) or new == shared else [(q, new.grade(q) - levels[-1][1]) for q in flows]
    return Curves(sets, systems, when_new, _combined(s, singles[0], slowed=True) if s.one(on_drives) else ())


@step()
def starts(s: Sheet) -> list[Points]:
    """Cycles a second against inflow, for each stage."""
    series: list[Points] = []
    every = s.one(stages.every)
    quickest = min(every, key=lambda stage: stage.time)
    for stage in (each for each in every if each.ordinary or each is quickest):
        inflows = sorted({*_spread(*stage.cycle.inflows), stage.inflow})
        series.append([(q, 1 / stage.cycle.time(q) if stage.cycle.occurs_at(q) else 0.0) for q in inflows])
    return series


class TankPlot(NamedTuple):
    water: Points  # against the pressure, from empty to a little past cut-out
    band: Band
    drawdown: float


@step()
def tank(s: Sheet) -> TankPlot:
    drawn, volume, air = s.need(drawdown.of_lead, keys.tank.volume, drawdown.cushion)
    band = Band(*s.need(keys.tank.cut_in, keys.tank.cut_out))
    pressures = sorted({*_spread(0, 1.15 * band.cut_out), air.precharge, *band})
    return TankPlot([(pressure, air.water(volume, Band(0, pressure))) for pressure in pressures], band, drawn)
