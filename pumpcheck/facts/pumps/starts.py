"""How often each motor starts."""

from collections import Counter

from pumpcheck.facts import keys
from pumpcheck.facts.station import fleet, kind
from pumpcheck.facts.station.fleet import alike, fleet_of, pump_of
from pumpcheck.facts.tank import cycles as tank_cycles
from pumpcheck.facts.well import stages
from pumpcheck.sheet.defining import fact
from pumpcheck.sheet.gaps import Gap, merged
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


def _rotated(s: Sheet, starts: list[tuple[range, float]]) -> float:
    """The most starts of one motor of this entry, given each stage's cycle and the stages that start in it.

    Under rotation, the starts of all units of one size are shared evenly among them.
    """
    order = fleet_of(s).stages
    own = [time for started, time in starts if any(order[stage] == s.index for stage in started)]
    peers = Counter(index for index, pump in enumerate(s.spec.pumps) if alike(pump_of(s), pump))
    counts = [(sum(peers[order[stage]] for stage in started), time) for started, time in starts]
    fixed = 1 / min(own) if own else max(1 / time for _, time in starts)  # a standby unit takes a duty unit's place
    alternating, units = s.get(keys.control.alternating), s.get(fleet.like_units)
    if alternating is False or units == 1 or not any(count for count, _ in counts):
        s.formula("1 / T")
        s.term("T", 1 / fixed, k.TIME)
        return fixed
    count, time = max(counts, key=lambda each: each[0] / each[1])
    if isinstance(units, Gap):
        raise merged([alternating, units]).between(0.0, max(fixed, count / time))
    if isinstance(alternating, Gap):
        raise alternating.between(*sorted((count / time / units, fixed)))
    s.formula("n / (N × T)")
    return s.term("n", count, k.RATIO) / (s.term("N", units, k.RATIO) * s.term("T", time, k.TIME))


@fact("pump.max_starts", k.RATE, "Starts an hour of each motor", "Arranques por hora de cada motor", "n / (N × T)")
def max_starts(s: Sheet) -> float:
    if s.spec.tank and s.one(kind.system) != "wet_well":
        return _rotated(s, [(range(n, n + 1), stage.cycle) for n, stage in enumerate(s.one(tank_cycles.stages))])
    return _rotated(s, [(stage.starts, stage.time) for stage in s.one(stages.every)])
