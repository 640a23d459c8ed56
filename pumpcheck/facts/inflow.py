"""Design flows: as stated, or from population and rain."""

import math
from itertools import pairwise
from operator import mul, truediv
from typing import Any

from pumpcheck.hydraulics import flows
from pumpcheck.language.numbers import same
from pumpcheck.reading.problems import KeyPath
from pumpcheck.sheet.gaps import Gap, Need, unworkable, whole
from pumpcheck.sheet.registry import fact, flag
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k
from pumpcheck.units.kinds import Amount


@fact("inflow.population_average", k.FLOW, "Average flow from the population", "Gasto medio por población", "P × D × c")
def population_average(s: Sheet) -> float:
    terms = {"P": "inflow.population.people", "D": "inflow.population.supply"}
    if s.spec.service == "potable" and not s.stated("inflow.population.return_factor"):
        s.formula("P × D")
        return float(math.prod(s.need(**terms)))
    return float(math.prod(s.need(**terms, c="inflow.population.return_factor")))


def _stated_or_derived(s: Sheet, name: str, *sources: str) -> float | None:
    """The stated flow; None where it is to be derived; and a gap where it can be neither."""
    if (stated := s.stated(name)) is not None:
        return s.as_stated(stated)
    if not any(s.stated(source) for source in sources):
        raise s.lacking(name)
    return None


@fact("inflow.average", k.FLOW, "Average inflow", "Gasto medio", "Qp")
def average(s: Sheet) -> float:
    return _stated_or_derived(s, "inflow.average", "inflow.population") or s.need(Qp="inflow.population_average")[0]


@fact("inflow.min", k.FLOW, "Minimum inflow", "Gasto mínimo", "Qm / 2")
def minimum(s: Sheet) -> float:
    stated = _stated_or_derived(s, "inflow.min", "inflow.population")
    return s.need(Qm="inflow.average")[0] / 2 if stated is None else stated


@fact("inflow.peak_factor", k.RATIO, "Peak factor", "Coeficiente de variación máxima", "1 + 14 / (4 + √(P / 1000))")
def peak_factor(s: Sheet) -> float:
    if not s.stated("inflow.population") or (s.stated("inflow.max") and not s.stated("inflow.population.peaking")):
        s.formula("Qmax / Qm")
        return float(truediv(*s.need(Qmax="inflow.max", Qm="inflow.average")))
    peaking = s.one("inflow.population.peaking")
    if not isinstance(peaking, str):
        return s.as_stated(peaking)
    (people,) = s.need(P="inflow.population.people")
    factor = flows.harmon(people, bounded=peaking == "harmon_bounded")
    if factor != flows.harmon(people):
        s.formula("min(3.8, max(2.17, 1 + 14 / (4 + √(P / 1000))))")
    return factor


@fact("inflow.sewage_peak", k.FLOW, "Peak flow from the population", "Gasto máximo por población", "M × Qm")
def sewage_peak(s: Sheet) -> float:
    whole([s.get("inflow.population.peaking"), s.get("inflow.average")])
    return float(mul(*s.need(M="inflow.peak_factor", Qm="inflow.average")))


@fact("inflow.storm_peak", k.FLOW, "Peak runoff", "Gasto pluvial", "Σ C × i × A")
def storm_peak(s: Sheet) -> float:
    areas = s.one("inflow.runoff")
    symbols = {"coefficient": ("C", k.RATIO), "intensity": ("i", k.RAINFALL), "area": ("A", k.LAND)}
    absent: list[KeyPath] = [(i, key) for i, area in enumerate(areas) for key in symbols if getattr(area, key) is None]
    if absent or not areas:
        raise Gap(tuple(Need(("inflow", "runoff", *path)) for path in absent or [()]))
    s.formula(" + ".join(f"C{n} × i{n} × A{n}" for n in range(1, len(areas) + 1)))
    return sum(
        flows.rational(*(s.term(f"{symbol}{n}", getattr(area, key), kind) for key, (symbol, kind) in symbols.items()))
        for n, area in enumerate(areas, 1)
    )


@fact(
    "inflow.derived_max",
    k.FLOW,
    "Maximum inflow from population and rain",
    "Gasto máximo por población y lluvia",
    "Qs + Qr",
)
def derived_max(s: Sheet) -> float:
    """Each source that the spec gives counts. A combined station needs both, unless its maximum is stated."""
    service, stated = s.spec.service, s.stated("inflow.max")
    terms = {}
    if s.stated("inflow.population.peaking") or (service != "storm" and not stated):
        terms["Qs"] = "inflow.sewage_peak"
    if s.stated("inflow.runoff") or (service in ("storm", "combined") and not stated):
        terms["Qr"] = "inflow.storm_peak"
    if not terms:
        raise s.lacking("inflow.runoff" if service == "storm" else "inflow.population.peaking")
    s.formula(" + ".join(terms))
    return float(sum(s.need(**terms)))


@fact("inflow.max", k.FLOW, "Maximum inflow", "Gasto máximo", "Qd")
def maximum(s: Sheet) -> float:
    stated = _stated_or_derived(s, "inflow.max", "inflow.population", "inflow.runoff")
    return stated or s.need(Qd="inflow.derived_max")[0]


def in_order(values: list[tuple[Any, KeyPath, Amount, bool]]) -> bool:
    """Each value has a label and a path, and says whether it must stand strictly above the one before."""
    for (below, _, low, _), (above, at, high, strictly) in pairwise(values):
        if strictly if same(low.value, high.value) else high.value < low.value:
            raise unworkable(
                "order_strict" if strictly else "order", above=above, high=high, below=below, low=low, at=at
            )
    return True


@flag("inflow.in_order", "Inflows are in order", "Los gastos están en orden")
def inflows_in_order(s: Sheet) -> bool:
    entries = [s.entry(name) for name in ("inflow.min", "inflow.average", "inflow.max") if type(s.get(name)) is not Gap]
    return in_order(
        [(entry.name.label, tuple(entry.name.name.split(".")), Amount(entry.value, k.FLOW), False) for entry in entries]
    )
