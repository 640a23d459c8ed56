"""Where each pump works, over all its states."""

from pumpcheck.facts import keys
from pumpcheck.facts.running import machines, system
from pumpcheck.facts.running.envelope import envelope, greatest, least
from pumpcheck.facts.running.machines import follows_curve
from pumpcheck.facts.running.points import delivering, head_at, point, require_opening, system_head
from pumpcheck.facts.running.speed import no_more_than_at_full_speed
from pumpcheck.facts.station.fleet import fleet_of
from pumpcheck.facts.station.kind import on_drives
from pumpcheck.operation.states import LOW, Point, State
from pumpcheck.sheet.defining import fact, flag, step
from pumpcheck.sheet.gaps import Gap, all_known, require
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


@step("pump")
def alone(s: Sheet) -> Point:
    """Its duty point: running alone, at the lowest level."""
    return delivering(s, point(s, State(fleet_of(s).alone(s.index), LOW)))


@step("pump")
def points(s: Sheet) -> list[Point]:
    """Every point at which the pump works. Beside a called standby it may give nothing, and no harm is done."""
    whole = s.one(envelope)
    found = [point(s, state) for each in whole.sets_with(s.index) for state in whole.states(each)]
    for each in found:
        if not isinstance(each, Gap) and not each.state.called:
            require_opening(s, delivering(s, each))
    return [each for each in all_known(found) if each.flows[s.index] > 0]


@step("pump")
def at_any_speed(s: Sheet) -> list[Point]:
    """Those, and the points at the least speed. A drive raises neither flow, power nor the NPSH required."""
    whole = s.one(envelope)
    on_duty = [each for each in whole.sets_with(s.index) if not each.called] if s.one(on_drives) else []
    slowed = [point(s, state) for each in on_duty for state in whole.slowest(each)]
    require(s.get(points), *slowed)
    return [*s.one(points), *all_known(slowed)]


@flag("pump.on_curve", "Every duty point lies on the curve", "Todos los puntos de operación caen en la curva")
def on_curve(s: Sheet) -> bool:
    s.require(keys.pump.curve, system.shared)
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
    return greatest(s, s.one(points), lambda each: each.flows[s.index])


@fact("pump.least_flow", k.FLOW, "Least flow of the pump", "Gasto mínimo de la bomba")
@no_more_than_at_full_speed
def least_flow(s: Sheet) -> float:
    return least(s, s.one(at_any_speed), lambda each: each.flows[s.index])


@fact("pump.greatest_head", k.HEAD, "Greatest working head", "Carga máxima de operación")
def greatest_head(s: Sheet) -> float:
    return greatest(s, s.one(points), lambda each: head_at(s, each))
