"""NPSH, and the pressure at the suction flange."""

import math
from typing import NamedTuple

from pumpcheck.facts import keys
from pumpcheck.facts.pipes import conduits
from pumpcheck.facts.pumps.curve_figures import npsh_required_at
from pumpcheck.facts.running import duty, system
from pumpcheck.facts.running.envelope import governing
from pumpcheck.facts.running.machines import follows_curve
from pumpcheck.facts.station import site
from pumpcheck.facts.station.fleet import pump_of
from pumpcheck.facts.well import levels
from pumpcheck.hydraulics import friction, pumps, water
from pumpcheck.hydraulics.duty import Piping
from pumpcheck.operation.states import Point
from pumpcheck.sheet.defining import fact, step
from pumpcheck.sheet.gaps import Gap, all_known
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_NPSH = "(pa − pv) / ρg + z − ze − hs"
_pipe = keys.pump.suction


class Suction(NamedTuple):
    """What the suction side is like at one point."""

    point: Point
    flow: float
    level: float
    losses: float


class Critical(NamedTuple):
    suction: Suction
    required: float


@step("pump")
def inlet(s: Sheet) -> Piping:
    """The suction piping. Only a pump known to stand in the water can do without."""
    pump = pump_of(s)
    if pump.suction is None and pump.installation is None:
        raise s.lacking(keys.pump.installation)
    if pump.suction is None and pump.installation in ("flooded", "suction_lift"):
        raise s.lacking(_pipe.diameter, _pipe.length, _pipe.hazen_williams)
    return s.one(conduits.suction)


_SUCTION_SIDE = (inlet, keys.pump.axis, levels.lowest_stop, site.air_pressure)


def _suctions(s: Sheet, points: list[Point]) -> list[Suction]:
    if not follows_curve(s):
        points = points[:1]  # the flow is the same at every level, so the lowest is the worst
    piping, waters = s.one(inlet), all_known([system.water_level(s, each.state.at) for each in points])
    return [
        Suction(each, each.flows[s.index], level, piping.loss(each.flows[s.index]))
        for each, level in zip(points, waters, strict=True)
    ]


def _available(s: Sheet, at: Suction) -> float:
    air, vapour, axis = s.need(site.air_pressure, site.vapour_pressure, keys.pump.axis)
    return pumps.npsh_available(air, vapour, site.density(s), at.level - axis, at.losses)


def _shown_available(s: Sheet, at: Suction) -> float:
    s.terms(pa=site.air_pressure, pv=site.vapour_pressure, ze=keys.pump.axis)
    s.term("z", at.level, k.LEVEL)
    s.term("hs", at.losses, k.HEAD)
    return _available(s, at)


@fact("pump.npsh_available", k.HEAD, "NPSH available at the stop level", "NPSH disponible en el nivel de paro", _NPSH)
def npsh_available(s: Sheet) -> float:
    s.require(duty.alone, *_SUCTION_SIDE)
    (suction,) = _suctions(s, [s.one(duty.alone)])
    return _shown_available(s, suction)


@step("pump")
def critical(s: Sheet) -> Critical:
    """The point with the least NPSH to spare, and what the pump requires there."""
    plotted = any(point.npsh_required for point in pump_of(s).curve or ())
    s.require(duty.points, *_SUCTION_SIDE, *([] if plotted else [keys.pump.npsh_required]))
    suctions = _suctions(s, s.one(duty.points))
    required = all_known([npsh_required_at(s, each.flow) for each in suctions])
    worst = min(map(Critical, suctions, required), key=lambda each: _available(s, each.suction) - each.required)
    governing(s, worst.suction.point)
    return worst


@fact(
    "pump.critical_npsh_available",
    k.HEAD,
    "NPSH available at the worst point",
    "NPSH disponible en el punto más desfavorable",
    _NPSH,
)
def critical_available(s: Sheet) -> float:
    return _shown_available(s, s.one(critical).suction)


@fact(
    "pump.critical_npsh_required",
    k.HEAD,
    "NPSH required at the worst point",
    "NPSH requerida en el punto más desfavorable",
)
def critical_required(s: Sheet) -> float:
    return s.one(critical).required


@fact(
    "pump.suction_pressure",
    k.ABSOLUTE,
    "Lowest absolute suction pressure",
    "Presión absoluta mínima en la succión",
    "pa + ρg × (z − ze − hs − hv)",
)
def suction_pressure(s: Sheet) -> float:
    """At the suction flange, or in the pipe if that is narrower. A nozzle of unknown size can only lower it."""
    s.require(duty.points, *_SUCTION_SIDE, _pipe.diameter)
    suctions, nozzle = _suctions(s, s.one(duty.points)), s.get(keys.pump.suction_nozzle)
    bore = min(s.one(_pipe.diameter), math.inf if isinstance(nozzle, Gap) else nozzle)
    worst = min(suctions, key=lambda at: at.level - at.losses - friction.velocity_head(at.flow, bore))
    air, axis = s.terms(pa=site.air_pressure, ze=keys.pump.axis)
    over = s.term("z", worst.level, k.LEVEL) - axis
    losses, kinetic = s.term("hs", worst.losses, k.HEAD), s.term("hv", friction.velocity_head(worst.flow, bore), k.HEAD)
    pressure = pumps.suction_pressure(air, site.density(s), over, losses, kinetic)
    if isinstance(nozzle, Gap):
        raise nozzle.between(-math.inf, pressure)
    return pressure


def _margin_at_best(s: Sheet) -> float | None:
    """With no loss in the suction and, for what is not given, the densest air and a pump that requires nothing."""
    stop, axis = s.peek(levels.lowest_stop), s.peek(keys.pump.axis)
    if axis is None and pump_of(s).installation in ("submersible", "vertical"):
        axis = s.peek(keys.wet_well.floor)  # it can stand no deeper
    if stop is None or axis is None:
        return None
    air = s.peek(site.air_pressure) or water.air_pressure(site.LOWEST_LAND)
    available = pumps.npsh_available(air, s.one(site.vapour_pressure), site.density(s), stop - axis, losses=0.0)
    return (s.peek(npsh_available) or available) - _least_required(s)


def _least_required(s: Sheet) -> float:
    """At the stop level, where the pump's flow there is known; otherwise the least anywhere."""
    if (alone := s.peek(duty.alone)) and not isinstance(there := npsh_required_at(s, alone.flows[s.index]), Gap):
        return there
    pump = pump_of(s)
    figures = (pump.npsh_required, *(each.npsh_required for each in pump.curve or ()))
    return min(filter(None, figures), default=0.0)


@fact("pump.npsh_margin", k.HEAD, "NPSH available less required", "NPSH disponible menos requerida", "NPSHd − NPSHr")
def npsh_margin(s: Sheet) -> float:
    if isinstance(worst := s.get(critical), Gap):
        at_best = _margin_at_best(s)
        raise worst if at_best is None else worst.between(-math.inf, at_best)
    available, required = s.terms(NPSHd=critical_available, NPSHr=critical_required)
    return available - required
