"""How long the pumps run against a tank, and how often they start."""

from itertools import pairwise
from typing import NamedTuple

from pumpcheck.facts import keys
from pumpcheck.facts.running import duty
from pumpcheck.facts.running.envelope import envelope, units_in_words
from pumpcheck.facts.running.machines import follows_curve
from pumpcheck.facts.running.points import delivering, point
from pumpcheck.facts.running.speed import no_less_than_at_full_speed, no_more_than_at_full_speed
from pumpcheck.facts.station.fleet import fleet_of, lead, pumps
from pumpcheck.facts.station.kind import on_drives, on_tank
from pumpcheck.facts.tank import drawdown, pressures
from pumpcheck.hydraulics import cycles
from pumpcheck.hydraulics.cycles import Leg
from pumpcheck.hydraulics.water import UNIT_WEIGHT
from pumpcheck.language.messages import Message
from pumpcheck.operation.fleet import Team
from pumpcheck.operation.states import At, State
from pumpcheck.operation.switching import Switching
from pumpcheck.sheet.defining import fact, step
from pumpcheck.sheet.gaps import Gap, all_known, known, merged
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

# A band in slices, within each of which the flow changes evenly. They narrow toward cut-out, where the flow dies away.
_SHARES = [1 - (1 - index / 32) ** 2 for index in range(33)]


class TankStage(NamedTuple):
    switching: Switching
    drawdown: float
    run: float  # the shortest, with no demand


def _require_fixed_speed(s: Sheet) -> None:
    if s.one(on_drives):
        raise s.lacking(keys.control.variable_speed, reason=Message("reason.variable_speed"))


def _filling(s: Sheet, teams: tuple[Team, ...]) -> list[Leg]:
    """How the last of some stages fills the tank: each slice's share of the drawdown, and the flow that it adds."""
    stage, team = len(teams) - 1, [pumps(s)[entry] for entry in teams[-1]]
    if not on_tank(s) or not any(map(follows_curve, team)):
        flow = sum(s.each(duty.flow, team))
        return [Leg(1.0, flow, flow)]
    counts = fleet_of(s).count(teams)
    points = all_known([point(s, State(counts, At("start", stage, share), new=True)) for share in _SHARES])
    flows = [sum(delivering(pump, each).flows[pump.index] for pump in team) for each in points]
    band = known(pressures.band_of(s, stage))
    air = s.one(drawdown.cushion)
    whole = drawdown.delivered(air, 1.0, band)
    held = [air.water(1.0, band._replace(cut_out=band.at(share))) / whole for share in _SHARES]
    return [Leg(after - before, *ends) for (before, after), ends in zip(pairwise(held), pairwise(flows), strict=True)]


def _stage(s: Sheet, teams: tuple[Team, ...], drawn: float) -> TankStage:
    fleet, legs = fleet_of(s), [leg._replace(volume=leg.volume * drawn) for leg in _filling(s, teams)]
    switching = Switching(fleet.count(teams[:-1]), fleet.count(teams[-1:]), cycles.shortest_of_tank(legs))
    return TankStage(switching, drawn, sum(leg.time(0) for leg in legs))


def _stage_teams(s: Sheet) -> list[tuple[Team, ...]]:
    """Each stage with those before it, in every lineup."""
    lineups = s.one(envelope).fleet.lineups
    return list(dict.fromkeys(each.teams[: n + 1] for each in lineups for n in each.changed if each.teams[n]))


@step()
def stages(s: Sheet) -> list[TankStage]:
    _require_fixed_speed(s)
    bands, volume, _ = s.need(pressures.bands, keys.tank.volume, drawdown.of_lead)
    drawn = [drawdown.delivered(s.one(drawdown.cushion), volume, band) for band in bands]
    return [_stage(s, teams, drawn[len(teams) - 1]) for teams in _stage_teams(s)]


@fact("tank.mean_flow", k.FLOW, "Lead pump's mean flow over the band", "Gasto medio de la bomba guía en el diferencial")
def mean_flow(s: Sheet) -> float:
    """The steady flow that would fill the tank in the same time."""
    legs = _filling(s, ((lead(s).index,),))
    return legs[0].first_flow if len(legs) == 1 else 1 / sum(leg.time(0) for leg in legs)


def _shown(s: Sheet, stage: TankStage, flow: float) -> None:
    s.governs(Message("state.cycling", units=units_in_words(s, stage.switching.starting)))
    s.term("Q", flow, k.FLOW)
    s.term("Vu", stage.drawdown, k.VOLUME)


def _shortest_run(s: Sheet, among: list[TankStage]) -> float:
    stage = min(among, key=lambda each: each.run)
    _shown(s, stage, stage.drawdown / stage.run)
    return stage.run


@fact(
    "tank.max_starts",
    k.RATE,
    "Starts an hour at the worst demand",
    "Arranques por hora con la demanda más desfavorable",
    "Q / (4 × Vu)",
)
@no_more_than_at_full_speed
def max_starts(s: Sheet) -> float:
    if isinstance(found := s.get(stages), Gap):
        raise merged([found, s.get(mean_flow)])
    stage = min(found, key=lambda each: each.switching.time)
    _shown(s, stage, 4 * stage.drawdown / stage.switching.time)
    return 1 / stage.switching.time


@fact(
    "tank.shortest_run",
    k.SECONDS,
    "Shortest run of the lead pump",
    "Tiempo mínimo de operación de la bomba guía",
    "Vu / Q",
)
@no_less_than_at_full_speed
def shortest_run(s: Sheet) -> float:
    _require_fixed_speed(s)
    drawn, _ = s.need(drawdown.of_lead, mean_flow)
    return _shortest_run(s, [_stage(s, teams, drawn) for teams in _stage_teams(s) if len(teams) == 1])


@fact(
    "pump.shortest_run",
    k.SECONDS,
    "Shortest run against the tank",
    "Tiempo mínimo de operación contra el tanque",
    "Vu / Q",
)
@no_less_than_at_full_speed
def pump_shortest_run(s: Sheet) -> float:
    every = s.one(stages)
    return _shortest_run(s, [stage for stage in every if stage.switching.starting[s.index]] or every)


@fact("pump.cut_out_head", k.HEAD, "Head needed to reach cut-out", "Carga necesaria para llegar al paro", "z + p")
def cut_out_head(s: Sheet) -> float:
    own = [len(teams) - 1 for teams in _stage_teams(s) if s.index in teams[-1]]
    if any(own):
        height, bands = s.need(keys.tank.height, pressures.bands)
        pressure = max(bands[stage].cut_out for stage in own)
    else:
        height, pressure = s.need(keys.tank.height, keys.tank.cut_out)
    return s.term("z", height, k.HEAD) + s.term("p", pressure / UNIT_WEIGHT, k.HEAD)
