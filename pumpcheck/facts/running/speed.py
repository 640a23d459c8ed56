"""How far each drive turns its pump down, and what holds on a drive because it holds at full speed."""

import math
from collections.abc import Callable

from pumpcheck.facts import keys
from pumpcheck.facts.station.kind import on_drives
from pumpcheck.sheet.defining import fact, step
from pumpcheck.sheet.gaps import Gap, merged, unworkable
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.spec.paths import replaced
from pumpcheck.units import kinds as k

Compute = Callable[[Sheet], float]


@fact("pump.least_speed", k.PERCENT, "Least speed, of full speed", "Velocidad mínima, respecto a la nominal", "n / N")
def least_speed(s: Sheet) -> float:
    has_its_own = s.peek(keys.pump.min_speed) is not None
    if not s.one(on_drives) or not (has_its_own or s.stated(keys.control.variable_speed)):
        return s.as_stated(1.0)
    least = s.one(keys.pump.min_speed)
    if least.kind == k.PERCENT:
        return s.as_stated(least.value)
    full = keys.electrical.frequency if least.kind == k.FREQUENCY else keys.pump.speed
    share = s.term("n", least.value, least.kind) / s.shown("N", full)
    if share > 1:
        raise unworkable("over_full_speed", at=(*s.path, "min_speed"))
    return share


@fact("pump.least_frequency", k.FREQUENCY, "Least frequency of the motor", "Frecuencia mínima del motor", "r × f")
def least_frequency(s: Sheet) -> float:
    if (least := s.stated(keys.pump.min_speed)) and least.kind == k.FREQUENCY:
        return s.as_stated(least.value)
    return math.prod(s.terms(r=least_speed, f=keys.electrical.frequency))


@step()
def _without_drives(s: Sheet) -> Sheet:
    return Sheet(replaced(s.spec, keys.control.variable_speed.steps, False))


def _bounded(compute: Compute, bounds: Callable[[float], tuple[float, float]]) -> Compute:
    def on_any_drive(s: Sheet) -> float:
        try:
            return compute(s)
        except Gap as gap:
            if gap.faults or not s.peek(on_drives) or (gap.bounds and gap.bounds[1] == math.inf):
                raise
            fixed = s.one(_without_drives).members(s.scope)[s.index if s.path else 0]
            at_full_speed = fixed.once((compute, s.path), lambda: compute(fixed))
            if isinstance(at_full_speed, Gap):
                raise merged([gap, at_full_speed]) from None
            raise gap.between(*bounds(at_full_speed)) from None

    return on_any_drive


def no_less_than_at_full_speed(compute: Compute) -> Compute:
    """For a time of a cycle, which a drive can only lengthen."""
    return _bounded(compute, lambda value: (value, math.inf))


def no_more_than_at_full_speed(compute: Compute) -> Compute:
    """For a flow, or a rate of starts."""
    return _bounded(compute, lambda value: (0.0, value))
