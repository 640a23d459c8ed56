"""What kind of station it is, and how many pumps it has."""

from pumpcheck.language.numbers import same
from pumpcheck.sheet.gaps import Gap, merged
from pumpcheck.sheet.registry import choice, fact, flag
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.spec.pumps import MAX_UNITS, Pump
from pumpcheck.spec.systems import SYSTEMS
from pumpcheck.units import kinds as k


@choice("system", SYSTEMS, "System", "Sistema")
def system(s: Sheet) -> str:
    return s.stated("system") or s.spec.kind_of_system()


@flag("wet_well.stores", "The well stores water between runs", "El cárcamo regula entre arranques")
def stores(s: Sheet) -> bool:
    return s.one("system") == "wet_well" and not s.stated("wet_well.constant_flow")


def _units(s: Sheet, pumps: list[Sheet]) -> int:
    standby = [pump.get("pump.standby") for pump in pumps]
    known: int = sum(pump.item.duty + (pump.item.standby or 0) for pump in pumps)
    if any(type(count) is Gap for count in standby):
        raise merged(standby).between(known, known + MAX_UNITS * len(pumps))
    return known


@fact("station.units", k.RATIO, "Number of pumps", "Número de bombas")
def units(s: Sheet) -> int:
    return _units(s, s.pumps)


@fact("station.duty_units", k.RATIO, "Pumps on duty", "Bombas en operación")
def duty_units(s: Sheet) -> int:
    return int(sum(s.each("pump.duty")))


def alike(one: Pump, other: Pump) -> bool:
    """Whether two entries are the same size of pump. Entries that state no size are not known to be."""
    if one is other:
        return True

    def figures(pump: Pump) -> list[float]:
        points = [figure for point in pump.curve or () for figure in (point.flow, point.head)]
        return [pump.flow or 0, pump.head or 0, pump.motor_power or 0, *points]

    first, second = figures(one), figures(other)
    return bool(one.flow or one.curve) and len(first) == len(second) and all(map(same, first, second))


@fact("pump.like_units", k.RATIO, "Units of this size", "Unidades de esta capacidad")
def like_units(s: Sheet) -> int:
    return _units(s, [pump for pump in s.pumps if alike(s.item, pump.item)])


def stages(s: Sheet) -> list[int]:
    """For each stage of the control, the entry whose unit it starts."""
    return [index for index, pump in enumerate(s.spec.pumps) for _ in range(pump.duty)]


def lead(s: Sheet) -> Sheet:
    return s.pumps[stages(s)[0]]


def running(s: Sheet, count: int | None = None) -> tuple[int, ...]:
    """How many units of each entry run with the first stages on, or with all of them."""
    started = stages(s)[:count]
    return tuple(started.count(index) for index in range(len(s.spec.pumps)))
