"""The water on its way in: along the inlet, and through the screens."""

import math

from pumpcheck.facts import keys
from pumpcheck.facts.flows import inflow
from pumpcheck.facts.well.storage import start_under_inlet
from pumpcheck.hydraulics import channels, friction
from pumpcheck.sheet.defining import derive, fact
from pumpcheck.sheet.gaps import Gap, merged
from pumpcheck.sheet.handles import Handle
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_well, _screen = keys.wet_well, keys.screen


def _in_the_inlet(s: Sheet, arriving: Handle[float], *, backed_up: bool) -> float:
    """It is never slower than with the pipe full."""
    flow, bore = s.need(arriving, _well.inlet_diameter)
    slope, roughness = s.get(_well.inlet_slope), s.get(_well.inlet_manning)
    freeboard = s.get(start_under_inlet) if backed_up else 0.0
    if isinstance(slope, Gap) or isinstance(roughness, Gap) or isinstance(freeboard, Gap):
        raise merged([slope, roughness, freeboard]).between(friction.velocity(flow, bore), math.inf)
    depth = max(channels.normal_depth(flow, bore, slope, roughness), -freeboard)
    return s.term("q", flow, k.FLOW) / s.term("A", channels.wetted_area(bore, depth), k.AREA)


@fact(
    "wet_well.inlet_velocity",
    k.VELOCITY,
    "Inlet velocity at average inflow",
    "Velocidad de llegada con gasto medio",
    "q / A",
)
def inlet_velocity(s: Sheet) -> float:
    """At its normal depth, or at the depth to which the well backs it up."""
    return _in_the_inlet(s, inflow.average, backed_up=True)


@fact(
    "wet_well.greatest_inlet_velocity",
    k.VELOCITY,
    "Inlet velocity at maximum inflow",
    "Velocidad de llegada con gasto máximo",
    "q / A",
)
def greatest_inlet_velocity(s: Sheet) -> float:
    return _in_the_inlet(s, inflow.maximum, backed_up=False)


approach_velocity = derive(
    "screen.approach_velocity",
    k.VELOCITY,
    "Velocity before the screen at maximum inflow",
    "Velocidad antes de la reja con gasto máximo",
    "q / (B × y)",
    lambda flow, width, depth: flow / (width * depth),
    q=inflow.maximum,
    B=_screen.width,
    y=_screen.water_depth,
)


def _open_share(s: Sheet, bars: "keys.BarsKeys[object]") -> float:
    spacing, thickness = s.need(bars.bar_spacing, bars.bar_thickness)
    return spacing / (spacing + thickness)


def _open_shares(s: Sheet) -> list[float]:
    return [_open_share(s, bars) for bars in (_screen, *([_screen.second] if s.peek(_screen.second) else []))]


@fact(
    "screen.bar_velocity", k.VELOCITY, "Highest velocity between the bars", "Velocidad máxima entre las barras", "v / e"
)
def bar_velocity(s: Sheet) -> float:
    s.require(approach_velocity, _screen.bar_spacing, _screen.bar_thickness)
    return s.shown("v", approach_velocity) / s.term("e", min(_open_shares(s)), k.PERCENT)


@fact(
    "screen.average_bar_velocity",
    k.VELOCITY,
    "Velocity between the bars at average inflow",
    "Velocidad entre las barras con gasto medio",
    "q / (B × y × e)",
)
def average_bar_velocity(s: Sheet) -> float:
    """Through the more open screen, and at the depth of the maximum inflow, which can only understate it."""
    s.require(inflow.average, _screen.width, _screen.water_depth, _screen.bar_spacing, _screen.bar_thickness)
    flow, width, depth = s.terms(q=inflow.average, B=_screen.width, y=_screen.water_depth)
    return flow / (width * depth * s.term("e", max(_open_shares(s)), k.PERCENT))


def _loss(s: Sheet, bars: "keys.BarsKeys[object]") -> float:
    s.require(approach_velocity, bars.bar_spacing, bars.bar_thickness)
    approach = s.shown("v", approach_velocity)
    clean = channels.screen_loss(s.term("V", approach / _open_share(s, bars), k.VELOCITY), approach)
    stated = s.stated(bars.head_loss) or 0.0
    return s.as_stated(stated) if stated > clean else clean


_LOSS = "(V² − v²) / (1.4 × g)"


@fact("screen.loss", k.HEAD, "Head lost at the screen", "Pérdida de carga en la reja", _LOSS)
def first_loss(s: Sheet) -> float:
    return _loss(s, _screen)


@fact("screen.second_loss", k.HEAD, "Head lost at the second screen", "Pérdida de carga en la segunda reja", _LOSS)
def second_loss(s: Sheet) -> float:
    return _loss(s, _screen.second)
