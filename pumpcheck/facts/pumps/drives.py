"""A pump on a drive, by the affinity laws."""

import math

from pumpcheck.facts import keys
from pumpcheck.facts.running import duty, machines, speed, system
from pumpcheck.facts.running.points import point, system_head
from pumpcheck.facts.running.speed import no_more_than_at_full_speed
from pumpcheck.facts.station.fleet import fleet_of
from pumpcheck.language.messages import Message
from pumpcheck.operation.states import LOW, State
from pumpcheck.sheet.defining import fact
from pumpcheck.sheet.gaps import known
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


@fact(
    "pump.flow_at_min_speed",
    k.FLOW,
    "Flow at the least speed, alone",
    "Gasto a velocidad mínima, trabajando sola",
    "Q: r² × H(Q / r) = He + hf",
)
@no_more_than_at_full_speed
def flow_at_min_speed(s: Sheet) -> float:
    if s.shown("r", speed.least_speed) == 1:
        return s.as_stated(s.one(duty.flow))
    if not machines.follows_curve(s):
        s.formula("r × Q")
        s.shown("Q", machines.fixed_flow)
    return known(point(s, State(fleet_of(s).alone(s.index), LOW, slowed=True))).flows[s.index]


@fact(
    "pump.head_at_min_speed",
    k.HEAD,
    "Head at the least speed, alone",
    "Carga a velocidad mínima, trabajando sola",
    "r² × H",
)
def head_at_min_speed(s: Sheet) -> float:
    flow, share = s.need(flow_at_min_speed, speed.least_speed)
    if not machines.follows_curve(s):
        return s.term("r", share, k.PERCENT) ** 2 * s.shown("H", duty.head)
    slowed = known(point(s, State(fleet_of(s).alone(s.index), LOW, slowed=True)))
    return s.as_stated(system_head(s, slowed) if flow else share**2 * s.one(machines.shutoff_head))


@fact(
    "pump.least_useful_speed",
    k.PERCENT,
    "Speed under which nothing flows",
    "Velocidad bajo la cual no hay gasto",
    "√(He / H0)",
)
def least_useful_speed(s: Sheet) -> float:
    points, _ = s.need(machines.curve_points, system.shared)
    first_flow, at_rest = points[0]
    if first_flow > 0:
        raise s.lacking(keys.pump.curve, reason=Message("reason.no_shutoff"))
    static = s.term("He", max(system.manifold_head(s, LOW, 0), 0.0), k.HEAD)
    return math.sqrt(static / s.term("H0", at_rest, k.HEAD))
