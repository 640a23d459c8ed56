"""The energy that a station uses."""

import math
from operator import truediv

from pumpcheck.facts import keys
from pumpcheck.facts.flows import demand, inflow
from pumpcheck.facts.pumps.electrical import input_power, of_duty_motors
from pumpcheck.facts.running import capacity, duty
from pumpcheck.facts.running.machines import in_series
from pumpcheck.facts.station import fleet, kind
from pumpcheck.facts.station.fleet import lead
from pumpcheck.facts.tank import cycles as tank_cycles
from pumpcheck.facts.tank import drawdown
from pumpcheck.hydraulics import tanks
from pumpcheck.language.messages import Message
from pumpcheck.sheet.defining import derive, fact
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k
from pumpcheck.units.table import DAY

_YEAR = 365 * DAY


@fact("energy.power", k.POWER, "Running power", "Potencia en operación")
def power(s: Sheet) -> float:
    return s.stated(keys.energy.power) or lead(s).one(input_power) * in_series(lead(s))


@fact("energy.flow", k.FLOW, "Running flow", "Gasto en operación")
def flow(s: Sheet) -> float:
    return s.stated(keys.energy.flow) or lead(s).one(duty.flow)


per_cubic_metre = derive(
    "energy.per_cubic_metre",
    k.SPECIFIC_ENERGY,
    "Energy for a cubic metre",
    "Energía por metro cúbico",
    "P / Q",
    truediv,
    P=power,
    Q=flow,
)


@fact("energy.running_time", k.HOURS, "Running time in a year", "Horas de bombeo al año", "8760 h × q / Q")
def running_time(s: Sheet) -> float:
    if bands := s.stated(keys.energy.tariff):
        return s.total("t", ((1, band.hours) for band in bands), k.HOURS)
    arriving, pumped = s.terms(q=inflow.average, Q=flow)
    return _YEAR * (arriving / pumped)


@fact(
    "energy.monthly",
    k.ENERGY,
    "Monthly energy, with starts",
    "Energía mensual, con arranques",
    "30 × P × (K / Q + 7 s × K / Vu)",
)
def monthly(s: Sheet) -> float:
    system = s.one(kind.system)
    if system == "wet_well":
        raise s.lacking(keys.system, reason=Message("reason.buildings_only"))
    if system == "lift":
        s.assume("one_start_a_day")
        s.formula("30 × P × (K / Q + 7 s)")
        drawing, daily, pumped = lead(s).terms(P=input_power, K=demand.daily, Q=duty.flow)
        drawing = s.term("P", drawing * in_series(lead(s)), k.POWER)
        return 30 * tanks.energy(drawing, daily, pumped, starts=1)
    drawing, daily, pumped, stored = lead(s).terms(
        P=input_power, K=demand.daily, Q=tank_cycles.mean_flow, Vu=drawdown.of_lead
    )
    drawing = s.term("P", drawing * in_series(lead(s)), k.POWER)
    alone = 30 * tanks.energy(drawing, daily, pumped, starts=daily / stored)
    if s.one(fleet.duty_units) == 1:
        return alone
    s.assume("peak_share")
    s.formula("30 × (0.6 × P × (K / Q + 7 s × K / Vu) + 0.4 × Pt × K / Qt)")
    together = sum(count * each for count, each in of_duty_motors(s, input_power))
    peak = 30 * tanks.energy(s.term("Pt", together, k.POWER), daily, s.shown("Qt", capacity.duty), starts=0)
    return (1 - tanks.PEAK_SHARE) * alone + tanks.PEAK_SHARE * peak


@fact(
    "energy.monthly_total",
    k.ENERGY,
    "Monthly energy of the whole building",
    "Energía mensual de todo el edificio",
    "E + Eo",
)
def monthly_total(s: Sheet) -> float:
    return s.shown("E", monthly) + s.term("Eo", s.stated(keys.energy.other_monthly) or 0.0, k.ENERGY)


useful_monthly = derive(
    "energy.useful_monthly",
    k.ENERGY,
    "Useful energy in a month",
    "Energía útil mensual",
    "30 × K × p",
    lambda daily, pressure: 30 * daily * pressure,
    K=demand.daily,
    p=keys.building.mean_pressure,
)
system_efficiency = derive(
    "energy.system_efficiency",
    k.PERCENT,
    "System efficiency",
    "Eficiencia del sistema",
    "Eu / E",
    truediv,
    Eu=useful_monthly,
    E=monthly_total,
)


@fact("energy.yearly", k.ENERGY, "Yearly energy", "Energía anual", "P × t")
def yearly(s: Sheet) -> float:
    if s.one(kind.system) == "wet_well":
        return math.prod(s.terms(P=power, t=running_time))
    s.formula("12 × E")
    return 12 * s.shown("E", monthly_total)


@fact("energy.yearly_volume", k.VOLUME, "Water pumped in a year", "Volumen anual bombeado", "Q × t")
def yearly_volume(s: Sheet) -> float:
    if s.one(kind.system) == "wet_well":
        return math.prod(s.terms(Q=flow, t=running_time))
    s.formula("12 × 30 × K")
    return 360 * s.shown("K", demand.daily)
