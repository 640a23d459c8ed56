"""The power that each pump takes at its shaft."""

import math
from typing import NamedTuple

from pumpcheck.facts import keys
from pumpcheck.facts.pumps import vertical
from pumpcheck.facts.pumps.curve_figures import efficiency_at
from pumpcheck.facts.running import capacity, duty
from pumpcheck.facts.running.envelope import governing
from pumpcheck.facts.running.machines import in_series
from pumpcheck.facts.running.points import delivering, head_at
from pumpcheck.facts.station.fleet import on_duty, pump_of
from pumpcheck.hydraulics import pumps, sizes
from pumpcheck.language.messages import Message
from pumpcheck.operation.states import Point
from pumpcheck.sheet.defining import fact, step
from pumpcheck.sheet.gaps import Gap, both, merged
from pumpcheck.sheet.handles import Handle
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_SHAFT = "ρg × Q × H / η"


class Load(NamedTuple):
    flow: float
    head: float
    efficiency: float

    @property
    def power(self) -> float:
        return pumps.shaft_power(self.flow, self.head, self.efficiency)

    def show(self, s: Sheet, suffix: str = "") -> "Load":
        s.term(f"Q{suffix}", self.flow, k.FLOW)
        s.term(f"H{suffix}", self.head, k.HEAD)
        s.term(f"η{suffix}", self.efficiency, k.RATIO)
        return self


def load_at(s: Sheet, at: Point) -> Load:
    """On one motor."""
    flow = at.flows[s.index]
    head = s.once(("head", s.index, at.state), lambda: head_at(s, at) / in_series(s))
    return Load(flow, *both(head, efficiency_at(s, flow)))


def _with_efficiency(s: Sheet, gap: Gap) -> Gap:
    """Name now what will be asked for next."""
    return gap if pump_of(s).curve else merged([gap, s.get(keys.pump.efficiency)])


@step("pump")
def heaviest_load(s: Sheet) -> Load:
    if isinstance(points := s.get(duty.points), Gap):
        raise _with_efficiency(s, points)
    loads = {each.state: load_at(s, each) for each in points}
    return loads[governing(s, max(points, key=lambda each: loads[each.state].power)).state]


def least_power_at(s: Sheet, at: Point) -> float:
    """Where its efficiency is unknown, a pump takes at least what it gives to the water."""
    flow = at.flows[s.index]
    efficiency = efficiency_at(s, flow)
    return Load(flow, head_at(s, at) / in_series(s), 1.0 if isinstance(efficiency, Gap) else efficiency).power


@step("pump")
def certain_power(s: Sheet) -> float:
    return max(least_power_at(s, each) for each in s.one(duty.points))


@fact("pump.shaft_power", k.POWER, "Shaft power, running alone", "Potencia al freno, trabajando sola", _SHAFT)
def shaft(s: Sheet) -> float:
    if isinstance(alone := s.get(duty.alone), Gap):
        raise _with_efficiency(s, alone)
    return load_at(s, alone).show(s).power


@fact("pump.greatest_shaft_power", k.POWER, "Greatest shaft power", "Potencia máxima al freno", _SHAFT)
def greatest_shaft(s: Sheet) -> float:
    if not isinstance(load := s.get(heaviest_load), Gap):
        return load.show(s).power
    certain = s.get(certain_power)
    raise load if isinstance(certain, Gap) else load.between(certain, math.inf)


@fact("pump.theoretical_power", k.POWER, "Theoretical power", "Potencia teórica", "Q × H / (76 × η) HP")
def theoretical(s: Sheet) -> float:
    load = s.one(heaviest_load)
    return pumps.power_by_76(
        s.term("Q", load.flow, k.LITRES_A_SECOND),
        s.term("H", load.head, k.METRES),
        s.term("η", load.efficiency, k.RATIO),
    )


@fact(
    "pump.required_power",
    k.POWER,
    "Power that the motor must give",
    "Potencia que debe dar el motor",
    "(P + Pf + Pb) × F",
)
def required(s: Sheet) -> float:
    parts: dict[str, Handle[float]] = {"P": greatest_shaft}
    if pump_of(s).column or pump_of(s).installation == "vertical":
        parts |= {"Pf": vertical.shaft_loss, "Pb": vertical.bearing_loss}
    factor = s.stated(keys.pump.overload_factor)
    s.formula(f"({' + '.join(parts)}) × F" if factor else " + ".join(parts))
    return sum(s.terms(**parts)) * s.term("F", factor or 1, k.RATIO)


def _standard_motor(s: Sheet, series: tuple[float, ...]) -> float:
    if (size := sizes.next_size(series, s.shown("P", required))) is None:
        raise s.lacking(keys.pump.motor_power, reason=Message("reason.no_standard_motor"))
    return size


@fact("pump.standard_motor", k.POWER, "Next standard motor, HP series", "Motor comercial siguiente, serie en HP", "⌈P⌉")
def standard_motor(s: Sheet) -> float:
    return _standard_motor(s, sizes.MOTORS_IN_HORSEPOWER)


@fact(
    "pump.standard_metric_motor",
    k.POWER,
    "Next standard motor, kW series",
    "Motor comercial siguiente, serie en kW",
    "⌈P⌉",
)
def standard_metric_motor(s: Sheet) -> float:
    return _standard_motor(s, sizes.MOTORS_IN_KILOWATTS)


@fact(
    "power.duty",
    k.POWER,
    "Shaft power of all duty pumps, with any overload factor",
    "Potencia al freno de las bombas en operación, con su sobrecarga",
    "Σ F × ρg × Q × H / η",
)
def of_duty_pumps(s: Sheet) -> float:
    together = s.one(capacity.design_point)
    parts, total = [], 0.0
    for n, pump in enumerate(on_duty(s), 1):
        load, units = load_at(pump, delivering(pump, together)), pump_of(pump).duty * in_series(pump)
        factor = s.term(f"F{n}", pump.stated(keys.pump.overload_factor) or 1, k.RATIO)
        total += units * factor * load.show(s, str(n)).power
        parts.append(f"{units} × F{n} × ρg × Q{n} × H{n} / η{n}")
    s.formula(" + ".join(parts))
    return total
