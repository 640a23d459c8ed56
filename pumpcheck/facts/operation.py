"""Where the pumps work: the flow of any set of units at any control level."""

from operator import mul
from typing import Any, NamedTuple

from pumpcheck.facts.station import running, stages
from pumpcheck.facts.wet_well import start_level, stop_level
from pumpcheck.hydraulics import duty
from pumpcheck.hydraulics.duty import Curve, System
from pumpcheck.hydraulics.water import UNIT_WEIGHT
from pumpcheck.language.messages import Message
from pumpcheck.sheet.gaps import Gap, unworkable, whole
from pumpcheck.sheet.registry import choice, fact, flag, step
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.spec.systems import TANKS
from pumpcheck.units import kinds as k
from pumpcheck.units.kinds import Amount


class At(NamedTuple):
    """A control level. `low` is the lowest stop; `design` is where capacity is judged."""

    event: str  # low, design, stop or start
    stage: int = 0


LOW, DESIGN = At("low"), At("design")


class Point(NamedTuple):
    counts: tuple[int, ...]  # units of each entry that run
    at: At
    flows: list[float]  # of one unit of each entry

    @property
    def total(self) -> float:
        return float(sum(map(mul, self.counts, self.flows)))


def on_tank(s: Sheet) -> bool:
    return s.spec.kind_of_system() in TANKS


def has_system(s: Sheet) -> bool:
    """Whether the spec says what the pumps work against. A part of it is enough: the rest is then missing."""
    if on_tank(s):
        return s.spec.tank is not None and s.spec.tank.height is not None
    return s.spec.force_main is not None


@step("_system")
def system(s: Sheet) -> System:
    built: System = System(s.one("tank.height")) if on_tank(s) else s.one("force_main._system")
    return built


def water_level(s: Sheet, at: At) -> Any:
    """The level in the well or cistern, or its gap."""
    if at.event in ("low", "design") or on_tank(s):
        return s.get("control.lowest_stop")
    if at.event == "stop":
        return stop_level(s, at.stage)
    return start_level(s, 0 if s.one("system") == "lift" else at.stage)


def driving_level(s: Sheet, at: At) -> Any:
    """The level from which the pumps lift. A tank's pressure counts as a level that much lower."""
    if not on_tank(s):
        return water_level(s, at)
    if at.event == "design":
        pressure = s.get("tank.lowest_cut_in")
    elif at.stage == 0:
        pressure = s.get("tank.cut_in" if at.event == "start" else "tank.cut_out")
    else:
        bands = s.get("tank._bands")
        pressure = bands if type(bands) is Gap else bands[at.stage][at.event != "start"]
    return pressure if type(pressure) is Gap else -pressure / UNIT_WEIGHT


@step("pump._curve")
def curve_points(s: Sheet) -> list[tuple[float, float]]:
    points = sorted((point.flow, point.head) for point in s.one("pump.curve"))
    if not duty.falls(points):
        raise unworkable("curve_rises", pump=s.tag, at=(*s.path, "curve"))
    return points


@flag("pump.curve_falls", "The curve falls as flow rises", "La curva baja al crecer el gasto")
def curve_falls(s: Sheet) -> bool:
    return bool(s.one("pump._curve"))


@choice("pump.flow_basis", ("measured", "curve", "rated"), "Source of the flow", "Origen del gasto")
def flow_basis(s: Sheet) -> str:
    pump = s.item
    if pump.measured and (pump.measured.flow or pump.measured.drawdown):
        return "measured"
    return "curve" if pump.curve and (has_system(s) or pump.flow is None) else "rated"


@step("pump._unit")
def unit(s: Sheet) -> Curve | float:
    """The pump as the solver takes it: a curve, or a fixed flow."""
    basis = s.one("pump.flow_basis")
    s.basis(basis, pump=s.tag)
    if basis == "curve":
        return Curve(*s.need("pump._curve", "pump._piping"))
    if basis == "rated" and s.item.curve:
        s.assume("curve_unused", pump=s.tag)
    return float(s.one("pump.measured_flow" if basis == "measured" else "pump.flow"))


def point(s: Sheet, counts: tuple[int, ...], at: At) -> Point | Gap:
    """What some units deliver together at a level."""
    return s.once(("point", counts, at), lambda: _point(s.station, counts, at))


def _point(s: Sheet, counts: tuple[int, ...], at: At) -> Point:
    pumps = [(pump, count) for pump, count in zip(s.pumps, counts, strict=True)]
    units = [pump.get("pump._unit") if count else 0.0 for pump, count in pumps]
    curved = [pump.entry("pump.flow_basis").value == "curve" for pump, count in pumps if count]
    if sum(counts) > 1 and not all(curved):
        s.assume("flows_add")
    if not any(curved):
        return Point(counts, at, whole(units))
    *units, shared, level = whole([*units, s.get("_system"), driving_level(s, at)])
    return Point(
        counts, at, whole([s.once(("flows", counts, level), lambda: _solve(s, units, counts, shared, level))])[0]
    )


def _solve(s: Sheet, units: list[Any], counts: tuple[int, ...], shared: System, level: float) -> list[float]:
    try:
        return duty.operate(units, counts, shared, level)
    except duty.OffCurve as off:
        flow, head = units[off.index].points[-1 if off.past_the_end else 0]
        end = {"flow": Amount(flow, k.FLOW), "head": Amount(head, k.HEAD), "at": ("pumps", off.index, "curve")}
        raise unworkable(
            "past_curve" if off.past_the_end else "before_curve", pump=s.pumps[off.index].tag, **end
        ) from None


def alone(s: Sheet) -> tuple[int, ...]:
    return tuple(int(index == s.index) for index in range(len(s.spec.pumps)))


def manifold_head(s: Sheet, at: At, total: float) -> float:
    """The head needed where the main begins, for a flow in it."""
    shared, level = whole([s.get("_system"), driving_level(s, at)])
    return float(shared.grade(total) - level)


def delivering(s: Sheet, found: Point | Gap) -> Point:
    """A point at which this pump does move water."""
    working: Point = whole([found])[0]
    if working.flows[s.index] <= 0:
        needed, most = manifold_head(s, working.at, working.total), s.one("pump._curve")[0][1]
        heads = {"needed": Amount(needed, k.HEAD), "most": Amount(most, k.HEAD)}
        raise unworkable("cannot_reach", pump=s.tag, at=(*s.path, "curve"), **heads)
    return working


def top_of(s: Sheet, count: int) -> At:
    """The highest level at which the first stages run with no other: where the next starts, or the last of them did."""
    given = len(s.spec.control.start or ()) if s.spec.control else 0
    if on_tank(s):
        given = 1 + len(s.spec.tank.stages or ()) if s.spec.tank else 1
    last = min(count, len(stages(s)) - 1)
    if 0 < given <= last and s.spec.kind_of_system() != "lift" and any(pump.curve for pump in s.spec.pumps):
        s.assume("highest_start_given")
    return At("start", max(min(last, given - 1), 0))


@step("pump._duty_point")
def duty_point(s: Sheet) -> Point:
    return delivering(s, point(s, alone(s), LOW))


@step("pump._points")
def points(s: Sheet) -> list[Point]:
    """Every point at which the pump works: alone and in each of its stages, at the lowest level and the highest."""
    order = stages(s)
    sets = [(alone(s), 1)] + [(running(s, n), n) for n in range(2, len(order) + 1) if s.index in order[:n]]
    wanted = [(counts, at) for counts, n in sets for at in (At("stop", n - 1) if on_tank(s) else LOW, top_of(s, n))]
    if on_tank(s) and s.index in order[1:] and s.index != order[0]:
        wanted = wanted[2:]  # a lag pump of a pressure set never runs alone, nor up to the lead's cut-out
    found = [point(s, counts, at) for counts, at in wanted]
    for each in found:
        if type(each) is not Gap:
            delivering(s, each)
    return whole(found)


@flag("pump.on_curve", "Every duty point lies on the curve", "Todos los puntos de operación caen en la curva")
def on_curve(s: Sheet) -> bool:
    s.need("pump.curve", "_system")
    if s.one("pump.flow_basis") == "measured":
        raise s.lacking("pump.measured", reason=Message("reason.measured_off_curve"))
    return bool(s.one("pump._points"))


def system_head(s: Sheet, at: Point) -> float:
    """The head that the system asks of this pump at a point."""
    piping = whole([s.get("pump._piping"), s.get("_system"), driving_level(s, at.at)])[0]
    return float(manifold_head(s, at.at, at.total) + piping.loss(at.flows[s.index]))


def head_at(s: Sheet, at: Point) -> float:
    """On the curve, if that gives the flow; otherwise as measured, as rated, or as the system asks."""
    if s.one("pump.flow_basis") != "curve":
        if stated := s.stated("pump.measured.head") or s.stated("pump.head"):
            return float(stated)
        if not has_system(s):
            raise s.lacking("pump.head")
        s.assume("system_head", pump=s.tag)
    return max(system_head(s, at), 0.0)


@fact("pump.duty_flow", k.FLOW, "Duty flow, running alone", "Gasto de operación, trabajando sola")
def duty_flow(s: Sheet) -> float:
    if s.one("pump.flow_basis") == "curve":
        working = s.one("pump._duty_point")
        flow = working.flows[s.index]
        static = manifold_head(s, LOW, 0)
        s.formula("Q: H(Q) = He + hf")
        s.term("He", static, k.HEAD)
        s.term("hf", system_head(s, working) - static, k.HEAD)
        return float(flow)
    return float(s.one("pump._unit"))


@fact("pump.duty_head", k.HEAD, "Duty head, running alone", "Carga de operación, trabajando sola")
def duty_head(s: Sheet) -> float:
    return head_at(s, s.one("pump._duty_point"))


@fact("pump.greatest_flow", k.FLOW, "Greatest flow of the pump", "Gasto máximo de la bomba")
def greatest_flow(s: Sheet) -> float:
    if s.one("pump.flow_basis") != "curve":
        return float(s.one("pump._unit"))
    return float(max(each.flows[s.index] for each in s.one("pump._points")))


@fact("pump.least_flow", k.FLOW, "Least flow of the pump", "Gasto mínimo de la bomba")
def least_flow(s: Sheet) -> float:
    at_fixed_speed(s)
    return float(min(each.flows[s.index] for each in s.one("pump._points")))


@fact("pump.system_head", k.HEAD, "Head that the system asks at this flow", "Carga que pide el sistema con este gasto")
def greatest_system_head(s: Sheet) -> float:
    return max(system_head(s, each) for each in s.one("pump._points"))


@fact("pump.shutoff_head", k.HEAD, "Highest head of the curve", "Carga máxima de la curva")
def shutoff_head(s: Sheet) -> float:
    return float(s.one("pump._curve")[0][1])


def at_fixed_speed(s: Sheet) -> None:
    if s.stated("control.variable_speed"):
        raise s.lacking("control.variable_speed", reason=Message("reason.variable_speed"))
