"""Design flows: as stated, or from population and rain."""

import math

from pumpcheck.facts import keys
from pumpcheck.facts.station.ordering import Ranked, in_order
from pumpcheck.hydraulics import flows
from pumpcheck.sheet.defining import fact, flag
from pumpcheck.sheet.gaps import Gap, Need
from pumpcheck.sheet.handles import Handle, Stated
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k
from pumpcheck.units.kinds import Amount
from pumpcheck.units.table import DAY

_population = keys.inflow.population


@fact("inflow.population_average", k.FLOW, "Average flow from the population", "Gasto medio por población", "P × D × c")
def population_average(s: Sheet) -> float:
    if s.spec.service == "potable" and not s.stated(_population.return_factor):
        s.formula("P × D")
        return math.prod(s.terms(P=_population.people, D=_population.supply))
    return math.prod(s.terms(P=_population.people, D=_population.supply, c=_population.return_factor))


def _stated_or_derived(s: Sheet, key: Stated[float], *sources: Stated[object]) -> float | None:
    """The stated flow; None where it is to be derived; and a gap where it can be neither."""
    if (stated := s.stated(key)) is not None:
        return s.as_stated(stated)
    if not any(s.stated(source) for source in sources):
        raise s.lacking(key)
    return None


@fact("inflow.average", k.FLOW, "Average inflow", "Gasto medio", "Qp")
def average(s: Sheet) -> float:
    return _stated_or_derived(s, keys.inflow.average, _population) or s.shown("Qp", population_average)


@fact("inflow.min", k.FLOW, "Minimum inflow", "Gasto mínimo", "Qm / 2")
def minimum(s: Sheet) -> float:
    stated = _stated_or_derived(s, keys.inflow.min, _population)
    return s.shown("Qm", average) / 2 if stated is None else stated


@fact("inflow.peak_factor", k.RATIO, "Peak factor", "Coeficiente de variación máxima", "1 + 14 / (4 + √(P / 1000))")
def peak_factor(s: Sheet) -> float:
    only_a_stated_peak = s.stated(keys.inflow.max) is not None and s.stated(_population.peaking) is None
    if only_a_stated_peak or not s.stated(_population):
        s.formula("Qmax / Qm")
        peak, mean = s.terms(Qmax=maximum, Qm=average)
        return peak / mean
    peaking = s.one(_population.peaking)
    if not isinstance(peaking, str):
        return s.as_stated(peaking)
    people = s.shown("P", _population.people)
    factor = flows.harmon(people, bounded=peaking == "harmon_bounded")
    if factor != flows.harmon(people):
        s.formula("min(3.8, max(2.17, 1 + 14 / (4 + √(P / 1000))))")
    return factor


@fact("inflow.sewage_peak", k.FLOW, "Peak flow from the population", "Gasto máximo por población", "M × Qm")
def sewage_peak(s: Sheet) -> float:
    s.require(_population.peaking, average)
    return math.prod(s.terms(M=peak_factor, Qm=average))


@fact("inflow.storm_peak", k.FLOW, "Peak runoff", "Gasto pluvial", "Σ C × i × A")
def storm_peak(s: Sheet) -> float:
    areas = s.one(keys.inflow.runoff)
    if not areas:
        raise s.lacking(keys.inflow.runoff)
    needs, total = list[Need](), 0.0
    for index, each in enumerate(areas):
        if each.coefficient is None or each.intensity is None or each.area is None:
            absent = (key for key in ("coefficient", "intensity", "area") if getattr(each, key) is None)
            needs += (Need(("inflow", "runoff", index, key)) for key in absent)
            continue
        total += flows.rational(
            s.term(f"C{index + 1}", each.coefficient, k.RATIO),
            s.term(f"i{index + 1}", each.intensity, k.RAINFALL),
            s.term(f"A{index + 1}", each.area, k.LAND),
        )
    if needs:
        raise Gap(tuple(needs))
    s.formula(" + ".join(f"C{n} × i{n} × A{n}" for n in range(1, len(areas) + 1)))
    return total


def _with_additions(s: Sheet, sources: dict[str, Handle[float]]) -> float:
    """Infiltration is added, then the allowance, and the day's water is pumped in the hours given."""
    if s.stated(keys.inflow.infiltration):
        sources = {**sources, "Qi": keys.inflow.infiltration}
    flow, factors = sum(s.terms(**sources)), ""
    if s.stated(keys.inflow.allowance):
        flow, factors = flow * (1 + s.shown("a", keys.inflow.allowance)), " × (1 + a)"
    if s.stated(keys.inflow.pumping_time):
        flow, factors = flow * DAY / s.shown("t", keys.inflow.pumping_time), f"{factors} × 24 h / t"
    added = " + ".join(sources)
    s.formula((f"({added})" if factors and len(sources) > 1 else added) + factors)
    return flow


@fact(
    "inflow.derived_max",
    k.FLOW,
    "Maximum inflow from population and rain",
    "Gasto máximo por población y lluvia",
    "Qs + Qr",
)
def derived_max(s: Sheet) -> float:
    """Each source that the spec gives counts. A combined station needs both, unless its maximum is stated."""
    service, stated = s.spec.service, s.stated(keys.inflow.max)
    sources: dict[str, Handle[float]] = {}
    if s.stated(_population.peaking) or (service != "storm" and not stated):
        sources["Qs"] = sewage_peak
    if s.stated(keys.inflow.runoff) or (service in ("storm", "combined") and not stated):
        sources["Qr"] = storm_peak
    if not sources:
        raise s.lacking(keys.inflow.runoff if service == "storm" else _population.peaking)
    return _with_additions(s, sources)


@fact("inflow.max", k.FLOW, "Maximum inflow", "Gasto máximo", "Qd")
def maximum(s: Sheet) -> float:
    """A stated peak beside its own derivation is the result of it, and has the additions in it already."""
    derivable = s.peek(_population.peaking) or s.peek(keys.inflow.runoff)
    if s.peek(keys.inflow.max) and not derivable:
        return _with_additions(s, {"Q": keys.inflow.max})
    return _stated_or_derived(s, keys.inflow.max, _population, keys.inflow.runoff) or s.shown("Qd", derived_max)


@flag("inflow.in_order", "Inflows are in order", "Los gastos están en orden")
def inflows_in_order(s: Sheet) -> bool:
    ranked = []
    for handle in (minimum, average, maximum):
        if not isinstance(flow := s.get(handle), Gap):
            name = handle.definition
            ranked.append(Ranked(name.label, tuple(name.name.split(".")), Amount(flow, k.FLOW)))
    return in_order(ranked)
