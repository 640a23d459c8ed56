"""Whether a pump that has no curve can be trusted to give its flow: its own head, against the system's."""

from pumpcheck.facts import keys
from pumpcheck.facts.running import duty, machines
from pumpcheck.facts.running.envelope import greatest, least
from pumpcheck.facts.running.points import system_head
from pumpcheck.facts.station.fleet import tag
from pumpcheck.hydraulics.solve import interpolate
from pumpcheck.language.messages import Message
from pumpcheck.operation.states import Point
from pumpcheck.sheet.defining import fact
from pumpcheck.sheet.gaps import unworkable
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k
from pumpcheck.units.kinds import Amount


@fact("pump.known_head", k.HEAD, "Head at which its flow is known", "Carga a la que se conoce su gasto")
def known_head(s: Sheet) -> float:
    """A flow measured with no head was measured against the system, with the pump alone."""
    if s.one(machines.flow_basis) != "measured":
        return s.one(keys.pump.head) * machines.in_series(s)
    if measured := s.stated(keys.pump.measured.head):
        return measured * machines.in_series(s)
    return machines.head_at_measured_flow(s)


def _counted(s: Sheet) -> list[Point]:
    """At the stop level or the cut-out, in each set on which the station's capacity may rest."""
    return [each for each in s.one(duty.points) if each.state.at.event != "start" and not each.state.called]


@fact("pump.system_head", k.HEAD, "Head that the system asks at this flow", "Carga que pide el sistema con este gasto")
def greatest_system_head(s: Sheet) -> float:
    return greatest(s, _counted(s), lambda each: system_head(s, each))


@fact(
    "pump.least_system_head",
    k.HEAD,
    "Least head that the system asks at the stop",
    "Menor carga que pide el sistema en el paro",
)
def least_system_head(s: Sheet) -> float:
    return least(s, [each for each in _counted(s) if not each.state.new], lambda each: system_head(s, each))


@fact("pump.curve_head", k.HEAD, "Head of the curve at the rated flow", "Carga de la curva con el gasto nominal")
def curve_head(s: Sheet) -> float:
    points, flow = s.need(machines.makers_curve, keys.pump.flow)
    (first_flow, _), (last_flow, _) = points[0], points[-1]
    if (head := interpolate(points, flow)) is not None:
        return head
    if flow < first_flow:
        raise s.lacking(keys.pump.curve, reason=Message("reason.rated_before_curve"))
    flows = {"flow": Amount(flow, k.FLOW), "last": Amount(last_flow, k.FLOW)}
    raise unworkable("rated_past_curve", pump=tag(s), at=(*s.path, "flow"), **flows)
