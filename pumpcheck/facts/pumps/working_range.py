"""Where on its curve a pump works, and what the whole curve would ask of its motor."""

from itertools import pairwise

from pumpcheck.facts import keys
from pumpcheck.facts.pumps.curve_figures import efficiency_at, plotted_efficiency
from pumpcheck.facts.pumps.power import Load
from pumpcheck.facts.running import duty, machines, speed
from pumpcheck.facts.running.envelope import governing
from pumpcheck.facts.running.speed import no_more_than_at_full_speed
from pumpcheck.hydraulics.solve import interpolate
from pumpcheck.language.messages import Message
from pumpcheck.operation.states import Point
from pumpcheck.sheet.defining import fact
from pumpcheck.sheet.gaps import known
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_SAMPLES = 16  # between two points of a curve


@fact("pump.best_efficiency_flow", k.FLOW, "Flow of best efficiency", "Gasto de máxima eficiencia")
def best_flow(s: Sheet) -> float:
    """The curve must show the efficiency falling on both sides of it."""
    s.require(keys.pump.curve)
    plotted = s.one(plotted_efficiency)
    best = max((efficiency for _, efficiency in plotted), default=0.0)
    flows = [flow for flow, efficiency in plotted if efficiency == best]
    if not flows or flows[0] == plotted[0][0] or flows[-1] == plotted[-1][0]:
        raise s.lacking(keys.pump.curve, reason=Message("reason.no_best_efficiency"))
    return (flows[0] + flows[-1]) / 2


def _at_full_speed(s: Sheet, at: Point) -> float:
    """The flow of the similar point."""
    return at.flows[s.index] / (s.one(speed.least_speed) if at.state.slowed else 1.0)


def _share(s: Sheet, at: Point) -> float:
    return s.term("Q", _at_full_speed(s, governing(s, at)), k.FLOW) / s.shown("Qo", best_flow)


@fact(
    "pump.least_bep_share",
    k.PERCENT,
    "Least flow, of that of best efficiency",
    "Gasto mínimo, respecto al de máxima eficiencia",
    "Q / Qo",
)
@no_more_than_at_full_speed
def least_share(s: Sheet) -> float:
    points, _ = s.need(duty.at_any_speed, best_flow)
    return _share(s, min(points, key=lambda each: _at_full_speed(s, each)))


@fact(
    "pump.greatest_bep_share",
    k.PERCENT,
    "Greatest flow, of that of best efficiency",
    "Gasto máximo, respecto al de máxima eficiencia",
    "Q / Qo",
)
def greatest_share(s: Sheet) -> float:
    points, _ = s.need(duty.points, best_flow)
    return _share(s, max(s.peek(duty.at_any_speed) or points, key=lambda each: _at_full_speed(s, each)))


@fact(
    "pump.end_of_curve_power",
    k.POWER,
    "Greatest shaft power on the whole curve",
    "Potencia máxima al freno en toda la curva",
    "ρg × Q × H / η",
)
def end_of_curve_power(s: Sheet) -> float:
    """From the first point that has an efficiency: toward shut-off, ρg Q H / η says nothing."""
    points = s.one(machines.makers_curve)
    first = next((flow for flow, efficiency in s.one(plotted_efficiency) if efficiency and flow), 0.0)
    flows = [q0 + (q1 - q0) * n / _SAMPLES for (q0, _), (q1, _) in pairwise(points) for n in range(_SAMPLES + 1)]
    plotted = s.one(plotted_efficiency)
    loads = [
        Load(flow, interpolate(points, flow) or 0.0, interpolate(plotted, flow) or known(efficiency_at(s, flow)))
        for flow in flows
        if flow >= first and flow > 0
    ]
    return max(loads, key=lambda load: load.power).show(s).power
