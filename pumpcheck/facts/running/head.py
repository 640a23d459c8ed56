"""The head against which the duty pumps deliver."""

from operator import add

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


def friction_formula(s: Sheet, pipes: tuple[Conduit, ...], flow: float) -> str:
    """The friction in some pipes as a formula, with its terms put on the sheet."""
    parts = []
    for place, pipe in enumerate(pipes, 1):
        n = str(place) if len(pipes) > 1 else ""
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


@fact("head.total", k.HEAD, "Total dynamic head", "Carga dinámica total", "He + hf")
def total(s: Sheet) -> float:
    to_outlet = sum(s.terms(He=static, hf=friction))
    asked = system.manifold_head(s, DESIGN, s.one(capacity.duty)) + s.one(station_losses)
    if s.stated(keys.force_main.high_point) is None or same(asked, to_outlet):
        return to_outlet
    s.formula("zc − z1 + hc")
    crest, stop = s.terms(zc=keys.force_main.high_point, z1=levels.lowest_stop)
    return crest - stop + s.term("hc", asked - (crest - stop), k.HEAD)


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
