"""Where each pump works, over all its states."""

from pumpcheck.facts import keys
from pumpcheck.facts.running import machines, system
from pumpcheck.facts.running.machines import follows_curve
from pumpcheck.facts.running.points import delivering, head_at, point, system_head
from pumpcheck.facts.station.fleet import fleet_of
from pumpcheck.facts.station.kind import require_fixed_speed
from pumpcheck.language.messages import Message
from pumpcheck.operation.states import LOW, Point, State
from pumpcheck.sheet.defining import fact, flag, step
from pumpcheck.sheet.gaps import Gap, all_known
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


@step("pump")
def alone(s: Sheet) -> Point:
    """Its duty point: running alone, at the lowest level."""
    return delivering(s, point(s, State(fleet_of(s).alone(s.index), LOW)))


@step("pump")
def points(s: Sheet) -> list[Point]:
    """Every point at which the pump works."""
    states = system.controls_of(s).states_of(s.index)
    system.note_missing_starts(s, max(sum(state.counts) for state in states))
    found = [point(s, state) for state in states]
    for each in found:
        if not isinstance(each, Gap):
            delivering(s, each)
    return all_known(found)


@flag("pump.on_curve", "Every duty point lies on the curve", "Todos los puntos de operación caen en la curva")
def on_curve(s: Sheet) -> bool:
    s.require(keys.pump.curve, system.shared)
    if s.one(machines.flow_basis) == "measured":
        raise s.lacking(keys.pump.measured, reason=Message("reason.measured_off_curve"))
    return bool(s.one(points))


@fact("pump.duty_flow", k.FLOW, "Duty flow, running alone", "Gasto de operación, trabajando sola")
def flow(s: Sheet) -> float:
    if not follows_curve(s):
        return s.one(machines.fixed_flow)
    working = s.one(alone)
    static = s.term("He", system.manifold_head(s, LOW, 0), k.HEAD)
    s.term("hf", system_head(s, working) - static, k.HEAD)
    s.formula("Q: H(Q) = He + hf")
    return working.flows[s.index]


@fact("pump.duty_head", k.HEAD, "Duty head, running alone", "Carga de operación, trabajando sola")
def head(s: Sheet) -> float:
    return head_at(s, s.one(alone))


@fact("pump.greatest_flow", k.FLOW, "Greatest flow of the pump", "Gasto máximo de la bomba")
def greatest_flow(s: Sheet) -> float:
    if not follows_curve(s):
        return s.one(machines.fixed_flow)
    return max(each.flows[s.index] for each in s.one(points))


@fact("pump.least_flow", k.FLOW, "Least flow of the pump", "Gasto mínimo de la bomba")
def least_flow(s: Sheet) -> float:
    require_fixed_speed(s)
    return min(each.flows[s.index] for each in s.one(points))


@fact("pump.system_head", k.HEAD, "Head that the system asks at this flow", "Carga que pide el sistema con este gasto")
def greatest_system_head(s: Sheet) -> float:
    return max(system_head(s, each) for each in s.one(points))


@fact("pump.greatest_head", k.HEAD, "Greatest working head", "Carga máxima de operación")
def greatest_head(s: Sheet) -> float:
    return max(head_at(s, each) for each in s.one(points))
