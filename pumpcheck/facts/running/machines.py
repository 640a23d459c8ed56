"""Each pump as the solver takes it: a curve, or a fixed flow."""

from pumpcheck.facts import keys
from pumpcheck.facts.flows import gauging
from pumpcheck.facts.pipes import conduits
from pumpcheck.facts.running import system
from pumpcheck.facts.station.fleet import pump_of, tag
from pumpcheck.hydraulics import duty
from pumpcheck.hydraulics.duty import Curve
from pumpcheck.hydraulics.solve import Points
from pumpcheck.sheet.defining import choice, fact, flag, step
from pumpcheck.sheet.gaps import unworkable
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


@step("pump")
def curve_points(s: Sheet) -> Points:
    points = sorted((point.flow, point.head) for point in s.one(keys.pump.curve))
    if not duty.falls(points):
        raise unworkable("curve_rises", pump=tag(s), at=(*s.path, "curve"))
    return points


@flag("pump.curve_falls", "The curve falls as flow rises", "La curva baja al crecer el gasto")
def curve_falls(s: Sheet) -> bool:
    return bool(s.one(curve_points))


@fact("pump.shutoff_head", k.HEAD, "Highest head of the curve", "Carga máxima de la curva")
def shutoff_head(s: Sheet) -> float:
    return max(head for _, head in s.one(curve_points))


@choice("pump.flow_basis", ("measured", "curve", "rated"), "Source of the flow", "Origen del gasto")
def flow_basis(s: Sheet) -> str:
    pump = pump_of(s)
    if pump.measured and (pump.measured.flow or pump.measured.drawdown):
        return "measured"
    return "curve" if pump.curve and (system.is_described(s) or pump.flow is None) else "rated"


def follows_curve(s: Sheet) -> bool:
    return s.peek(flow_basis) == "curve"


@step("pump")
def fixed_flow(s: Sheet) -> float:
    """Of a pump that does not follow a curve."""
    basis = s.one(flow_basis)
    s.basis(basis, pump=tag(s))
    if basis == "rated" and pump_of(s).curve:
        s.assume("curve_unused", pump=tag(s))
    return s.one(gauging.pump_flow if basis == "measured" else keys.pump.flow)


@step("pump")
def machine(s: Sheet) -> Curve | float:
    if not follows_curve(s):
        return s.one(fixed_flow)
    s.basis("curve", pump=tag(s))
    return Curve(*s.need(curve_points, conduits.own_piping))
