"""How well a pump works, and what type of machine it is."""

import math

from pumpcheck.facts import keys
from pumpcheck.facts.pumps import electrical
from pumpcheck.facts.pumps.curve_figures import efficiency_at, plotted_efficiency
from pumpcheck.facts.running import duty
from pumpcheck.facts.running.machines import follows_curve, in_series
from pumpcheck.facts.station.fleet import pump_of
from pumpcheck.hydraulics import pumps
from pumpcheck.hydraulics.solve import interpolate
from pumpcheck.sheet.defining import fact, flag
from pumpcheck.sheet.gaps import Gap, all_known, merged
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


def _efficiencies(s: Sheet) -> list[float]:
    pump = pump_of(s)
    plotted = any(each.efficiency for each in pump.curve or ())
    if not plotted or (pump.efficiency and not follows_curve(s)):
        return [s.one(keys.pump.efficiency)]
    return all_known([efficiency_at(s, each.flows[s.index]) for each in s.one(duty.points)])


@flag("pump.efficiency_from_curve", "The curve gives the efficiency", "La curva da la eficiencia")
def from_curve(s: Sheet) -> bool:
    """At every duty point."""
    plotted = s.one(plotted_efficiency)
    if not plotted or (pump_of(s).efficiency and not follows_curve(s)):
        return False
    return all(interpolate(plotted, each.flows[s.index]) for each in s.one(duty.points))


@fact("pump.highest_efficiency", k.PERCENT, "Highest efficiency assumed", "Eficiencia máxima supuesta")
def highest(s: Sheet) -> float:
    return max(_efficiencies(s))


@fact("pump.lowest_efficiency", k.PERCENT, "Lowest working efficiency", "Eficiencia mínima de operación")
def lowest(s: Sheet) -> float:
    """A pump with electrical readings is judged by them, with the motor's share taken out where it is known."""
    if not s.stated(keys.pump.measured.currents):
        return min(_efficiencies(s))
    of_motor = s.stated(keys.pump.nameplate.efficiency)
    s.formula("ηt / ηm" if of_motor else "ηt")
    return s.shown("ηt", electrical.wire_to_water) / s.term("ηm", of_motor or 1, k.RATIO)


@fact(
    "pump.overall_efficiency",
    k.PERCENT,
    "Lowest efficiency of pump and motor",
    "Eficiencia mínima del conjunto bomba y motor",
    "η × ηm",
)
def overall(s: Sheet) -> float:
    """With one of the two unknown, it is no more than the other."""
    if s.stated(keys.pump.measured.currents):
        return s.as_stated(s.one(electrical.wire_to_water))
    parts = [s.get(lowest), s.get(keys.pump.nameplate.efficiency)]
    if any(isinstance(part, Gap) for part in parts):
        raise merged(parts).between(0.0, min((part for part in parts if not isinstance(part, Gap)), default=1.0))
    return math.prod(s.terms(η=lowest, ηm=keys.pump.nameplate.efficiency))


@fact("pump.specific_speed", k.RATIO, "Specific speed", "Velocidad específica", "N × √Q / (H / n)^0.75")
def specific_speed(s: Sheet) -> float:
    """At the rated point, which is what classes a pump; at the duty point where none is given."""
    if pump_of(s).flow and pump_of(s).head:
        speed, flow, head, stages = s.need(keys.pump.speed, keys.pump.flow, keys.pump.head, keys.pump.stages)
    else:
        speed, flow, head, stages = s.need(keys.pump.speed, duty.flow, duty.head, keys.pump.stages)
        head /= in_series(s)
    s.term("n", stages, k.RATIO)
    return pumps.specific_speed(
        s.term("N", speed, k.SPEED), s.term("Q", flow, k.CUBIC_METRES_A_SECOND), s.term("H", head, k.METRES), stages
    )
