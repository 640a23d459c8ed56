"""How deep a pump and its intake lie under the lowest water."""

import math
from operator import sub

from pumpcheck.facts import keys
from pumpcheck.facts.running import duty
from pumpcheck.facts.station.fleet import pump_of
from pumpcheck.facts.well import levels
from pumpcheck.hydraulics import friction, pumps
from pumpcheck.sheet.defining import derive, fact
from pumpcheck.sheet.gaps import Gap
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

suction_lift = derive(
    "pump.suction_lift",
    k.LENGTH,
    "Static suction lift",
    "Altura estática de succión",
    "ze − z",
    sub,
    ze=keys.pump.axis,
    z=levels.lowest_stop,
)
casing_cover = derive(
    "pump.casing_cover",
    k.LENGTH,
    "Water over the casing",
    "Agua sobre la carcasa",
    "z − zc",
    lambda top, stop: stop - top,
    zc=keys.pump.casing_top,
    z=levels.lowest_stop,
)
intake_cover = derive(
    "pump.intake_cover",
    k.LENGTH,
    "Water over the intake",
    "Agua sobre la boca de succión",
    "z − zb",
    lambda mouth, stop: stop - mouth,
    zb=keys.pump.intake,
    z=levels.lowest_stop,
)
against_vortices = derive(
    "pump.vortex_submergence",
    k.LENGTH,
    "Submergence against vortices",
    "Sumergencia contra vórtices",
    "D × (1 + 2.3 × Q / (π × D² / 4) / √(g × D))",
    pumps.vortex_submergence,
    Q=duty.greatest_flow,
    D=keys.pump.intake_diameter,
)


@fact("pump.submergence", k.LENGTH, "Submergence over the axis", "Sumergencia sobre el eje", "z − ze")
def over_axis(s: Sheet) -> float:
    """A pump that stands in the well can have no more than the depth of the water, wherever its axis is."""
    stated = s.get(keys.pump.axis)
    in_the_well = pump_of(s).installation in ("submersible", "vertical")
    if isinstance(stated, Gap) and in_the_well and not isinstance(depth := s.get(levels.least_depth), Gap):
        raise stated.between(-math.inf, depth)
    axis, stop = s.terms(ze=keys.pump.axis, z=levels.lowest_stop)
    return stop - axis


floor_clearance = derive(
    "pump.floor_clearance",
    k.LENGTH,
    "Clearance under the intake",
    "Distancia de la boca de succión al fondo",
    "zb − zf",
    sub,
    zb=keys.pump.intake,
    zf=keys.wet_well.floor,
)
intake_velocity = derive(
    "pump.intake_velocity",
    k.VELOCITY,
    "Highest velocity at the intake",
    "Velocidad máxima en la boca de succión",
    "Q / (π × D² / 4)",
    friction.velocity,
    Q=duty.greatest_flow,
    D=keys.pump.intake_diameter,
)
bay_velocity = derive(
    "pump.bay_velocity",
    k.VELOCITY,
    "Velocity in a bay two bells wide",
    "Velocidad en una cámara de dos campanas de ancho",
    "Q / (2 × D × y)",
    lambda flow, bell, depth: flow / (2 * bell * depth),
    Q=duty.greatest_flow,
    D=keys.pump.intake_diameter,
    y=levels.least_depth,
)
