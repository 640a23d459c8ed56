"""The well's shape, its volumes, and its control levels."""

from operator import add, mul, sub
from typing import Any

from pumpcheck.facts.inflow import in_order
from pumpcheck.facts.station import stages
from pumpcheck.hydraulics import cycles, friction
from pumpcheck.language.messages import Message
from pumpcheck.language.numbers import same
from pumpcheck.reading.problems import KeyPath
from pumpcheck.sheet.gaps import Gap, unworkable, whole
from pumpcheck.sheet.registry import derive, fact, flag, step
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.spec.paths import key_label
from pumpcheck.units import kinds as k
from pumpcheck.units.kinds import Amount

_SHAPES = tuple(f"wet_well.{key}" for key in ("diameter", "length", "width", "area", "areas"))


@fact("wet_well.area", k.AREA, "Plan area of the well", "Área del cárcamo", "π × D² / 4")
def area(s: Sheet) -> float:
    if stated := s.stated("wet_well.area"):
        return s.as_stated(stated)
    if s.stated("wet_well.length") or s.stated("wet_well.width"):
        s.formula("L × B")
        return float(mul(*s.need(L="wet_well.length", B="wet_well.width")))
    if s.stated("wet_well.areas"):
        raise s.lacking("wet_well.areas", reason=Message("reason.no_single_area"))
    return friction.circle(*s.need(D="wet_well.diameter"))


def volume_between(s: Sheet, low: Any, high: Any, *, show: bool = False) -> float:
    """The water between two levels, either of which may be a gap."""
    rows = s.stated("wet_well.areas")
    low, high, plan = whole([low, high, rows or s.get("wet_well.area")])
    if high < low or same(high, low):
        raise unworkable("no_volume", high=Amount(high, k.LEVEL), low=Amount(low, k.LEVEL))
    if show:
        s.formula("∫ A dz [z1, z2]" if rows else "A × (z2 − z1)")
        s.term("z1", low, k.LEVEL)
        s.term("z2", high, k.LEVEL)
    if not rows:
        return (s.term("A", plan, k.AREA) if show else float(plan)) * float(high - low)
    volume = cycles.stored(sorted((row.level, row.area) for row in rows), low, high)
    if volume is None:
        raise s.lacking("wet_well.areas", reason=Message("reason.outside_areas"))
    if volume <= 0:
        raise unworkable("no_volume", high=Amount(high, k.LEVEL), low=Amount(low, k.LEVEL))
    return volume


def start_level(s: Sheet, stage: int) -> Any:
    """The level at which a stage starts, counting from 0; or its gap."""
    levels = s.get("control.start")
    if type(levels) is Gap or stage < len(levels):
        return levels if type(levels) is Gap else levels[stage]
    return s.lacking("control.start", reason=Message("reason.start_for_each_stage"))


def stop_level(s: Sheet, stage: int) -> Any:
    levels = s.get("control.stop")
    if type(levels) is Gap or stage < len(levels) or len(levels) == 1:
        return levels if type(levels) is Gap else levels[min(stage, len(levels) - 1)]
    return s.lacking("control.stop", reason=Message("reason.stop_for_each_stage"))


@fact("control.lowest_stop", k.LEVEL, "Lowest stop level", "Nivel de paro más bajo")
def lowest_stop(s: Sheet) -> float:
    return float(min(s.one("control.stop")))


@fact("control.highest_start", k.LEVEL, "Highest start level", "Nivel de arranque más alto")
def highest_start(s: Sheet) -> float:
    whole([start_level(s, len(stages(s)) - 1)])
    return float(max(s.one("control.start")))


@fact("control.start_levels", k.RATIO, "Start levels given", "Niveles de arranque indicados")
def start_levels(s: Sheet) -> int:
    return len(s.one("control.start"))


@fact("wet_well.useful_volume", k.VOLUME, "Useful volume", "Volumen útil", "A × (z2 − z1)")
def useful_volume(s: Sheet) -> float:
    """Levels and a shape win over a stated volume, which is then only a figure to check."""
    shaped, start = any(type(s.key(name).value) is not Gap for name in _SHAPES), s.key("control.start").value
    levelled = type(start) is not Gap and type(s.key("control.stop").value) is not Gap
    if not (shaped and levelled) and (stated := s.stated("wet_well.useful_volume")):
        return s.as_stated(stated)
    if not shaped and type(start) is Gap:
        raise s.lacking("wet_well.useful_volume")
    start = start_level(s, 0)
    return volume_between(s, stop_level(s, 0), start, show=True)


@fact("wet_well.stated_volume", k.VOLUME, "Useful volume as stated", "Volumen útil declarado")
def stated_volume(s: Sheet) -> float:
    if stated := s.stated("wet_well.useful_volume"):
        return float(stated)
    raise s.lacking("wet_well.useful_volume")


@fact("wet_well.dead_volume", k.VOLUME, "Dead volume", "Volumen muerto", "A × (z2 − z1)")
def dead_volume(s: Sheet) -> float:
    return volume_between(s, s.get("wet_well.floor"), stop_level(s, 0), show=True)


derive(
    "wet_well.least_depth",
    k.LENGTH,
    "Depth of water at the stop level",
    "Tirante en el nivel de paro",
    "z2 − z1",
    sub,
    z2="control.lowest_stop",
    z1="wet_well.floor",
)
derive(
    "wet_well.inlet_crown",
    k.LEVEL,
    "Crown of the inlet",
    "Clave del tubo de llegada",
    "z + D",
    add,
    z="wet_well.inlet_invert",
    D="wet_well.inlet_diameter",
)


@step("control._levels")
def levels(s: Sheet) -> dict[str, list[tuple[Any, KeyPath, Amount]]]:
    """Every level that is given, with its label."""
    found = {}
    for name in ("wet_well.floor", "control.stop", "control.start", "control.alarm"):
        value, path = s.stated(name), tuple(name.split("."))
        values = value if isinstance(value, tuple) else () if value is None else (value,)
        paths: list[KeyPath] = [(*path, index) if isinstance(value, tuple) else path for index in range(len(values))]
        found[path[1]] = [
            (key_label(s.spec, at, short=True), at, Amount(z, k.LEVEL)) for at, z in zip(paths, values, strict=True)
        ]
    return found


@fact("control.levels_given", k.RATIO, "Levels given", "Niveles indicados")
def levels_given(s: Sheet) -> int:
    return sum(map(len, s.one("control._levels").values()))


@fact("control.level_span", k.LENGTH, "Span of the well's levels", "Diferencia entre los niveles del cárcamo")
def level_span(s: Sheet) -> float:
    values = [amount.value for group in s.one("control._levels").values() for *_, amount in group]
    if len(values) < 2:
        raise s.lacking("control.start")
    return float(max(values) - min(values))


@flag("control.in_order", "Levels are in order", "Los niveles están en orden")
def levels_in_order(s: Sheet) -> bool:
    """Two pumps may start together, and the alarm may sound at the last start; a stop lies under its own start."""
    given: dict[str, list[tuple[Any, KeyPath, Amount]]] = s.one("control._levels")
    floor, stops, starts, alarm = given.values()
    for stage, stop in enumerate(stops):
        in_order([(*level, True) for level in (*floor, stop, *(starts[stage : stage + 1] or alarm))])
    return in_order([(*level, index == len(floor) == 1) for index, level in enumerate((*floor, *starts, *alarm))])
