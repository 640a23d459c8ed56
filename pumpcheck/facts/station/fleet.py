"""The station's pumps, and how many there are."""

from pumpcheck.facts import keys
from pumpcheck.language.numbers import same
from pumpcheck.operation.fleet import Fleet, Model
from pumpcheck.sheet.defining import count, step
from pumpcheck.sheet.gaps import Gap, merged
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.spec.pumps import MAX_UNITS, Pump


def pumps(s: Sheet) -> list[Sheet]:
    """The sheet of each entry under `pumps`."""
    return s.members("pump")


def pump_of(s: Sheet) -> Pump:
    return s.spec.pumps[s.index]


def tag(s: Sheet) -> str:
    return s.spec.pump_id(s.index)


def on_duty(s: Sheet) -> list[Sheet]:
    return [pump for pump in pumps(s) if pump_of(pump).duty]


def lead(s: Sheet) -> Sheet:
    return on_duty(s)[0]


def _units(entries: list[Sheet]) -> int:
    standby = [pump.get(keys.pump.standby) for pump in entries]
    certain = sum(pump.duty + (pump.standby or 0) for pump in map(pump_of, entries))
    if any(isinstance(each, Gap) for each in standby):
        raise merged(standby).between(certain, certain + MAX_UNITS * len(entries))
    return certain


@count("station.units", "Number of pumps", "Número de bombas")
def units(s: Sheet) -> int:
    return _units(pumps(s))


@count("station.duty_units", "Pumps on duty", "Bombas en operación")
def duty_units(s: Sheet) -> int:
    return sum(s.each(keys.pump.duty))


def alike(one: Pump, other: Pump) -> bool:
    """Whether two entries are the same size of pump. Entries that state no size are not known to be."""
    if one is other:
        return True

    def figures(pump: Pump) -> list[float]:
        points = [figure for point in pump.curve or () for figure in (point.flow, point.head)]
        return [pump.flow or 0, pump.head or 0, pump.motor_power or 0, *points]

    first, second = figures(one), figures(other)
    return bool(one.flow or one.curve) and len(first) == len(second) and all(map(same, first, second))


def _nominal_flow(pump: Pump) -> float:
    middle_of_curve = max(point.flow for point in pump.curve) / 2 if pump.curve else None
    return (pump.measured and pump.measured.flow) or pump.flow or middle_of_curve or 0.0


@step()
def fleet(s: Sheet) -> Fleet:
    """Where the spec does not say whether a pump has a standby, the states of one count."""
    models = []
    for pump in s.spec.pumps:
        family = next(entry for entry, other in enumerate(s.spec.pumps) if alike(pump, other))
        models.append(Model(pump.duty, 1 if pump.standby is None else pump.standby, family, _nominal_flow(pump)))
    in_a_well = s.spec.kind_of_system() == "wet_well"
    return Fleet(tuple(models), len(s.peek(keys.control.start) or ()) if in_a_well else 0)


def fleet_of(s: Sheet) -> Fleet:
    return s.one(fleet)


@count("pump.like_units", "Units of this size", "Unidades de esta capacidad")
def like_units(s: Sheet) -> int:
    return _units([pump for pump in pumps(s) if alike(pump_of(s), pump_of(pump))])
