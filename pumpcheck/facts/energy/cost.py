"""What the energy and the equipment cost."""

from operator import truediv

from pumpcheck.facts import keys
from pumpcheck.facts.energy import use
from pumpcheck.sheet.defining import derive, fact
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_KWH = 3.6e6


@fact("energy.mean_price", k.MONEY, "Mean price of a kWh", "Precio medio del kWh", "Σ c × t / Σ t")
def mean_price(s: Sheet) -> float:
    bands = s.stated(keys.energy.tariff)
    if not bands or not any(band.hours for band in bands):
        return s.as_stated(s.one(keys.energy.price))
    s.formula(f"({' + '.join(f'c{n} × t{n}' for n in range(1, len(bands) + 1))}) / t")
    spent = sum(s.term(f"c{n}", b.price, k.MONEY) * s.term(f"t{n}", b.hours, k.HOURS) for n, b in enumerate(bands, 1))
    return spent / s.term("t", sum(band.hours for band in bands), k.HOURS)


of_energy = derive(
    "cost.energy",
    k.MONEY,
    "Yearly cost of energy",
    "Costo anual de la energía",
    "E × c / 1 kWh",
    lambda energy, price: energy / _KWH * price,
    E=use.yearly,
    c=mean_price,
)
per_cubic_metre = derive(
    "cost.per_cubic_metre",
    k.MONEY,
    "Cost of energy for each m³",
    "Costo de energía por m³",
    "C / V × 1 m³",
    truediv,
    C=of_energy,
    V=use.yearly_volume,
)


@fact("cost.purchase", k.MONEY, "Purchase cost", "Costo de compra")
def purchase(s: Sheet) -> float:
    return s.one(keys.costs.purchase)


@fact("cost.running", k.MONEY, "Yearly running cost", "Costo anual de operación", "Ce + Cm + Co")
def running(s: Sheet) -> float:
    stated = sum(s.terms(Ce=of_energy, Cm=keys.costs.maintenance))
    return stated + s.term("Co", s.stated(keys.costs.other) or 0.0, k.MONEY)
