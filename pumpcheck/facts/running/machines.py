"""Each pump as the solver takes it: a curve, or a fixed flow."""

from pumpcheck.facts import keys
from pumpcheck.facts.flows import gauging
from pumpcheck.facts.pipes import conduits
from pumpcheck.facts.running import speed, system
from pumpcheck.facts.station.fleet import pump_of, tag
from pumpcheck.hydraulics import curves
from pumpcheck.hydraulics.duty import Curve
from pumpcheck.hydraulics.solve import Points
from pumpcheck.language.messages import Message
from pumpcheck.operation.states import LOW
from pumpcheck.sheet.defining import choice, fact, flag, step
from pumpcheck.sheet.gaps import Gap, known, unworkable
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_SHORT_OF_THE_SYSTEM = 0.99


@step("pump")
def makers_curve(s: Sheet) -> Points:
    points = sorted((point.flow, point.head) for point in s.one(keys.pump.curve))
    if not curves.is_pump_curve(points):
        raise unworkable("curve_rises", pump=tag(s), at=(*s.path, "curve"))
    return curves.smoothed(points) if s.stated(keys.pump.curve_shape) == "smooth" else points


def in_series(s: Sheet) -> int:
    """How many like pumps make one unit."""
    return s.stated(keys.pump.in_series) or 1


@flag("pump.curve_falls", "The curve falls as flow rises", "La curva baja al crecer el gasto")
def curve_falls(s: Sheet) -> bool:
    return bool(s.one(makers_curve))


@choice("pump.flow_basis", ("measured", "curve", "rated"), "Source of the flow", "Origen del gasto")
def flow_basis(s: Sheet) -> str:
    pump = pump_of(s)
    if pump.measured and (pump.measured.flow or pump.measured.drawdown):
        return "measured"
    return "curve" if pump.curve and (system.is_described(s) or pump.flow is None) else "rated"


@flag("pump.follows_curve", "The flow comes from a curve", "El gasto sale de una curva")
def on_a_curve(s: Sheet) -> bool:
    """The maker's, or the maker's scaled to a measured point."""
    basis = s.one(flow_basis)
    return basis == "curve" or (basis == "measured" and bool(pump_of(s).curve) and system.is_described(s))


def follows_curve(s: Sheet) -> bool:
    return bool(s.peek(on_a_curve))


def head_at_measured_flow(s: Sheet) -> float:
    """What the system asks of the pump alone, at the stop level."""
    flow, piping, _ = s.need(gauging.pump_flow, conduits.own_piping, system.shared)
    return system.manifold_head(s, LOW, flow, new=conduits.is_shared(s)) + piping.loss(flow)


@fact(
    "pump.curve_scale",
    k.PERCENT,
    "Measured point over the maker's curve",
    "Punto aforado respecto a la curva del fabricante",
    "Qa / Qc",
)
def curve_scale(s: Sheet) -> float:
    """By the affinity laws. A measured head above the system's is not credited, or the flow would pass the measured."""
    points, flow = s.need(makers_curve, gauging.pump_flow)
    asked = head_at_measured_flow(s) / in_series(s)
    like_flow = curves.similar_flow(
        curves.stable_part(points), flow, min(asked, s.stated(keys.pump.measured.head) or asked)
    )
    if like_flow is None:
        raise s.lacking(keys.pump.curve, reason=Message("reason.measured_off_curve"))
    return s.term("Qa", flow, k.FLOW) / s.term("Qc", like_flow, k.FLOW)


@step("pump")
def curve_points(s: Sheet) -> Points:
    """The curve on which one unit works."""
    points = s.get(makers_curve)
    if follows_curve(s) and s.one(flow_basis) == "measured":
        s.assume("scaled_curve", pump=tag(s))
        points = curves.at_speed(*s.need(makers_curve, curve_scale))
    return curves.with_heads_times(known(points), in_series(s))


@fact("pump.shutoff_head", k.HEAD, "Highest head of the curve", "Carga máxima de la curva")
def shutoff_head(s: Sheet) -> float:
    return max(head for _, head in s.one(curve_points))


@step("pump")
def fixed_flow(s: Sheet) -> float:
    """Of a pump that does not follow a curve."""
    basis = s.one(flow_basis)
    s.basis(basis, pump=tag(s))
    if pump_of(s).curve:
        s.assume("curve_unused", pump=tag(s))
    return s.one(gauging.pump_flow if basis == "measured" else keys.pump.flow)


@step("pump")
def slowed_flow(s: Sheet) -> float:
    """Of a pump with no curve. Its point moves by the affinity laws, and holds only where it still meets the system."""
    flow, share = s.need(fixed_flow, speed.least_speed)
    if share < 1 and system.is_described(s):
        head, piping, _ = s.need(keys.pump.head, conduits.own_piping, system.shared)
        asked = system.manifold_head(s, LOW, share * flow) + piping.loss(share * flow)
        if share**2 * head * in_series(s) < _SHORT_OF_THE_SYSTEM * asked:
            raise s.lacking(keys.pump.curve, reason=Message("reason.slowed_needs_curve"))
    elif share < 1:
        s.assume("similar_point", pump=tag(s))
    return share * flow


def machine_in(s: Sheet, *, new: bool, slowed: bool) -> Curve | float | Gap:
    def built() -> Curve | float:
        if not follows_curve(s):
            return s.one(slowed_flow if slowed else fixed_flow)
        s.basis(s.one(flow_basis), pump=tag(s))
        points, piping = s.need(curve_points, conduits.own(new=new))
        if slowed:
            points = curves.at_speed(points, s.one(speed.least_speed))
        # To ask a share more head of the system is to have that much less from the pump.
        return Curve(curves.with_heads_times(curves.stable_part(points), 1 / system.head_factor(s, new=new)), piping)

    return s.once(("machine", s.index, new, slowed), built)
