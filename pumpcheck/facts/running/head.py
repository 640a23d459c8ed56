"""The head against which the duty pumps deliver."""

from operator import sub

from pumpcheck.facts import keys
from pumpcheck.facts.pipes import conduits
from pumpcheck.facts.running import capacity, system
from pumpcheck.facts.station.fleet import on_duty
from pumpcheck.facts.station.kind import on_tank
from pumpcheck.facts.well import levels
from pumpcheck.hydraulics.friction import Conduit
from pumpcheck.language.numbers import same
from pumpcheck.operation.states import DESIGN
from pumpcheck.sheet.defining import derive, fact
from pumpcheck.sheet.gaps import both, require
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


@fact("head.static", k.HEAD, "Static head", "Carga estática", "z2 − z1")
def static(s: Sheet) -> float:
    if on_tank(s):
        s.formula("z + p")
        height, level = both(s.get(keys.tank.height), system.driving_level(s, DESIGN))
        return s.term("z", height, k.HEAD) + s.term("p", -level, k.HEAD)
    outlet, stop = s.terms(z2=keys.force_main.outlet, z1=levels.lowest_stop)
    if pressure := s.stated(keys.force_main.outlet_pressure):
        s.formula("z2 − z1 + p")
        s.term("p", pressure, k.HEAD)
    return outlet - stop + (pressure or 0)


@fact("head.geometric", k.HEAD, "Geometric head", "Desnivel geométrico", "z2 − z1")
def geometric(s: Sheet) -> float:
    """The static head without any pressure at the outlet."""
    if on_tank(s):
        return s.as_stated(s.one(keys.tank.height))
    outlet, stop = s.terms(z2=keys.force_main.outlet, z1=levels.lowest_stop)
    return outlet - stop


def friction_formula(s: Sheet, pipes: tuple[Conduit, ...], flow: float) -> str:
    """The friction in some pipes as a formula, with its terms put on the sheet."""
    parts = []
    for place, pipe in enumerate(pipes, 1):
        n = str(place) if len(pipes) > 1 else ""
        if pipe.law == "resistance":
            s.term(f"h{n}", pipe.loss(flow), k.HEAD)
            parts.append(f"h{n}")
            continue
        s.term(f"L{n}", pipe.length, k.METRES)
        s.term(f"D{n}", pipe.diameter, k.METRES)
        kinetic = f"(Q / (π × D{n}² / 4))² / (2 × g)"
        if pipe.law == "roughness":
            s.term(f"f{n}", pipe.darcy(flow), k.RATIO)
            parts.append(f"f{n} × L{n} / D{n} × {kinetic}")
        elif pipe.law == "manning":
            s.term(f"n{n}", pipe.coefficient, k.RATIO)
            parts.append(f"10.29 × n{n}² × L{n} × Q² / D{n}^(16/3)")
        else:
            s.term(f"C{n}", pipe.coefficient, k.RATIO)
            parts.append(f"10.67 × L{n} × Q^1.852 / (C{n}^1.852 × D{n}^4.87)")
        if pipe.minor_share:
            s.term(f"m{n}", pipe.minor_share, k.PERCENT)
            parts[-1] += f" × (1 + m{n})"
        if pipe.minor:
            s.term(f"K{n}", pipe.minor, k.RATIO)
            parts.append(f"K{n} × {kinetic}")
    s.term("Q", flow, k.CUBIC_METRES_A_SECOND)
    return " + ".join(parts)


@fact("head.station_losses", k.HEAD, "Losses in the pumps' own piping", "Pérdidas en la fontanería de las bombas")
def station_losses(s: Sheet) -> float:
    """Those of the duty pump that loses most."""
    require(*(pump.get(conduits.own_piping) for pump in on_duty(s)), s.get(capacity.design_point))
    flows = s.one(capacity.design_point).flows
    return max(pump.one(conduits.own_piping).loss(flows[pump.index]) for pump in on_duty(s))


@fact("head.friction", k.HEAD, "Friction head", "Pérdidas por fricción", "hf + hb")
def friction(s: Sheet) -> float:
    s.require(system.shared if on_tank(s) else conduits.main, capacity.duty, station_losses)
    main = s.one(system.shared).main if on_tank(s) else s.one(conduits.main)
    flow, own = s.need(capacity.duty, station_losses)
    s.formula(" + ".join(filter(None, (friction_formula(s, main.pipes, flow), "hb" if own else ""))))
    return main.loss(flow) + s.term("hb", own, k.HEAD)


@fact(
    "head.pipe_friction",
    k.HEAD,
    "Friction in the pipes, without fittings",
    "Fricción en los tubos, sin piezas",
    "hf + hb",
)
def pipe_friction(s: Sheet) -> float:
    s.require(friction)
    main = (s.one(system.shared).main if on_tank(s) else s.one(conduits.main)).bare()
    flow, flows = s.one(capacity.duty), s.one(capacity.design_point).flows
    worst = max(on_duty(s), key=lambda pump: pump.one(conduits.own_piping).loss(flows[pump.index]))
    own = worst.one(conduits.own_piping).bare().loss(flows[worst.index])
    s.formula(" + ".join(filter(None, (friction_formula(s, main.pipes, flow), "hb" if own else ""))))
    return main.loss(flow) + s.term("hb", own, k.HEAD)


minor_losses = derive(
    "head.minor_losses", k.HEAD, "Minor losses", "Pérdidas menores", "hf − ht", sub, hf=friction, ht=pipe_friction
)


@fact("head.main_friction", k.HEAD, "Losses in the main alone", "Pérdidas solo en la línea", "hf − hb")
def main_friction(s: Sheet) -> float:
    whole, own = s.terms(hf=friction, hb=station_losses)
    return whole - own


def with_allowance(s: Sheet, formula: str, head: float) -> float:
    if not s.stated(keys.force_main.head_allowance):
        s.formula(formula)
        return head
    s.formula(f"({formula}) × (1 + a)")
    return head * (1 + s.shown("a", keys.force_main.head_allowance))


@fact("head.total", k.HEAD, "Total dynamic head", "Carga dinámica total", "He + hf")
def total(s: Sheet) -> float:
    to_outlet = sum(s.terms(He=static, hf=friction))
    asked = system.manifold_head(s, DESIGN, s.one(capacity.duty)) + s.one(station_losses)
    crests = s.one(system.shared).crests
    if not crests or same(asked, to_outlet):
        return with_allowance(s, "He + hf", to_outlet)
    flow = s.one(capacity.duty)
    governing = max(crests, key=lambda each: each.level + each.upstream.loss(flow))
    crest, stop = s.term("zc", governing.level, k.LEVEL), s.shown("z1", levels.lowest_stop)
    s.term("hc", asked - (crest - stop), k.HEAD)
    return with_allowance(s, "zc − z1 + hc", asked)
