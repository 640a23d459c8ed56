"""What the station can deliver."""

from pumpcheck.facts import keys
from pumpcheck.facts.flows import demand, gauging, inflow
from pumpcheck.facts.running.envelope import units_in_words
from pumpcheck.facts.running.points import delivering, flow_of, point
from pumpcheck.facts.station.fleet import fleet_of, lead, on_duty, pump_of, pumps
from pumpcheck.language.messages import Message
from pumpcheck.operation.fleet import Counts
from pumpcheck.operation.states import DESIGN, Point, State
from pumpcheck.sheet.defining import derive, fact, step
from pumpcheck.sheet.gaps import known, require
from pumpcheck.sheet.handles import Handle
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


@fact("capacity.needed", k.FLOW, "Design flow", "Gasto de diseño")
def needed(s: Sheet) -> float:
    """The maximum inflow to a well, or a building's peak demand."""
    return s.one(inflow.maximum if s.spec.kind_of_system() == "wet_well" else demand.peak)


@fact("pump.capacity", k.FLOW, "Capacity of one unit", "Capacidad de una unidad")
def of_one_unit(s: Sheet) -> float:
    return delivering(s, point(s, State(fleet_of(s).alone(s.index), DESIGN))).flows[s.index]


def _of_every_unit(s: Sheet, flow: Handle[float]) -> list[tuple[int, float]]:
    """For each entry, how many units are installed and the flow of one."""
    require(*(pump.get(flow) for pump in pumps(s)), *(pump.get(keys.pump.standby) for pump in pumps(s)))
    return [(pump_of(pump).duty + pump.one(keys.pump.standby), pump.one(flow)) for pump in pumps(s)]


def of_duty_units(s: Sheet, value: Handle[float]) -> list[tuple[int, float]]:
    """For each entry that has units on duty, how many and the value of one."""
    entries = on_duty(s)
    return list(zip((pump_of(pump).duty for pump in entries), s.each(value, entries), strict=True))


def _flow(s: Sheet, counts: Counts) -> float:
    return known(flow_of(s, State(counts, DESIGN)))


def _together(s: Sheet, counts: Counts) -> float:
    _flow(s, counts)
    return s.total("Q", zip(counts, known(point(s, State(counts, DESIGN))).flows, strict=True), k.FLOW)


@fact("capacity.installed", k.FLOW, "Installed capacity", "Capacidad instalada", "Σ Q")
def installed(s: Sheet) -> float:
    return s.total("Q", _of_every_unit(s, of_one_unit), k.FLOW)


@fact("capacity.rated", k.FLOW, "Rated capacity", "Capacidad nominal", "Σ Q")
def rated(s: Sheet) -> float:
    return s.total("Q", _of_every_unit(s, keys.pump.flow), k.FLOW)


@fact("capacity.measured", k.FLOW, "Measured capacity", "Capacidad aforada", "Σ Q")
def measured(s: Sheet) -> float:
    """Of the duty units: a standby unit is no part of the answer to the design flow."""
    return s.total("Q", of_duty_units(s, gauging.pump_flow), k.FLOW)


@fact(
    "capacity.measured_share",
    k.PERCENT,
    "Measured over rated capacity",
    "Capacidad aforada respecto a la nominal",
    "Qa / Qn",
)
def measured_share(s: Sheet) -> float:
    gauged = s.shown("Qa", measured)
    on_the_plates = sum(count * flow for count, flow in of_duty_units(s, keys.pump.flow))
    return gauged / s.term("Qn", on_the_plates, k.FLOW)


@step()
def design_point(s: Sheet) -> Point:
    """All duty units, where capacity is judged."""
    return known(point(s, State(fleet_of(s).duty, DESIGN)))


@fact("capacity.duty", k.FLOW, "Capacity of the duty pumps", "Capacidad de las bombas en operación", "Σ Q")
def duty(s: Sheet) -> float:
    return _together(s, fleet_of(s).duty)


@fact("capacity.firm", k.FLOW, "Firm capacity", "Capacidad firme", "Σ Q")
def firm(s: Sheet) -> float:
    """The least over each single outage. In each, the standby that serves best takes the unit's place."""
    _of_every_unit(s, of_one_unit)
    fleet = fleet_of(s)
    outages: list[tuple[int, Counts]] = []
    for entry in dict.fromkeys(fleet.stages):
        choices = [fleet.without(entry, team) for team in fleet.substitutes(entry)]
        outages.append((entry, max(choices, key=lambda counts: _flow(s, counts))))
    outages += ((entry, fleet.duty) for entry, model in enumerate(fleet.models) if model.standby)
    out, counts = min(outages, key=lambda outage: _flow(s, outage[1]))
    if not any(counts):
        return s.as_stated(0.0)
    s.governs(Message("state.outage", out=s.spec.pump_id(out), units=units_in_words(s, counts)))
    return _together(s, counts)


deficit = derive(
    "capacity.deficit",
    k.FLOW,
    "Deficit against the design flow",
    "Déficit respecto al gasto de diseño",
    "max(0, Qmax − Qb)",
    lambda wanted, able: max(0.0, wanted - able),
    Qmax=inflow.maximum,
    Qb=duty,
)


@fact("demand.lead_share", k.PERCENT, "Lead pump's share of the peak", "Parte del pico que da la bomba guía", "Q / Qp")
def lead_share(s: Sheet) -> float:
    flow, peak = lead(s).terms(Q=of_one_unit, Qp=demand.peak)
    return flow / peak


@fact("capacity.smallest", k.FLOW, "Capacity of the smallest unit", "Capacidad de la unidad menor")
def smallest(s: Sheet) -> float:
    return min(s.each(of_one_unit))


@fact("capacity.largest_duty", k.FLOW, "Capacity of the largest duty unit", "Capacidad de la mayor unidad en operación")
def largest_duty(s: Sheet) -> float:
    return max(s.each(of_one_unit, on_duty(s)))


@fact("capacity.largest_standby", k.FLOW, "Capacity of the largest standby", "Capacidad de la mayor unidad de reserva")
def largest_standby(s: Sheet) -> float:
    standbys = [pump for pump, count in zip(pumps(s), s.each(keys.pump.standby), strict=True) if count]
    return max(s.each(of_one_unit, standbys), default=0.0)
