"""The power that each motor draws, by its plate or as read in the field."""

import math
from operator import truediv

from pumpcheck.facts import keys
from pumpcheck.facts.flows import gauging
from pumpcheck.facts.pumps import power
from pumpcheck.facts.pumps.curve_figures import efficiency_at
from pumpcheck.facts.running import capacity
from pumpcheck.facts.running.capacity import of_duty_units
from pumpcheck.facts.running.machines import in_series
from pumpcheck.facts.running.points import delivering
from pumpcheck.facts.station.fleet import on_duty, pump_of, tag
from pumpcheck.hydraulics import pumps
from pumpcheck.sheet.defining import derive, fact
from pumpcheck.sheet.gaps import Gap, merged
from pumpcheck.sheet.handles import Handle
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_read, _plate = keys.pump.measured, keys.pump.nameplate


def _mean(readings: tuple[float, ...]) -> float:
    return sum(readings) / len(readings)


@fact("pump.mean_current", k.CURRENT, "Mean phase current", "Corriente promedio")
def mean_current(s: Sheet) -> float:
    return _mean(s.one(_read.currents))


@fact("pump.mean_voltage", k.VOLTAGE, "Mean voltage", "Voltaje promedio")
def mean_voltage(s: Sheet) -> float:
    return _mean(s.one(_read.voltage))


metered_power = derive(
    "pump.metered_power",
    k.POWER,
    "Input power from volts and amperes",
    "Potencia eléctrica por voltaje y corriente",
    "√3 × V × I × fp",
    pumps.three_phase,
    V=mean_voltage,
    I=mean_current,
    fp=_read.power_factor,
)
current_ratio_power = derive(
    "pump.current_ratio_power",
    k.POWER,
    "Input power by the current ratio",
    "Potencia eléctrica por relación de corrientes",
    "I / Ip × P",
    lambda read, plate, rating: read / plate * rating,
    I=mean_current,
    Ip=_plate.current,
    P=keys.pump.motor_power,
)


@fact("pump.water_power", k.POWER, "Power given to the water, as measured", "Potencia hidráulica medida", "ρg × Q × H")
def water_power(s: Sheet) -> float:
    flow, head = s.terms(Q=gauging.pump_flow, H=_read.head)
    return pumps.shaft_power(flow, head, efficiency=1)


@fact("pump.input_power", k.POWER, "Input power", "Potencia eléctrica", "P / ηm")
def input_power(s: Sheet) -> float:
    """The best that the data allow: metered, by the current ratio, as stated, or from the shaft power."""
    if s.stated(_read.currents):
        metered = s.stated(_read.voltage) and s.stated(_read.power_factor)
        by_ratio = not metered and s.stated(_plate.current) is not None
        s.basis("current_ratio" if by_ratio else "metered", pump=tag(s))
        s.formula("P")
        return s.shown("P", current_ratio_power if by_ratio else metered_power)
    if stated := s.stated(keys.pump.input_power):
        return s.as_stated(stated)
    if not s.stated(_plate.efficiency):
        raise s.lacking(keys.pump.input_power)
    at_shaft, of_motor = s.terms(P=power.shaft, ηm=_plate.efficiency)
    return at_shaft / of_motor


wire_to_water = derive(
    "pump.wire_to_water",
    k.PERCENT,
    "Wire-to-water efficiency",
    "Eficiencia electromecánica",
    "Ph / Pe",
    truediv,
    Ph=water_power,
    Pe=input_power,
)
current_ratio_efficiency = derive(
    "pump.current_ratio_efficiency",
    k.PERCENT,
    "Efficiency by the current ratio",
    "Eficiencia por relación de corrientes",
    "Ph / Pe",
    truediv,
    Ph=water_power,
    Pe=current_ratio_power,
)


@fact(
    "pump.apparent_power",
    k.APPARENT_POWER,
    "Apparent power at full load",
    "Potencia aparente a plena carga",
    "√3 × V × I",
)
def apparent_power(s: Sheet) -> float:
    if s.stated(_plate.current) and s.stated(_plate.voltage):
        return pumps.three_phase(*s.terms(V=_plate.voltage, I=_plate.current))
    s.formula("P / (ηm × fp)")
    rating, efficiency, factor = s.terms(P=keys.pump.motor_power, ηm=_plate.efficiency, fp=_plate.power_factor)
    return rating / (efficiency * factor)


def of_duty_motors(s: Sheet, value: Handle[float]) -> list[tuple[int, float]]:
    """For each entry on duty, how many motors run and the value of one."""
    entries = zip(on_duty(s), of_duty_units(s, value), strict=True)
    return [(units * in_series(pump), each) for pump, (units, each) in entries]


@fact("electrical.demand", k.APPARENT_POWER, "Demand of all duty pumps", "Demanda de las bombas en operación", "Σ S")
def demand(s: Sheet) -> float:
    return s.total("S", of_duty_motors(s, apparent_power), k.APPARENT_POWER)


@fact(
    "electrical.least_demand",
    k.APPARENT_POWER,
    "Least that the duty pumps can draw",
    "Demanda mínima posible de las bombas en operación",
    "Σ P",
)
def least_demand(s: Sheet) -> float:
    """What each is known to draw, or else its shaft power, as if the motors lost nothing. The power factor is 1."""
    together = s.one(capacity.design_point)
    loads, unknown = [], []
    for pump in on_duty(s):
        at_shaft = power.least_power_at(pump, delivering(pump, together))
        drawn = pump.peek(metered_power) or pump.peek(keys.pump.input_power) or 0.0
        if not drawn and isinstance(efficiency := efficiency_at(pump, together.flows[pump.index]), Gap):
            unknown.append(efficiency)
        loads.append((pump_of(pump).duty * in_series(pump), max(at_shaft, drawn)))
    least = s.total("P", loads, k.POWER)
    if unknown:
        raise merged(unknown).between(least, math.inf)
    return least


@fact("pump.running_load", k.POWER, "Greatest power drawn", "Potencia eléctrica máxima", "P / ηm")
def running_load(s: Sheet) -> float:
    """A motor of unknown efficiency draws at least what its shaft takes."""
    drawn = s.peek(metered_power) or s.stated(keys.pump.input_power)
    at_shaft, of_motor = s.get(power.greatest_shaft), s.get(_plate.efficiency)
    if not isinstance(at_shaft, Gap) and not isinstance(of_motor, Gap):
        return max(s.term("P", at_shaft, k.POWER) / s.term("ηm", of_motor, k.PERCENT), drawn or 0.0)
    least = s.peek(power.certain_power) or 0.0
    if drawn:
        return s.as_stated(max(drawn, least))
    raise merged([at_shaft, of_motor]).between(least, math.inf)


@fact(
    "electrical.running_load",
    k.POWER,
    "Running load of the duty pumps",
    "Carga eléctrica de las bombas en operación",
    "Σ P",
)
def station_load(s: Sheet) -> float:
    """Each at its heaviest. Starting takes more, and is left to the generator's maker."""
    loads = [(pump_of(pump).duty * in_series(pump), pump.get(running_load)) for pump in on_duty(s)]
    if any(isinstance(load, Gap) for _, load in loads):
        least = sum(n * ((load.bounds or (0.0,))[0] if isinstance(load, Gap) else load) for n, load in loads)
        raise merged(load for _, load in loads).between(least, math.inf)
    return s.total("P", of_duty_motors(s, running_load), k.POWER)
