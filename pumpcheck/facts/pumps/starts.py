"""How often each motor starts."""

import math
from typing import NamedTuple

from pumpcheck.facts import keys
from pumpcheck.facts.running.speed import no_more_than_at_full_speed
from pumpcheck.facts.station import fleet, kind
from pumpcheck.facts.station.fleet import fleet_of
from pumpcheck.facts.tank import cycles as tank_cycles
from pumpcheck.facts.well import stages
from pumpcheck.operation.switching import Switching
from pumpcheck.sheet.defining import fact
from pumpcheck.sheet.gaps import Gap, merged
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


class Share(NamedTuple):
    """Some starts in each cycle, spread over some motors."""

    starts: int
    motors: float
    time: float

    @property
    def rate(self) -> float:
        return self.starts / (self.motors * self.time)


def _switchings(s: Sheet) -> list[Switching]:
    if s.spec.tank and s.one(kind.system) != "wet_well":
        return [stage.switching for stage in s.one(tank_cycles.stages)]
    return [stage.switching for stage in s.one(stages.every)]


def _without_turns(s: Sheet, cycles: list[Switching]) -> Share:
    own = [cycle for cycle in cycles if cycle.starting[s.index]]
    return Share(1, 1, min(cycle.time for cycle in own or cycles))


def _with_turns(s: Sheet, cycles: list[Switching], motors: float) -> Share:
    models = fleet_of(s).models
    like = [entry for entry, model in enumerate(models) if model.family == models[s.index].family]
    in_order = s.stated(keys.control.rotation) == "first_on_first_off"
    shares = []
    for cycle in (each for each in cycles if each.starts_among(like)):
        if cycle.takes_turns(like, first_on_first_off=in_order):
            shares.append(Share(cycle.starts_among(like), motors, cycle.time))
        else:
            shares.append(Share(1, 1, cycle.time))
            if not s.stated(keys.control.rotation):
                s.assume("plain_alternator")
    return max(shares, key=lambda share: share.rate, default=_without_turns(s, cycles))


@fact("pump.max_starts", k.RATE, "Starts an hour of each motor", "Arranques por hora de cada motor", "n / (N × T)")
@no_more_than_at_full_speed
def max_starts(s: Sheet) -> float:
    cycles = _switchings(s)
    alternating, motors = s.get(keys.control.alternating), s.get(fleet.like_units)
    share = _without_turns(s, cycles)
    if alternating is not False and motors != 1:
        possible = [
            _with_turns(s, cycles, each) for each in ((motors.bounds or ()) if isinstance(motors, Gap) else [motors])
        ]
        possible += [share] if isinstance(alternating, Gap) else []
        if len(rates := {each.rate for each in possible}) > 1:
            raise merged([alternating, motors]).between(min(rates), max(rates))
        share = possible[0]
    s.term("T", share.time, k.TIME)
    if share.motors == 1:
        s.formula("1 / T")
    else:
        s.term("n", share.starts, k.RATIO)
        s.term("N", share.motors, k.RATIO)
    return share.rate


@fact(
    "pump.time_between_starts",
    k.TIME,
    "Least time between starts of a motor",
    "Tiempo mínimo entre arranques de un motor",
    "1 / N",
)
def time_between_starts(s: Sheet) -> float:
    if isinstance(rate := s.get(max_starts), Gap):
        fewest, most = rate.bounds or (0.0, math.inf)
        raise rate.between(1 / most, 1 / fewest if fewest else math.inf) if rate.bounds else rate
    return 1 / s.term("N", rate, k.RATE)
