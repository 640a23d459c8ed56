"""The system curve at the flows at which the designer tabulated it."""

from operator import add

from pumpcheck.facts import keys
from pumpcheck.facts.pipes import conduits
from pumpcheck.facts.running import system
from pumpcheck.facts.running.head import friction_formula, static, with_allowance
from pumpcheck.facts.station import fleet
from pumpcheck.operation.states import DESIGN
from pumpcheck.sheet.defining import derive, fact
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


@fact("check_flow.friction", k.HEAD, "Friction in the main at this flow", "Fricción en la línea con este gasto", "hf")
def check_friction(s: Sheet) -> float:
    main, flow = s.one(conduits.main), s.one(keys.force_main.check_flows)[s.index]
    s.formula(friction_formula(s, main.pipes, flow))
    return main.loss(flow)


check_head = derive(
    "check_flow.head",
    k.HEAD,
    "Static head plus friction at this flow",
    "Carga estática más fricción con este gasto",
    "He + hf",
    add,
    He=static,
    hf=check_friction,
)


@fact(
    "check_flow.pipe_friction",
    k.HEAD,
    "Friction at this flow, without fittings",
    "Fricción con este gasto, sin piezas",
    "hf",
)
def pipe_friction(s: Sheet) -> float:
    main, flow = s.one(conduits.main).bare(), s.one(keys.force_main.check_flows)[s.index]
    s.formula(friction_formula(s, main.pipes, flow))
    return main.loss(flow)


@fact(
    "check_flow.total_head",
    k.HEAD,
    "Total head at this flow, with the pump's own piping",
    "Carga total con este gasto, con la fontanería de la bomba",
    "H + hb",
)
def total_head(s: Sheet) -> float:
    """The duty units share the flow evenly."""
    s.require(check_head, system.shared)
    flow = s.one(keys.force_main.check_flows)[s.index]
    of_one = flow / s.one(fleet.duty_units)
    own = max(piping.loss(of_one) for piping in s.each(conduits.own_piping, fleet.on_duty(s)))
    at_the_main = s.term("H", system.manifold_head(s, DESIGN, flow), k.HEAD)
    return with_allowance(s, "H + hb", at_the_main + s.term("hb", own, k.HEAD))
