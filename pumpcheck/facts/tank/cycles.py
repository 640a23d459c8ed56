"""How long the pumps run against a tank, and how often they start."""

from typing import NamedTuple

from pumpcheck.facts import keys
from pumpcheck.facts.running import duty
from pumpcheck.facts.running.points import delivering, point
from pumpcheck.facts.station.fleet import fleet_of, lead, pump_of, pumps
from pumpcheck.facts.station.kind import on_tank, require_fixed_speed
from pumpcheck.facts.tank import drawdown, pressures
from pumpcheck.hydraulics.water import UNIT_WEIGHT
from pumpcheck.operation.states import At, State
from pumpcheck.sheet.defining import fact, step
from pumpcheck.sheet.gaps import Gap, all_known, merged
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


class TankStage(NamedTuple):
    entry: int  # of the pump that it starts
    drawdown: float
    flow: float  # what that pump adds

    @property
    def run(self) -> float:
        """The shortest, with no demand."""
        return self.drawdown / self.flow

    @property
    def cycle(self) -> float:
        """The shortest, at a demand of half its flow."""
        return 4 * self.run


def _stage_flow(s: Sheet, stage: int) -> float:
    """What a stage adds to those before it: the mean of its flow at cut-in and at cut-out."""
    fleet = fleet_of(s)
    pump = pumps(s)[fleet.stages[stage]]
    if not on_tank(s):
        return pump.one(duty.flow)
    ends = all_known([point(s, State(fleet.running(stage + 1), at)) for at in (At("start", stage), At("stop", stage))])
    return sum(delivering(pump, each).flows[pump.index] for each in ends) / 2


@step()
def stages(s: Sheet) -> list[TankStage]:
    require_fixed_speed(s)
    bands, volume, _ = s.need(pressures.bands, keys.tank.volume, drawdown.of_lead)
    air, entries = s.one(drawdown.cushion), fleet_of(s).stages
    return [
        TankStage(entries[n], drawdown.delivered(air, volume, band), _stage_flow(s, n)) for n, band in enumerate(bands)
    ]


@fact("tank.mean_flow", k.FLOW, "Lead pump's mean flow over the band", "Gasto medio de la bomba guía en el diferencial")
def mean_flow(s: Sheet) -> float:
    return _stage_flow(s, 0)


def _quickest(s: Sheet, among: list[TankStage]) -> TankStage:
    stage = min(among, key=lambda each: each.run)
    s.term("Q", stage.flow, k.FLOW)
    s.term("Vu", stage.drawdown, k.VOLUME)
    return stage


@fact(
    "tank.max_starts",
    k.RATE,
    "Starts an hour at the worst demand",
    "Arranques por hora con la demanda más desfavorable",
    "Q / (4 × Vu)",
)
def max_starts(s: Sheet) -> float:
    if isinstance(found := s.get(stages), Gap):
        raise merged([found, s.get(mean_flow)])
    return 1 / _quickest(s, found).cycle


@fact("tank.shortest_run", k.SECONDS, "Shortest run of the lead pump", "Marcha mínima de la bomba guía", "Vu / Q")
def shortest_run(s: Sheet) -> float:
    require_fixed_speed(s)
    volume, flow = s.terms(Vu=drawdown.of_lead, Q=mean_flow)
    return volume / flow


@fact("pump.shortest_run", k.SECONDS, "Shortest run against the tank", "Marcha mínima contra el tanque", "Vu / Q")
def pump_shortest_run(s: Sheet) -> float:
    return _quickest(s, [stage for stage in s.one(stages) if stage.entry == s.index or not pump_of(s).duty]).run


@fact("pump.cut_out_head", k.HEAD, "Head needed to reach cut-out", "Carga necesaria para llegar al paro", "z + p")
def cut_out_head(s: Sheet) -> float:
    if s.index == lead(s).index or not pump_of(s).duty:
        height, pressure = s.need(keys.tank.height, keys.tank.cut_out)
    else:
        height, bands = s.need(keys.tank.height, pressures.bands)
        pressure = max(band.cut_out for band, entry in zip(bands, fleet_of(s).stages, strict=True) if entry == s.index)
    return s.term("z", height, k.HEAD) + s.term("p", pressure / UNIT_WEIGHT, k.HEAD)
