"""Velocity and residence in the force main."""

from operator import truediv

from pumpcheck.facts import keys
from pumpcheck.facts.flows import inflow
from pumpcheck.facts.pipes import conduits
from pumpcheck.facts.pumps.drives import flow_at_min_speed
from pumpcheck.facts.running import capacity, duty
from pumpcheck.facts.running.envelope import envelope, governing
from pumpcheck.facts.running.points import point
from pumpcheck.facts.running.speed import no_more_than_at_full_speed
from pumpcheck.facts.station.fleet import pumps
from pumpcheck.hydraulics import friction
from pumpcheck.language.messages import Message
from pumpcheck.operation.states import Point
from pumpcheck.sheet.defining import derive, fact, flag, step
from pumpcheck.sheet.gaps import Gap, all_known, both, gathered, known, require
from pumpcheck.sheet.handles import Handle
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_VELOCITY = "Q / (π × D² / 4)"
_LONGEST_IN_A_STATION = 50.0  # m of a pump's own discharge pipe


def _is_in_own_pipes(s: Sheet) -> bool:
    """A pump's own pipe that leaves the station, or climbs over a crest, is a main whatever it is called."""
    if s.members("segment") or s.spec.kind_of_system() != "wet_well":
        return False
    longest = max(pump.peek(keys.pump.discharge.length) or 0.0 for pump in pumps(s))
    return (
        longest > _LONGEST_IN_A_STATION
        or s.peek(keys.force_main.high_point) is not None
        or bool(s.peek(keys.force_main.profile))
    )


def of_segments(s: Sheet, value: Handle[float]) -> list[float] | Gap:
    """A value for each segment, of which there must be one."""
    if not s.members("segment"):
        none = Message("reason.main_in_own_pipe") if _is_in_own_pipes(s) else Message("reason.no_main")
        reason = None if s.stated(keys.force_main.segments) is None else none
        return s.lacking(keys.force_main.segments, reason=reason)
    return gathered([segment.get(value) for segment in s.members("segment")])


@flag("force_main.exists", "There is a force main", "Hay línea de impulsión")
def exists(s: Sheet) -> bool:
    return _is_in_own_pipes(s) or bool(s.one(keys.force_main.segments))


@fact("force_main.length", k.LENGTH, "Length of the force main", "Longitud de la línea de impulsión", "Σ L")
def length(s: Sheet) -> float:
    return s.total("L", ((1, each) for each in known(of_segments(s, keys.segment.length))), k.LENGTH)


@fact("force_main.volume", k.VOLUME, "Volume of the force main", "Volumen de la línea de impulsión", "Σ V")
def volume(s: Sheet) -> float:
    lengths, bores = both(of_segments(s, keys.segment.length), of_segments(s, keys.segment.diameter))
    return s.total(
        "V", ((1, each * friction.circle(bore)) for each, bore in zip(lengths, bores, strict=True)), k.VOLUME
    )


residence = derive(
    "force_main.residence",
    k.TIME,
    "Residence in the main at average inflow",
    "Permanencia en la línea con gasto medio",
    "V / q",
    truediv,
    V=volume,
    q=inflow.average,
)


@step()
def fullest(s: Sheet) -> list[Point]:
    """Each set of units at the highest water that it sees, on new pipe and on aged."""
    whole = s.one(envelope)
    found = [point(s, state) for each in whole.sets for state in whole.states(each) if state.at == each.high]
    require(s.get(capacity.duty), *found)
    return all_known(found)


@fact("force_main.flow_max", k.FLOW, "Greatest flow in the main", "Gasto máximo en la línea", "Σ Q")
def flow_max(s: Sheet) -> float:
    most = governing(s, max(s.one(fullest), key=lambda each: each.total))
    return s.total("Q", zip(most.state.counts, most.flows, strict=True), k.FLOW)


def _velocity(s: Sheet, flow: float | Gap, *, widest: bool) -> float:
    flow, bores = both(flow, of_segments(s, keys.segment.diameter))
    return friction.velocity(s.term("Q", flow, k.FLOW), s.term("D", max(bores) if widest else min(bores), k.BORE))


def _with_smallest_pump(s: Sheet, flow: Handle[float]) -> float:
    flows = gathered([pump.get(flow) for pump in pumps(s)])
    return _velocity(s, flows if isinstance(flows, Gap) else min(flows), widest=True)


@fact(
    "force_main.velocity_one_pump",
    k.VELOCITY,
    "Velocity with the smallest pump at full speed",
    "Velocidad con la bomba menor a plena velocidad",
    _VELOCITY,
)
def velocity_one_pump(s: Sheet) -> float:
    return _with_smallest_pump(s, duty.flow)


@fact("force_main.velocity_min", k.VELOCITY, "Lowest velocity in the main", "Velocidad mínima en la línea", _VELOCITY)
@no_more_than_at_full_speed
def velocity_min(s: Sheet) -> float:
    return _with_smallest_pump(s, flow_at_min_speed)


@fact("force_main.velocity_max", k.VELOCITY, "Highest velocity in the main", "Velocidad máxima en la línea", _VELOCITY)
def velocity_max(s: Sheet) -> float:
    if conduits.is_shared(s):
        return s.as_stated(max(known(of_segments(s, segment_velocity))))
    return _velocity(s, s.get(flow_max), widest=False)


@fact(
    "force_main.velocity_flushing",
    k.VELOCITY,
    "Velocity of all duty pumps in the widest segment",
    "Velocidad con las bombas en operación en el tramo más ancho",
    _VELOCITY,
)
def velocity_flushing(s: Sheet) -> float:
    return _velocity(s, s.get(capacity.duty), widest=True)


@fact("segment.velocity", k.VELOCITY, "Highest velocity in the segment", "Velocidad máxima en el tramo", _VELOCITY)
def segment_velocity(s: Sheet) -> float:
    flow, bore = s.terms(Q=flow_max, D=keys.segment.diameter)
    if others := s.one(conduits.others_flow):
        s.formula("(Q + Qo) / (π × D² / 4)")
        flow += s.term("Qo", others, k.FLOW)
    return friction.velocity(flow, bore)
