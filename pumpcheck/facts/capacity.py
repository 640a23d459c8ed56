"""What the station can deliver, and against what head."""

from operator import add

from pumpcheck.facts.operation import DESIGN, Point, alone, delivering, driving_level, manifold_head, on_tank, point
from pumpcheck.facts.station import running
from pumpcheck.hydraulics.friction import Conduit
from pumpcheck.language.numbers import same
from pumpcheck.sheet.gaps import whole
from pumpcheck.sheet.registry import derive, fact
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


@fact("capacity.needed", k.FLOW, "Design flow", "Gasto de diseño")
def needed(s: Sheet) -> float:
    """The maximum inflow to a well, or a building's peak demand."""
    return float(s.one("inflow.max" if s.spec.kind_of_system() == "wet_well" else "demand.peak"))


@fact("pump.capacity", k.FLOW, "Capacity of one unit", "Capacidad de una unidad")
def unit_capacity(s: Sheet) -> float:
    return delivering(s, point(s, alone(s), DESIGN)).flows[s.index]


def _installed(s: Sheet, name: str) -> list[tuple[int, float]]:
    values = whole([pump.get(key) for key in (name, "pump.standby") for pump in s.pumps])
    return [(pump.item.duty + pump.item.standby, value) for pump, value in zip(s.pumps, values, strict=False)]


def _together(s: Sheet, counts: tuple[int, ...]) -> float:
    found: Point = whole([point(s, counts, DESIGN)])[0]
    if found.total <= 0:
        delivering(s.pumps[next(index for index, count in enumerate(counts) if count)], found)
    return s.total("Q", zip(counts, found.flows, strict=True), k.FLOW)


@fact("capacity.installed", k.FLOW, "Installed capacity", "Capacidad instalada", "Σ Q")
def installed(s: Sheet) -> float:
    return s.total("Q", _installed(s, "pump.capacity"), k.FLOW)


@fact("capacity.rated", k.FLOW, "Rated capacity", "Capacidad nominal", "Σ Q")
def rated(s: Sheet) -> float:
    return s.total("Q", _installed(s, "pump.flow"), k.FLOW)


@fact("capacity.measured", k.FLOW, "Measured capacity", "Capacidad aforada", "Σ Q")
def measured(s: Sheet) -> float:
    """Of the duty units: a standby unit is no part of the answer to the design flow."""
    duty = [pump for pump in s.pumps if pump.item.duty]
    return s.total("Q", zip((pump.item.duty for pump in duty), s.each("pump.measured_flow", duty), strict=True), k.FLOW)


@fact(
    "capacity.measured_share",
    k.PERCENT,
    "Measured over rated capacity",
    "Capacidad aforada respecto a la nominal",
    "Qa / Qn",
)
def measured_share(s: Sheet) -> float:
    (gauged,) = s.need(Qa="capacity.measured")
    duty = [pump for pump in s.pumps if pump.item.duty]
    plate = sum(pump.item.duty * flow for pump, flow in zip(duty, s.each("pump.flow", duty), strict=True))
    return float(gauged / s.term("Qn", plate, k.FLOW))


@fact("capacity.duty", k.FLOW, "Capacity of the duty pumps", "Capacidad de las bombas en operación", "Σ Q")
def duty(s: Sheet) -> float:
    return _together(s, running(s))


@fact("capacity.firm", k.FLOW, "Firm capacity", "Capacidad firme", "Σ Q")
def firm(s: Sheet) -> float:
    units = _installed(s, "pump.capacity")
    largest = max(range(len(units)), key=lambda index: units[index][1] if units[index][0] else 0)
    counts = tuple(count - (index == largest) for index, (count, _) in enumerate(units))
    return _together(s, counts) if any(counts) else s.as_stated(0.0)


derive(
    "capacity.deficit",
    k.FLOW,
    "Deficit against the design flow",
    "Déficit respecto al gasto de diseño",
    "max(0, Qmax − Qb)",
    lambda wanted, able: max(0.0, wanted - able),
    Qmax="inflow.max",
    Qb="capacity.duty",
)


@fact("head.static", k.HEAD, "Static head", "Carga estática", "z2 − z1")
def static(s: Sheet) -> float:
    if on_tank(s):
        s.formula("z + p")
        height, level = whole([s.get("tank.height"), driving_level(s, DESIGN)])
        return s.term("z", height, k.HEAD) + s.term("p", -level, k.HEAD)
    outlet, stop = s.need(z2="force_main.outlet", z1="control.lowest_stop")
    if pressure := s.stated("force_main.outlet_pressure"):
        s.formula("z2 − z1 + p")
        s.term("p", pressure, k.HEAD)
    return float(outlet - stop + (pressure or 0))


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
    duty = [pump for pump in s.pumps if pump.item.duty]
    *pipings, found = whole([*(pump.get("pump._piping") for pump in duty), point(s, running(s), DESIGN)])
    return float(max(piping.loss(found.flows[pump.index]) for pump, piping in zip(duty, pipings, strict=True)))


@fact("head.friction", k.HEAD, "Friction head", "Pérdidas por fricción", "hf + hb")
def friction(s: Sheet) -> float:
    main, flow, own = s.need("_system" if on_tank(s) else "force_main._piping", "capacity.duty", "head.station_losses")
    main = main.main if on_tank(s) else main
    s.formula(" + ".join(filter(None, (friction_formula(s, main.pipes, flow), "hb" if own else ""))))
    return float(main.loss(flow)) + s.term("hb", own, k.HEAD)


@fact("head.total", k.HEAD, "Total dynamic head", "Carga dinámica total", "He + hf")
def total(s: Sheet) -> float:
    to_outlet = float(add(*s.need(He="head.static", hf="head.friction")))
    asked = manifold_head(s, DESIGN, s.one("capacity.duty")) + s.one("head.station_losses")
    if s.stated("force_main.high_point") is None or same(asked, to_outlet):
        return to_outlet
    s.formula("zc − z1 + hc")
    crest, stop = s.need(zc="force_main.high_point", z1="control.lowest_stop")
    return float(crest - stop) + s.term("hc", asked - (crest - stop), k.HEAD)


@fact("check_flow.friction", k.HEAD, "Friction in the main at this flow", "Fricción en la línea con este gasto", "hf")
def check_friction(s: Sheet) -> float:
    main = s.one("force_main._piping")
    s.formula(friction_formula(s, main.pipes, s.item))
    return float(main.loss(s.item))


derive(
    "check_flow.head",
    k.HEAD,
    "Static head plus friction at this flow",
    "Carga estática más fricción con este gasto",
    "He + hf",
    add,
    He="head.static",
    hf="check_flow.friction",
)
