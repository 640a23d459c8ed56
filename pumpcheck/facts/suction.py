"""The suction side: lift, submergence and NPSH."""

import math
from operator import sub
from typing import Any, NamedTuple

from pumpcheck.facts.operation import Point, water_level
from pumpcheck.facts.power import from_curve
from pumpcheck.hydraulics import friction, pumps, water
from pumpcheck.sheet.gaps import Gap, whole
from pumpcheck.sheet.registry import derive, fact, step
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_NPSH = "(pa − pv) / ρg + z − ze − hs"

derive(
    "pump.suction_lift",
    k.LENGTH,
    "Static suction lift",
    "Altura estática de succión",
    "ze − z",
    sub,
    ze="pump.axis",
    z="control.lowest_stop",
)
derive(
    "pump.casing_cover",
    k.LENGTH,
    "Water over the casing",
    "Agua sobre la carcasa",
    "z − zc",
    lambda top, stop: stop - top,
    zc="pump.casing_top",
    z="control.lowest_stop",
)
derive(
    "pump.intake_cover",
    k.LENGTH,
    "Water over the intake",
    "Agua sobre la boca de succión",
    "z − zb",
    lambda mouth, stop: stop - mouth,
    zb="pump.intake",
    z="control.lowest_stop",
)
derive(
    "pump.vortex_submergence",
    k.LENGTH,
    "Submergence against vortices",
    "Sumergencia contra vórtices",
    "D × (1 + 2.3 × Q / (π × D² / 4) / √(g × D))",
    pumps.vortex_submergence,
    Q="pump.greatest_flow",
    D="pump.intake_diameter",
)


@fact("pump.submergence", k.LENGTH, "Submergence over the axis", "Sumergencia sobre el eje", "z − ze")
def submergence(s: Sheet) -> float:
    """A pump that stands in the well can have no more than the depth of the water, wherever its axis is."""
    axis = s.get("pump.axis")
    if type(axis) is Gap and s.item.installation in ("submersible", "vertical"):
        depth = s.get("wet_well.least_depth")
        if type(depth) is not Gap:
            raise axis.between(-math.inf, depth)
    return -float(sub(*s.need(ze="pump.axis", z="control.lowest_stop"))) + 0.0


@step("pump._inlet")
def inlet(s: Sheet) -> Any:
    """The suction piping. Only a pump known to stand in the water can do without."""
    if s.item.suction is None and s.item.installation not in ("submersible", "vertical", "screw"):
        keys = ("pump.suction.diameter", "pump.suction.length", "pump.suction.hazen_williams")
        raise s.lacking(*(keys if s.item.installation else ["pump.installation"]))
    return s.one("pump._suction")


class Suction(NamedTuple):
    """What the suction side is like at one point."""

    flow: float
    level: float
    losses: float


def _suctions(s: Sheet, name: str, *also: str) -> list[Suction]:
    found, piping = s.need(name, "pump._inlet", "pump.axis", "control.lowest_stop", "site.air_pressure", *also)[:2]
    points: list[Point] = found if isinstance(found, list) else [found]
    if s.one("pump.flow_basis") != "curve":
        points = points[:1]  # the flow is the same at every level, so the lowest is the worst
    levels = whole([water_level(s, each.at) for each in points])
    return [Suction(p.flows[s.index], z, piping.loss(p.flows[s.index])) for p, z in zip(points, levels, strict=True)]


def _available(s: Sheet, at: Suction, *, show: bool) -> float:
    terms = {"pa": "site.air_pressure", "pv": "site.vapour_pressure", "ze": "pump.axis"}
    air, vapour, axis = s.need(**terms) if show else s.need(*terms.values())
    if show:
        s.term("z", at.level, k.LEVEL)
        s.term("hs", at.losses, k.HEAD)
    return pumps.npsh_available(air, vapour, water.density(s.one("site.water_temperature")), at.level - axis, at.losses)


@fact("pump.npsh_available", k.HEAD, "NPSH available at the stop level", "NPSH disponible en el nivel de paro", _NPSH)
def npsh_available(s: Sheet) -> float:
    return _available(s, _suctions(s, "pump._duty_point")[0], show=True)


@step("pump._critical")
def critical(s: Sheet) -> tuple[Suction, float]:
    """The point with the least NPSH to spare, and what the pump requires there."""
    plotted = any(point.npsh_required for point in s.item.curve or ())
    suctions = _suctions(s, "pump._points", *([] if plotted else ["pump.npsh_required"]))
    required = whole([from_curve(s, "npsh_required", each.flow, max) for each in suctions])
    return min(zip(suctions, required, strict=True), key=lambda pair: _available(s, pair[0], show=False) - pair[1])


@fact(
    "pump.critical_npsh_available",
    k.HEAD,
    "NPSH available at the worst point",
    "NPSH disponible en el punto más desfavorable",
    _NPSH,
)
def critical_available(s: Sheet) -> float:
    return _available(s, s.one("pump._critical")[0], show=True)


@fact(
    "pump.critical_npsh_required",
    k.HEAD,
    "NPSH required at the worst point",
    "NPSH requerida en el punto más desfavorable",
)
def critical_required(s: Sheet) -> float:
    return float(s.one("pump._critical")[1])


@fact(
    "pump.suction_pressure",
    k.ABSOLUTE,
    "Lowest absolute suction pressure",
    "Presión absoluta mínima en la succión",
    "pa + ρg × (z − ze − hs − hv)",
)
def suction_pressure(s: Sheet) -> float:
    """At the suction flange, or in the pipe if that is narrower. A nozzle of unknown size can only lower it."""
    suctions = _suctions(s, "pump._points", "pump.suction.diameter")
    nozzle = s.get("pump.suction_nozzle")
    bore = min(s.one("pump.suction.diameter"), math.inf if type(nozzle) is Gap else nozzle)
    worst = min(suctions, key=lambda at: at.level - at.losses - friction.velocity_head(at.flow, bore))
    air, axis = s.need(pa="site.air_pressure", ze="pump.axis")
    over = s.term("z", worst.level, k.LEVEL) - axis
    losses, kinetic = s.term("hs", worst.losses, k.HEAD), s.term("hv", friction.velocity_head(worst.flow, bore), k.HEAD)
    pressure = pumps.suction_pressure(air, water.density(s.one("site.water_temperature")), over, losses, kinetic)
    if type(nozzle) is Gap:
        raise nozzle.between(-math.inf, pressure)
    return pressure
