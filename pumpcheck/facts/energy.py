"""Energy, and what it and the equipment cost."""

from operator import mul, truediv

from pumpcheck.facts.station import lead
from pumpcheck.hydraulics import tanks
from pumpcheck.language.messages import Message
from pumpcheck.sheet.registry import derive, fact
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k
from pumpcheck.units.table import DAY

_YEAR, _KWH = 365 * DAY, 3.6e6


def _from_lead(s: Sheet, key: str, name: str) -> float:
    return float(s.stated(key) or lead(s).one(name))


fact("energy.power", k.POWER, "Running power", "Potencia en marcha")(
    lambda s: _from_lead(s, "energy.power", "pump.input_power")
)
fact("energy.flow", k.FLOW, "Running flow", "Gasto en marcha")(lambda s: _from_lead(s, "energy.flow", "pump.duty_flow"))


@fact("energy.running_time", k.HOURS, "Running time in a year", "Horas de bombeo al año", "8760 h × q / Q")
def running_time(s: Sheet) -> float:
    if bands := s.stated("energy.tariff"):
        return s.total("t", ((1, band.hours) for band in bands), k.HOURS)
    return float(_YEAR * truediv(*s.need(q="inflow.average", Q="energy.flow")))


@fact(
    "energy.monthly",
    k.ENERGY,
    "Monthly energy, with starts",
    "Energía mensual, con arranques",
    "30 × P × (K / Q + 7 s × K / Vu)",
)
def monthly(s: Sheet) -> float:
    system, first = s.one("system"), lead(s)
    if system == "wet_well":
        raise s.lacking("system", reason=Message("reason.buildings_only"))
    if system == "lift":
        s.assume("one_start_a_day")
        s.formula("30 × P × (K / Q + 7 s)")
        power, daily, flow = first.need(P="pump.input_power", K="demand.daily", Q="pump.duty_flow")
        return 30 * tanks.energy(power, daily, flow, 1)
    power, daily, flow, drawn = first.need(
        P="pump.input_power", K="demand.daily", Q="tank.mean_flow", Vu="tank.drawdown"
    )
    alone = 30 * tanks.energy(power, daily, flow, daily / drawn)
    if s.one("station.duty_units") == 1:
        return alone
    s.assume("peak_share")
    s.formula("30 × (0.6 × P × (K / Q + 7 s × K / Vu) + 0.4 × Pt × K / Qt)")
    duty = [pump for pump in s.pumps if pump.item.duty]
    together = sum(pump.item.duty * each for pump, each in zip(duty, s.each("pump.input_power", duty), strict=True))
    peak = 30 * tanks.energy(s.term("Pt", together, k.POWER), daily, s.need(Qt="capacity.duty")[0], starts=0)
    return (1 - tanks.PEAK_SHARE) * alone + tanks.PEAK_SHARE * peak


@fact(
    "energy.monthly_total",
    k.ENERGY,
    "Monthly energy of the whole building",
    "Energía mensual de todo el edificio",
    "E + Eo",
)
def monthly_total(s: Sheet) -> float:
    return float(s.need(E="energy.monthly")[0]) + s.term("Eo", s.stated("energy.other_monthly") or 0.0, k.ENERGY)


derive(
    "energy.useful_monthly",
    k.ENERGY,
    "Useful energy in a month",
    "Energía útil mensual",
    "30 × K × p",
    lambda daily, pressure: 30 * daily * pressure,
    K="demand.daily",
    p="building.mean_pressure",
)
derive(
    "energy.system_efficiency",
    k.PERCENT,
    "System efficiency",
    "Eficiencia del sistema",
    "Eu / E",
    truediv,
    Eu="energy.useful_monthly",
    E="energy.monthly_total",
)


@fact("energy.yearly", k.ENERGY, "Yearly energy", "Energía anual", "P × t")
def yearly(s: Sheet) -> float:
    if s.one("system") == "wet_well":
        return float(mul(*s.need(P="energy.power", t="energy.running_time")))
    s.formula("12 × E")
    return 12 * float(s.need(E="energy.monthly_total")[0])


@fact("energy.mean_price", k.MONEY, "Mean price of a kWh", "Precio medio del kWh", "Σ c × t / Σ t")
def mean_price(s: Sheet) -> float:
    bands = s.stated("energy.tariff")
    if not bands or not any(band.hours for band in bands):
        return s.as_stated(s.one("energy.price"))
    s.formula(f"({' + '.join(f'c{n} × t{n}' for n in range(1, len(bands) + 1))}) / t")
    spent = sum(s.term(f"c{n}", b.price, k.MONEY) * s.term(f"t{n}", b.hours, k.HOURS) for n, b in enumerate(bands, 1))
    return spent / s.term("t", sum(band.hours for band in bands), k.HOURS)


derive(
    "cost.energy",
    k.MONEY,
    "Yearly cost of energy",
    "Costo anual de la energía",
    "E × c / 1 kWh",
    lambda energy, price: energy / _KWH * price,
    E="energy.yearly",
    c="energy.mean_price",
)


@fact("energy.yearly_volume", k.VOLUME, "Water pumped in a year", "Volumen anual bombeado", "Q × t")
def yearly_volume(s: Sheet) -> float:
    if s.one("system") == "wet_well":
        return float(mul(*s.need(Q="energy.flow", t="energy.running_time")))
    s.formula("12 × 30 × K")
    return 360 * float(s.need(K="demand.daily")[0])


@fact("cost.per_cubic_metre", k.MONEY, "Cost of energy for each m³", "Costo de energía por m³", "C / V × 1 m³")
def per_cubic_metre(s: Sheet) -> float:
    return float(truediv(*s.need(C="cost.energy", V="energy.yearly_volume")))


@fact("cost.purchase", k.MONEY, "Purchase cost", "Costo de compra")
def purchase(s: Sheet) -> float:
    return float(s.one("costs.purchase"))


@fact("cost.running", k.MONEY, "Yearly running cost", "Costo anual de operación", "Ce + Cm + Co")
def running_cost(s: Sheet) -> float:
    stated = sum(s.need(Ce="cost.energy", Cm="costs.maintenance"))
    return float(stated) + s.term("Co", s.stated("costs.other") or 0.0, k.MONEY)
