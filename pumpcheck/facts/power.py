"""The power that each pump takes, and the supply that must give it."""

from collections.abc import Callable
from typing import Any

from pumpcheck.facts.operation import DESIGN, Point, delivering, head_at, point
from pumpcheck.facts.station import running
from pumpcheck.hydraulics import pumps, sizes
from pumpcheck.hydraulics.solve import interpolate
from pumpcheck.language.messages import Message
from pumpcheck.sheet.gaps import Gap, merged, whole
from pumpcheck.sheet.registry import fact, step
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_SHAFT = "ρg × Q × H / η"


def _figures(s: Sheet, key: str) -> list[tuple[float, float]]:
    return sorted((p.flow, getattr(p, key)) for p in s.stated("pump.curve") or () if getattr(p, key) is not None)


def from_curve(s: Sheet, key: str, flow: float, worst: Callable[[float, float], float]) -> Any:
    """A figure of the curve at a flow, or the pump's own figure, or a gap.

    Where the curve has such figures but not at this flow, the worse of the pump's and the nearest of them holds.
    """
    figures: Any = s.once(("figures", s.index, key), lambda: _figures(s, key))
    on_curve = s.one("pump.flow_basis") == "curve"
    if (on_curve or getattr(s.item, key) is None) and (found := interpolate(figures, flow)):
        return found
    stated = s.get(f"pump.{key}")
    if not on_curve or type(stated) is Gap:
        return stated
    s.assume(f"rated_{key}", pump=s.tag)
    nearest = min(figures, key=lambda figure: abs(figure[0] - flow))[1] if figures else 0
    return worst(stated, nearest or stated)


def _load(s: Sheet, at: Point) -> tuple[float, float, float]:
    """Flow, head and efficiency at a point."""
    flow = at.flows[s.index]
    head = s.once(("head", s.index, at.counts, at.at), lambda: head_at(s, at))
    head, efficiency = whole([head, from_curve(s, "efficiency", flow, min)])
    return flow, head, efficiency


def _loads_at(s: Sheet, name: str) -> list[tuple[float, float, float]]:
    found = s.get(name)
    if type(found) is Gap:  # name now what will be asked for next
        raise found if s.item.curve else merged([found, s.get("pump.efficiency")])
    return [_load(s, each) for each in (found if isinstance(found, list) else [found])]


step("pump._loads")(lambda s: _loads_at(s, "pump._points"))


def _shown(
    s: Sheet, load: tuple[float, float, float], flow_kind: k.Kind = k.FLOW, head_kind: k.Kind = k.HEAD
) -> tuple[float, float, float]:
    return s.term("Q", load[0], flow_kind), s.term("H", load[1], head_kind), s.term("η", load[2], k.RATIO)


def _heaviest(s: Sheet) -> tuple[float, float, float]:
    heaviest: tuple[float, float, float] = max(s.one("pump._loads"), key=lambda load: pumps.shaft_power(*load))
    return heaviest


@fact("pump.shaft_power", k.POWER, "Shaft power, running alone", "Potencia al freno, trabajando sola", _SHAFT)
def shaft_power(s: Sheet) -> float:
    return pumps.shaft_power(*_shown(s, _loads_at(s, "pump._duty_point")[0]))


@fact("pump.greatest_shaft_power", k.POWER, "Greatest shaft power", "Potencia máxima al freno", _SHAFT)
def greatest_shaft_power(s: Sheet) -> float:
    return pumps.shaft_power(*_shown(s, _heaviest(s)))


@fact("pump.theoretical_power", k.POWER, "Theoretical power", "Potencia teórica", "Q × H / (76 × η) HP")
def theoretical_power(s: Sheet) -> float:
    return pumps.power_by_76(*_shown(s, _heaviest(s), k.LITRES_A_SECOND, k.METRES))


def _efficiencies(s: Sheet) -> list[float]:
    if s.one("pump.flow_basis") != "curve" and s.item.efficiency:
        return [s.one("pump.efficiency")]
    if not any(each.efficiency for each in s.item.curve or ()):
        return [s.one("pump.efficiency")]
    return whole([from_curve(s, "efficiency", each.flows[s.index], min) for each in s.one("pump._points")])


@fact("pump.highest_efficiency", k.PERCENT, "Highest efficiency assumed", "Eficiencia máxima supuesta")
def highest_efficiency(s: Sheet) -> float:
    return max(_efficiencies(s))


@fact("pump.lowest_efficiency", k.PERCENT, "Lowest working efficiency", "Eficiencia mínima de operación")
def lowest_efficiency(s: Sheet) -> float:
    """A pump with electrical readings is judged by them, with the motor's share taken out where it is known."""
    if not s.stated("pump.measured.currents"):
        return min(_efficiencies(s))
    s.formula("ηt / ηm" if s.stated("pump.nameplate.efficiency") else "ηt")
    (overall,) = s.need(ηt="pump.wire_to_water")
    return float(overall / s.term("ηm", s.stated("pump.nameplate.efficiency") or 1, k.RATIO))


@fact(
    "pump.required_power",
    k.POWER,
    "Power that the motor must give",
    "Potencia que debe dar el motor",
    "(P + Pf + Pb) × F",
)
def required_power(s: Sheet) -> float:
    terms = {"P": "pump.greatest_shaft_power"}
    if s.item.column or s.item.installation == "vertical":
        terms |= {"Pf": "pump.shaft_loss", "Pb": "pump.bearing_loss"}
    factor = s.stated("pump.overload_factor")
    s.formula(f"({' + '.join(terms)}) × F" if factor else " + ".join(terms))
    return float(sum(s.need(**terms)) * s.term("F", factor or 1, k.RATIO))


def _standard_motor(s: Sheet, series: tuple[float, ...]) -> float:
    if (size := sizes.next_size(series, *s.need(P="pump.required_power"))) is None:
        raise s.lacking("pump.motor_power", reason=Message("reason.no_standard_motor"))
    return size


fact("pump.standard_motor", k.POWER, "Next standard motor, HP series", "Motor comercial siguiente, serie en HP", "⌈P⌉")(
    lambda s: _standard_motor(s, sizes.MOTORS_IN_HORSEPOWER)
)
fact(
    "pump.standard_metric_motor",
    k.POWER,
    "Next standard motor, kW series",
    "Motor comercial siguiente, serie en kW",
    "⌈P⌉",
)(lambda s: _standard_motor(s, sizes.MOTORS_IN_KILOWATTS))


@fact(
    "power.duty",
    k.POWER,
    "Shaft power of all duty pumps, with any overload factor",
    "Potencia al freno de las bombas en operación, con su sobrecarga",
    "Σ F × ρg × Q × H / η",
)
def duty_power(s: Sheet) -> float:
    together = point(s, running(s), DESIGN)
    parts, total = [], 0.0
    for n, pump in enumerate((pump for pump in s.pumps if pump.item.duty), 1):
        flow, head, efficiency = _load(pump, delivering(pump, together))
        factor = s.term(f"F{n}", pump.stated("pump.overload_factor") or 1, k.RATIO)
        load = s.term(f"Q{n}", flow, k.FLOW), s.term(f"H{n}", head, k.HEAD), s.term(f"η{n}", efficiency, k.RATIO)
        total += pump.item.duty * factor * pumps.shaft_power(*load)
        parts.append(f"{pump.item.duty} × F{n} × ρg × Q{n} × H{n} / η{n}")
    s.formula(" + ".join(parts))
    return total


@fact("pump.specific_speed", k.RATIO, "Specific speed", "Velocidad específica", "N × √Q / (H / n)^0.75")
def specific_speed(s: Sheet) -> float:
    """At the rated point, which is what classes a pump; at the duty point where none is given."""
    rated = s.item.flow and s.item.head
    speed, flow, head, count = s.need(
        "pump.speed", *(("pump.flow", "pump.head") if rated else ("pump.duty_flow", "pump.duty_head")), "pump.stages"
    )
    s.term("n", count, k.RATIO)
    return pumps.specific_speed(
        s.term("N", speed, k.SPEED), s.term("Q", flow, k.CUBIC_METRES_A_SECOND), s.term("H", head, k.METRES), count
    )


@fact(
    "pump.apparent_power",
    k.APPARENT_POWER,
    "Apparent power at full load",
    "Potencia aparente a plena carga",
    "√3 × V × I",
)
def apparent_power(s: Sheet) -> float:
    if s.stated("pump.nameplate.current") and s.stated("pump.nameplate.voltage"):
        return pumps.three_phase(*s.need(V="pump.nameplate.voltage", I="pump.nameplate.current"))
    s.formula("P / (ηm × fp)")
    power, efficiency, factor = s.need(
        P="pump.motor_power", ηm="pump.nameplate.efficiency", fp="pump.nameplate.power_factor"
    )
    return float(power / (efficiency * factor))


@fact("electrical.demand", k.APPARENT_POWER, "Demand of all duty pumps", "Demanda de las bombas en operación", "Σ S")
def demand(s: Sheet) -> float:
    duty = [pump for pump in s.pumps if pump.item.duty]
    return s.total(
        "S", zip((pump.item.duty for pump in duty), s.each("pump.apparent_power", duty), strict=True), k.APPARENT_POWER
    )
