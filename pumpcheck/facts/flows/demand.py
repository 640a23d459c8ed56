"""What a building asks of its pumps."""

import math
from operator import truediv

from pumpcheck.facts import keys
from pumpcheck.facts.pipes import conduits
from pumpcheck.hydraulics import flows, water
from pumpcheck.sheet.defining import derive, fact
from pumpcheck.sheet.gaps import Gap
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k
from pumpcheck.units.table import DAY

_building, _fixture = keys.building, keys.building.worst_fixture


@fact(
    "demand.by_fixtures", k.FLOW, "Demand by fixtures, before allowances", "Demanda por muebles, sin aumentos", "n × q"
)
def by_fixtures(s: Sheet) -> float:
    use, count = s.need(_building.use, _building.fixtures)
    s.term("n", count, k.RATIO)
    s.term("q", flows.fixture_demand(use, 1), k.FLOW)
    return flows.fixture_demand(use, count)


@fact("demand.derived_peak", k.FLOW, "Peak demand by fixtures", "Demanda pico por muebles", "Q × F × (1 + a)")
def derived_peak(s: Sheet) -> float:
    flow, count = s.shown("Q", by_fixtures), s.one(_building.fixtures)
    factor = 0.5 if count < flows.FEW_FIXTURES else 1.0
    if count > flows.MANY_FIXTURES:
        if (allowance := s.stated(_building.size_allowance)) is None:
            s.assume("size_allowance")
        factor += max(flows.LEAST_ALLOWANCE, allowance or 0.0)
    extra = s.term("a", s.stated(_building.extra_allowance) or 0, k.RATIO)
    return flow * s.term("F", factor, k.RATIO) * (1 + extra)


@fact("demand.peak", k.FLOW, "Peak demand", "Demanda pico", "Qd")
def peak(s: Sheet) -> float:
    as_inflow = not s.stated(_building.fixtures) and (s.spec.tank or s.spec.kind_of_system() != "wet_well")
    if stated := s.stated(_building.peak_demand) or (s.stated(keys.inflow.max) if as_inflow else None):
        return s.as_stated(stated)
    return s.shown("Qd", derived_peak)


@fact("demand.daily", k.VOLUME, "Daily use", "Consumo diario", "n × D × 1 d")
def daily(s: Sheet) -> float:
    if stated := s.stated(_building.daily_use):
        return s.as_stated(stated)
    occupants, supply = s.terms(n=_building.occupants, D=_building.supply)
    return occupants * supply * DAY


@fact("demand.per_person", k.DAILY, "Supply for each person", "Dotación por habitante", "V / (n × 1 d)")
def per_person(s: Sheet) -> float:
    if not s.stated(_building.daily_use):
        return s.as_stated(s.one(_building.supply))
    volume, occupants = s.terms(V=daily, n=_building.occupants)
    return volume / occupants / DAY


fire_duration = derive(
    "demand.fire_duration",
    k.TIME,
    "Time that the fire reserve lasts",
    "Duración de la reserva contra incendio",
    "V / Q",
    truediv,
    V=keys.elevated_tank.fire_reserve,
    Q=keys.elevated_tank.fire_flow,
)
mean_pumping_flow = derive(
    "demand.mean_pumping_flow",
    k.FLOW,
    "Flow that lifts a mean day in the pumping time",
    "Gasto que eleva el consumo medio en el tiempo de bombeo",
    "V / t",
    truediv,
    V=daily,
    t=keys.elevated_tank.pumping_time,
)


@fact(
    "demand.pipe_losses",
    k.HEAD,
    "Losses in the segments at peak demand",
    "Pérdidas en los tramos con la demanda pico",
    "hf(Q)",
)
def pipe_losses(s: Sheet) -> float:
    if not s.members("segment"):
        raise s.lacking(_fixture.losses)
    main, flow = s.need(conduits.main, peak)
    return main.loss(s.term("Q", flow, k.FLOW))


@fact("demand.fixture_losses", k.HEAD, "Losses to the worst fixture", "Pérdidas hasta el mueble más desfavorable", "hf")
def fixture_losses(s: Sheet) -> float:
    if (stated := s.stated(_fixture.losses)) is not None:
        return s.as_stated(stated)
    return s.shown("hf", pipe_losses)


@fact(
    "demand.pressure",
    k.PRESSURE,
    "Pressure needed for the worst fixture",
    "Presión necesaria para el mueble más desfavorable",
    "ρg × (z + hf + p)",
)
def pressure(s: Sheet) -> float:
    """With no service pressure given, the water must at least arrive."""
    service, height, losses = s.get(_fixture.pressure), s.get(_fixture.height), s.get(fixture_losses)
    if isinstance(service, Gap) and not isinstance(height, Gap) and not isinstance(losses, Gap):
        raise service.between(water.UNIT_WEIGHT * (height + losses), math.inf)
    return water.UNIT_WEIGHT * sum(s.terms(z=_fixture.height, hf=fixture_losses, p=_fixture.pressure))
