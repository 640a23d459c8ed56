"""The levels at which the pumps start and stop."""

from operator import add, sub
from typing import NamedTuple

from pumpcheck.facts import keys
from pumpcheck.facts.station.fleet import fleet_of
from pumpcheck.facts.station.ordering import Ranked, in_order
from pumpcheck.language.messages import Message
from pumpcheck.reading.problems import KeyPath
from pumpcheck.sheet.defining import count, derive, fact, flag, step
from pumpcheck.sheet.gaps import Gap, known
from pumpcheck.sheet.handles import Stated
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.spec.paths import key_label
from pumpcheck.units import kinds as k
from pumpcheck.units.kinds import Amount


def start_level(s: Sheet, stage: int) -> float | Gap:
    """The level at which a stage starts, counting from 0."""
    levels = s.get(keys.control.start)
    if isinstance(levels, Gap):
        return levels
    if stage < len(levels):
        return levels[stage]
    return s.lacking(keys.control.start, reason=Message("reason.start_for_each_stage"))


def stop_level(s: Sheet, stage: int) -> float | Gap:
    levels = s.get(keys.control.stop)
    if isinstance(levels, Gap):
        return levels
    if stage < len(levels) or len(levels) == 1:
        return levels[min(stage, len(levels) - 1)]
    return s.lacking(keys.control.stop, reason=Message("reason.stop_for_each_stage"))


@fact("control.lowest_stop", k.LEVEL, "Lowest stop level", "Nivel de paro más bajo")
def lowest_stop(s: Sheet) -> float:
    return min(s.one(keys.control.stop))


@fact("control.highest_start", k.LEVEL, "Highest start level", "Nivel de arranque más alto")
def highest_start(s: Sheet) -> float:
    known(start_level(s, len(fleet_of(s).stages) - 1))
    return max(s.one(keys.control.start))


@count("control.start_levels", "Start levels given", "Niveles de arranque indicados")
def start_levels(s: Sheet) -> int:
    return len(s.one(keys.control.start))


least_depth = derive(
    "wet_well.least_depth",
    k.LENGTH,
    "Depth of water at the stop level",
    "Tirante en el nivel de paro",
    "z2 − z1",
    sub,
    z2=lowest_stop,
    z1=keys.wet_well.floor,
)
inlet_crown = derive(
    "wet_well.inlet_crown",
    k.LEVEL,
    "Crown of the inlet",
    "Clave del tubo de llegada",
    "z + D",
    add,
    z=keys.wet_well.inlet_invert,
    D=keys.wet_well.inlet_diameter,
)


class Levels(NamedTuple):
    """Every level that is given, with its label."""

    floor: list[Ranked]
    stop: list[Ranked]
    start: list[Ranked]
    alarm: list[Ranked]


def _labelled(s: Sheet, key: Stated[float | tuple[float, ...]]) -> list[Ranked]:
    value = s.stated(key)
    by_path: dict[KeyPath, float] = {}
    if isinstance(value, tuple):
        by_path = {(*key.steps, index): level for index, level in enumerate(value)}
    elif value is not None:
        by_path = {key.steps: value}
    return [Ranked(key_label(s.spec, path, short=True), path, Amount(z, k.LEVEL)) for path, z in by_path.items()]


@step()
def given(s: Sheet) -> Levels:
    control = keys.control
    return Levels(
        _labelled(s, keys.wet_well.floor),
        _labelled(s, control.stop),
        _labelled(s, control.start),
        _labelled(s, control.alarm),
    )


@count("control.levels_given", "Levels given", "Niveles indicados")
def levels_given(s: Sheet) -> int:
    return sum(map(len, s.one(given)))


@fact("control.level_span", k.LENGTH, "Span of the well's levels", "Diferencia entre los niveles del cárcamo")
def level_span(s: Sheet) -> float:
    values = [level.amount.value for group in s.one(given) for level in group]
    if len(values) < 2:
        raise s.lacking(keys.control.start)
    return max(values) - min(values)


def _strictly(levels: list[Ranked]) -> list[Ranked]:
    return [level._replace(strictly=True) for level in levels]


@flag("control.in_order", "Levels are in order", "Los niveles están en orden")
def levels_in_order(s: Sheet) -> bool:
    """Two pumps may start together, and the alarm may sound at the last start; a stop lies under its own start."""
    levels = s.one(given)
    for stage, stop in enumerate(levels.stop):
        own_start = levels.start[stage : stage + 1]
        in_order(_strictly([*levels.floor, stop, *(own_start or levels.alarm)]))
    upper = [*levels.start, *levels.alarm]
    return in_order([*levels.floor, *_strictly(upper[:1]), *upper[1:]])
