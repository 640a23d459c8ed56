"""How the well fills and empties, stage by stage, with each lineup of pumps, on new pipe: its cycles are shorter."""

from itertools import pairwise
from typing import Literal, NamedTuple

from pumpcheck.facts import keys
from pumpcheck.facts.flows import inflow
from pumpcheck.facts.running.envelope import envelope, units_in_words
from pumpcheck.facts.running.points import flow_of
from pumpcheck.facts.station import kind
from pumpcheck.facts.station.fleet import fleet_of
from pumpcheck.facts.well import volumes
from pumpcheck.facts.well.levels import start_level, stop_level
from pumpcheck.hydraulics import cycles
from pumpcheck.hydraulics.cycles import Cycle, Leg
from pumpcheck.language.messages import Message
from pumpcheck.language.numbers import same
from pumpcheck.operation.fleet import Counts, Team
from pumpcheck.operation.states import At, State
from pumpcheck.operation.switching import Switching
from pumpcheck.sheet.defining import step
from pumpcheck.sheet.gaps import all_known, both, known, require, unworkable
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_EVENTS: tuple[Literal["start", "stop"], ...] = ("start", "stop")


class Stage(NamedTuple):
    cycle: Cycle
    switching: Switching
    inflow: float  # the worst
    ordinary: bool  # no unit is out

    @property
    def time(self) -> float:
        return self.switching.time


class Band(NamedTuple):
    """The levels of one stage."""

    stop: float
    start: float


def require_cycling(s: Sheet) -> None:
    if not s.one(kind.stores):
        key = keys.wet_well.constant_flow if s.one(kind.system) == "wet_well" else keys.system
        raise s.lacking(key, reason=Message("reason.no_cycles"))


def _lead_stage(s: Sheet, team: Team) -> Stage:
    fleet = fleet_of(s)
    counts = fleet.count((team,))
    figures = [
        s.get(volumes.useful),
        *(flow_of(s, State(counts, At(event), new=True, slowed=True)) for event in _EVENTS),
    ]
    cycle = cycles.one_pump(*all_known(figures))
    worst = cycle.worst_inflow()
    return Stage(cycle, Switching(fleet.count(()), counts, cycle.time(worst)), worst, team == (fleet.stages[0],))


@step()
def leads(s: Sheet) -> list[Stage]:
    """The first stage with its own pump, and then with each that may take its place."""
    require_cycling(s)
    if s.one(kind.on_drives):
        s.assume("cycles_at_least_speed")
    teams = dict.fromkeys(lineup.teams[0] for lineup in s.one(envelope).fleet.lineups)
    return [_lead_stage(s, team) for team in teams if team]


def _bands(s: Sheet, count: int) -> list[Band]:
    starts, stops = [start_level(s, n) for n in range(count)], [stop_level(s, n) for n in range(count)]
    require(*starts, *stops)
    bands = list(map(Band, all_known(stops), all_known(starts)))
    for band, later in pairwise(bands):
        together = same(later.start, band.start)
        if later.start < band.start and not together:
            raise unworkable("starts_out_of_order", at=("control", "start"))
        if not same(later.stop, band.stop) and (later.stop < band.stop or together):
            raise s.lacking(keys.control.stop, reason=Message("reason.odd_staging"))
    return bands


def _cycle_of(s: Sheet, teams: tuple[Team, ...], bands: list[Band]) -> tuple[Cycle, Counts]:
    """The cycle of the last of some stages, and the units that run all through it.

    Stages that share a stop level stop together, so the later one's cycle takes in the earlier one's start.
    Drives are at full speed while the water rises, and at their least while it falls.
    """
    fleet, last = fleet_of(s), len(teams) - 1

    def leg(running: int, low: float, high: float, begins: At, ends: At, *, slowed: bool = False) -> Leg:
        counts, called = fleet.count(teams[:running]), running > len(fleet.stages)
        flows = both(*(flow_of(s, State(counts, at, called, new=True, slowed=slowed)) for at in (begins, ends)))
        return Leg(volumes.between(s, low, high), *flows)

    stop = bands[last].stop
    first = next(stage for stage in range(last + 1) if same(bands[stage].stop, stop))
    rising = [leg(first, stop, bands[first].start, At("stop", last), At("start", first))]
    for stage in range(first + 1, last + 1):
        below, above = bands[stage - 1].start, bands[stage].start
        if not same(below, above):
            rising.append(leg(stage, below, above, At("start", stage - 1), At("start", stage)))
    falling = leg(last + 1, stop, bands[last].start, At("start", last), At("stop", last), slowed=True)
    return Cycle(tuple(rising), falling), fleet.count(teams[:first])


def _stage(s: Sheet, teams: tuple[Team, ...], bands: list[Band], *, up_to: float | None = None) -> Stage | None:
    """The last of some stages, if it cycles at any inflow, or at any up to a given one."""
    fleet = fleet_of(s)
    cycle, staying = _cycle_of(s, teams, bands)
    if not cycle.occurs_at(sum(cycle.inflows) / 2):
        return None
    worst = cycle.worst_inflow() if up_to is None else min(cycle.worst_inflow(), up_to)
    if not cycle.occurs_at(worst):
        return None
    starting = tuple(count - stays for count, stays in zip(fleet.count(teams), staying, strict=True))
    ordinary = all(team == (entry,) for team, entry in zip(teams, fleet.stages, strict=False))
    return Stage(cycle, Switching(staying, starting, cycle.time(worst)), worst, ordinary)


def _duty_stages(s: Sheet) -> list[Stage | None]:
    fleet = s.one(envelope).fleet
    count = len(fleet.stages)
    if count == 1:
        return list(s.one(leads))
    require(s.get(leads), *(level(s, n) for level in (start_level, stop_level) for n in range(count)))
    bands = _bands(s, count)
    wanted: dict[tuple[Team, ...], None] = {}
    for lineup in fleet.lineups:
        for last in lineup.changed:
            never_alone = last + 1 < count and same(bands[last].start, bands[last + 1].start) and lineup.teams[last + 1]
            if lineup.teams[last] and not never_alone:
                wanted[lineup.teams[: last + 1]] = None
    return [_stage(s, teams, bands) for teams in wanted]


def _called_stages(s: Sheet) -> list[Stage | None]:
    """A called standby counts only at inflows up to the design maximum."""
    fleet = s.one(envelope).fleet
    found = []
    for teams in dict.fromkeys(lineup.teams for lineup in fleet.lineups):
        for last in range(len(fleet.stages), len(teams)):
            most = s.one(inflow.maximum)
            with_the_one_before = same(*both(start_level(s, last - 1), start_level(s, last)))
            before = State(fleet.count(teams[:last]), At("start", last), called=last > len(fleet.stages))
            if not with_the_one_before and known(flow_of(s, before)) >= most:
                break  # the water never rises to its level
            found.append(_stage(s, teams[: last + 1], _bands(s, last + 1), up_to=most))
    return found


@step()
def every(s: Sheet) -> list[Stage]:
    require_cycling(s)
    return [stage for stage in (*_duty_stages(s), *_called_stages(s)) if stage]


def name_governing(s: Sheet, stage: Stage) -> None:
    starting, staying = (units_in_words(s, counts) for counts in (stage.switching.starting, stage.switching.staying))
    s.governs(Message("state.cycling_beside" if staying else "state.cycling", units=starting, others=staying))


def shown_time(s: Sheet, cycle: Cycle, arriving: float) -> float:
    """Put a cycle's formula on the sheet. Each pump flow is the steady one that would take the same time."""
    parts = []
    for n, leg in enumerate(cycle.rising, 1):
        s.term(f"V{n}", leg.volume, k.VOLUME)
        s.term(f"Q{n}", arriving - leg.volume / leg.time(arriving), k.FLOW)
        parts.append(f"V{n} / (q − Q{n})" if leg.first_flow else f"V{n} / q")
    s.term("V", cycle.falling.volume, k.VOLUME)
    s.term("Qb", arriving + cycle.falling.volume / cycle.falling.time(arriving), k.FLOW)
    s.term("q", arriving, k.FLOW)
    s.formula(" + ".join([*parts, "V / (Qb − q)"]))
    return sum(leg.time(arriving) for leg in (*cycle.rising, cycle.falling))
