"""A pump's efficiency and required NPSH at a flow: from its curve, or as rated."""

from collections.abc import Callable

from pumpcheck.facts import keys
from pumpcheck.facts.running.machines import follows_curve
from pumpcheck.facts.station.fleet import tag
from pumpcheck.hydraulics.solve import Points, interpolate
from pumpcheck.sheet.defining import fact, step
from pumpcheck.sheet.gaps import Gap
from pumpcheck.sheet.handles import Stated
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


@step("pump")
def plotted_efficiency(s: Sheet) -> Points:
    return sorted(
        (each.flow, each.efficiency) for each in s.stated(keys.pump.curve) or () if each.efficiency is not None
    )


@step("pump")
def plotted_npsh(s: Sheet) -> Points:
    curve = s.stated(keys.pump.curve) or ()
    return sorted((each.flow, each.npsh_required) for each in curve if each.npsh_required is not None)


def _at_flow(
    s: Sheet, plotted: Points, rated: Stated[float], flow: float, worse: Callable[[float, float], float]
) -> float | Gap:
    """Where the curve has such figures but not at this flow, the worse of the rated one and the nearest holds."""
    on_curve = follows_curve(s)
    if (on_curve or s.peek(rated) is None) and (found := interpolate(plotted, flow)):
        return found
    stated = s.get(rated)
    if not on_curve or isinstance(stated, Gap):
        return stated
    s.assume(f"rated_{rated.steps[-1]}", pump=tag(s))
    _, nearest = min(plotted, key=lambda figure: abs(figure[0] - flow), default=(0, 0))
    return worse(stated, nearest or stated)


def efficiency_at(s: Sheet, flow: float) -> float | Gap:
    return _at_flow(s, s.one(plotted_efficiency), keys.pump.efficiency, flow, min)


def npsh_required_at(s: Sheet, flow: float) -> float | Gap:
    return _at_flow(s, s.one(plotted_npsh), keys.pump.npsh_required, flow, max)


def _at_rated_flow(s: Sheet, plotted: Points, otherwise: Callable[[list[float]], float]) -> float:
    figures = [figure for _, figure in plotted if figure]
    if not figures:
        raise s.lacking(keys.pump.curve)
    flow = s.stated(keys.pump.flow)
    return (interpolate(plotted, flow) if flow else None) or otherwise(figures)


@fact(
    "pump.curve_npsh",
    k.HEAD,
    "NPSH required by the curve at the rated flow",
    "NPSH requerida según la curva con el gasto nominal",
)
def curve_npsh(s: Sheet) -> float:
    """With no rated flow, the greatest on the curve."""
    return _at_rated_flow(s, s.one(plotted_npsh), max)


@fact(
    "pump.curve_efficiency",
    k.PERCENT,
    "Efficiency of the curve at the rated flow",
    "Eficiencia de la curva con el gasto nominal",
)
def curve_efficiency(s: Sheet) -> float:
    """With no rated flow, the least on the curve."""
    return _at_rated_flow(s, s.one(plotted_efficiency), min)
