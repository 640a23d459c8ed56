"""What a building asks of its pumps."""

import math
from operator import mul, truediv

from pumpcheck.facts.station import lead
from pumpcheck.hydraulics import flows, water
from pumpcheck.sheet.gaps import Gap
from pumpcheck.sheet.registry import derive, fact
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


@fact(
    "demand.by_fixtures", k.FLOW, "Demand by fixtures, before allowances", "Demanda por muebles, sin aumentos", "n × q"
)
def by_fixtures(s: Sheet) -> float:
    use, count = s.need("building.use", n="building.fixtures")
    s.term("q", flows.fixture_demand(use, 1), k.FLOW)
    return flows.fixture_demand(use, count)


@fact("demand.peak", k.FLOW, "Peak demand", "Demanda pico", "Q × F × (1 + a)")
def peak(s: Sheet) -> float:
    as_inflow = not s.stated("building.fixtures") and (s.spec.tank or s.spec.kind_of_system() != "wet_well")
    if stated := s.stated("building.peak_demand") or (as_inflow and s.stated("inflow.max")):
        return s.as_stated(stated)
    (flow,), count = s.need(Q="demand.by_fixtures"), s.one("building.fixtures")
    factor = 0.5 if count < flows.FEW_FIXTURES else 1.0
    if count > flows.MANY_FIXTURES:
        if (allowance := s.stated("building.size_allowance")) is None:
            s.assume("size_allowance")
        factor += flows.LEAST_ALLOWANCE if allowance is None else allowance
    extra = s.term("a", s.stated("building.extra_allowance") or 0, k.RATIO)
    return float(flow * s.term("F", factor, k.RATIO) * (1 + extra))


@fact("demand.daily", k.VOLUME, "Daily use", "Consumo diario", "n × D × 1 d")
def daily(s: Sheet) -> float:
    if stated := s.stated("building.daily_use"):
        return s.as_stated(stated)
    return float(mul(*s.need(n="building.occupants", D="building.supply")) * 86400)


@fact("demand.per_person", k.DAILY, "Supply for each person", "Dotación por habitante", "V / (n × 1 d)")
def per_person(s: Sheet) -> float:
    if not s.stated("building.daily_use"):
        return s.as_stated(s.one("building.supply"))
    return float(truediv(*s.need(V="demand.daily", n="building.occupants")) / 86400)


derive(
    "demand.fire_duration",
    k.TIME,
    "Time that the fire reserve lasts",
    "Duración de la reserva contra incendio",
    "V / Q",
    truediv,
    V="elevated_tank.fire_reserve",
    Q="elevated_tank.fire_flow",
)
derive(
    "demand.mean_pumping_flow",
    k.FLOW,
    "Flow that lifts a mean day in the pumping time",
    "Gasto que eleva el consumo medio en el tiempo de bombeo",
    "V / t",
    truediv,
    V="demand.daily",
    t="elevated_tank.pumping_time",
)


@fact("demand.lead_share", k.PERCENT, "Lead pump's share of the peak", "Parte del pico que da la bomba guía", "Q / Qp")
def lead_share(s: Sheet) -> float:
    return float(truediv(*lead(s).need(Q="pump.capacity", Qp="demand.peak")))


@fact(
    "demand.fixture_losses", k.HEAD, "Losses to the worst fixture", "Pérdidas hasta el mueble más desfavorable", "hf(Q)"
)
def fixture_losses(s: Sheet) -> float:
    if (stated := s.stated("building.worst_fixture.losses")) is not None:
        return s.as_stated(stated)
    if not s.members("segment"):
        raise s.lacking("building.worst_fixture.losses")
    main, flow = s.need("force_main._piping", Q="demand.peak")
    return float(main.loss(flow))


@fact(
    "demand.pressure",
    k.PRESSURE,
    "Pressure needed for the worst fixture",
    "Presión necesaria para el mueble más desfavorable",
    "ρg × (z + hf + p)",
)
def pressure(s: Sheet) -> float:
    """With no service pressure given, the water must at least arrive."""
    terms = {"z": "building.worst_fixture.height", "hf": "demand.fixture_losses"}
    service, reach = s.get("building.worst_fixture.pressure"), [s.get(name) for name in terms.values()]
    if type(service) is Gap and not any(type(value) is Gap for value in reach):
        raise service.between(water.UNIT_WEIGHT * sum(reach), math.inf)
    return float(water.UNIT_WEIGHT * sum(s.need(**terms, p="building.worst_fixture.pressure")))
