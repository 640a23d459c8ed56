"""The well's shape, and the water that it holds."""

from pumpcheck.facts import keys
from pumpcheck.facts.well.levels import start_level, stop_level
from pumpcheck.hydraulics import cycles, friction
from pumpcheck.language.messages import Message
from pumpcheck.language.numbers import same
from pumpcheck.sheet.defining import fact
from pumpcheck.sheet.gaps import Gap, both, require, unworkable
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k
from pumpcheck.units.kinds import Amount

_well = keys.wet_well


@fact("wet_well.area", k.AREA, "Plan area of the well", "Área del cárcamo", "π × D² / 4")
def area(s: Sheet) -> float:
    if stated := s.stated(_well.area):
        return s.as_stated(stated)
    if s.stated(_well.length) or s.stated(_well.width):
        s.formula("L × B")
        length, width = s.terms(L=_well.length, B=_well.width)
        return length * width
    if s.stated(_well.areas):
        raise s.lacking(_well.areas, reason=Message("reason.no_single_area"))
    return friction.circle(s.shown("D", _well.diameter))


def has_shape(s: Sheet) -> bool:
    return any(s.peek(key) is not None for key in (_well.diameter, _well.length, _well.width, _well.area, _well.areas))


def between(s: Sheet, low: float | Gap, high: float | Gap, *, show: bool = False) -> float:
    """The water between two levels."""
    rows = s.stated(_well.areas)
    require(low, high, rows or s.get(area))
    low, high = both(low, high)
    empty = {"high": Amount(high, k.LEVEL), "low": Amount(low, k.LEVEL), "at": ("control", "stop")}
    if high < low or same(high, low):
        raise unworkable("no_volume", **empty)
    if show:
        s.formula("∫ A dz [z1, z2]" if rows else "A × (z2 − z1)")
        s.term("z1", low, k.LEVEL)
        s.term("z2", high, k.LEVEL)
    if not rows:
        return (s.shown("A", area) if show else s.one(area)) * (high - low)
    volume = cycles.stored(sorted((row.level, row.area) for row in rows), low, high)
    if volume is None:
        raise s.lacking(_well.areas, reason=Message("reason.outside_areas"))
    if volume <= 0:
        raise unworkable("no_volume", **empty)
    return volume


@fact("wet_well.useful_volume", k.VOLUME, "Useful volume", "Volumen útil", "A × (z2 − z1)")
def useful(s: Sheet) -> float:
    """Levels and a shape win over a stated volume, which is then only a figure to check."""
    shaped, has_start = has_shape(s), s.peek(keys.control.start) is not None
    if not (shaped and has_start and s.peek(keys.control.stop) is not None) and (
        typed := s.stated(_well.useful_volume)
    ):
        return s.as_stated(typed)
    if not shaped and not has_start:
        raise s.lacking(_well.useful_volume)
    start = start_level(s, 0)
    return between(s, stop_level(s, 0), start, show=True)


@fact("wet_well.stated_volume", k.VOLUME, "Useful volume as stated", "Volumen útil declarado")
def stated_useful(s: Sheet) -> float:
    return s.one(_well.useful_volume)


@fact("wet_well.dead_volume", k.VOLUME, "Dead volume", "Volumen muerto", "A × (z2 − z1)")
def dead(s: Sheet) -> float:
    return between(s, s.get(_well.floor), stop_level(s, 0), show=True)


@fact(
    "wet_well.greatest_volume",
    k.VOLUME,
    "Most that the useful volume can be",
    "Volumen útil máximo posible",
    "A × (z2 − z1)",
)
def greatest_useful(s: Sheet) -> float:
    """The floor stands in for a missing stop level, and the alarm for a missing start."""
    low = stop_level(s, 0) if s.peek(keys.control.stop) else s.get(_well.floor)
    high = start_level(s, 0) if s.peek(keys.control.start) else s.get(keys.control.alarm)
    return between(s, low, high, show=True)
