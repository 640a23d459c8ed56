"""Whether the empty well stays in the ground."""

import math

from pumpcheck.facts import keys
from pumpcheck.facts.well import volumes
from pumpcheck.hydraulics.flotation import Plan, Shell
from pumpcheck.hydraulics.water import UNIT_WEIGHT
from pumpcheck.language.messages import Message
from pumpcheck.sheet.defining import fact, flag, step
from pumpcheck.sheet.gaps import Gap, merged, require
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_well, _structure, _site = keys.wet_well, keys.wet_well.structure, keys.site


def _plan(s: Sheet) -> Plan:
    """A well known by its area alone is taken as round, which has the lightest walls."""
    if s.stated(_well.length):
        return Plan.rectangle(*s.need(_well.length, _well.width))
    rows = s.stated(_well.areas)
    return Plan.round(max(row.area for row in rows) if rows else s.one(volumes.area))


@step()
def shell(s: Sheet) -> Shell:
    require(*map(s.get, (_site.ground, _well.floor, _structure.wall, _structure.base, _structure.unit_weight)))
    ground, floor, wall, base = s.need(_site.ground, _well.floor, _structure.wall, _structure.base)
    if ground <= floor:
        raise s.lacking(_site.ground, reason=Message("reason.not_buried"))
    extension, top = (s.stated(key) or 0.0 for key in (_structure.base_extension, _structure.top))
    return Shell(_plan(s), ground - floor, wall, base, extension, top)


@flag("wet_well.in_groundwater", "Groundwater reaches the well", "El nivel freático alcanza el cárcamo")
def in_groundwater(s: Sheet) -> bool:
    water, floor = s.need(_site.groundwater, _well.floor)
    return water > floor - (s.stated(_structure.base) or 0.0)


def _factor(s: Sheet, well: Shell, water: float, soil: float) -> float:
    own = s.term("W", well.volume * s.one(_structure.unit_weight), k.FORCE)
    on_the_base = s.term("Ws", max(well.soil_weight(soil, water), 0.0), k.FORCE)
    return (own + on_the_base) / s.term("U", well.uplift(water), k.FORCE)


@fact("wet_well.flotation_factor", k.RATIO, "Factor against flotation", "Factor contra la flotación", "(W + Ws) / U")
def flotation_factor(s: Sheet) -> float:
    """With the soil or the water unknown, it is at least that with weightless soil and water up to the top."""
    well, groundwater = s.one(shell), s.get(_site.groundwater)
    soil = s.get(_structure.soil_unit_weight) if well.extension else UNIT_WEIGHT
    if not isinstance(groundwater, Gap) and not s.one(in_groundwater):
        raise s.lacking(_site.groundwater, reason=Message("reason.no_uplift"))
    water = math.inf if isinstance(groundwater, Gap) else groundwater - s.one(_well.floor)
    factor = _factor(s, well, water, 0.0 if isinstance(soil, Gap) else soil)
    if isinstance(groundwater, Gap) or isinstance(soil, Gap):
        raise merged([groundwater, soil]).between(factor, math.inf)
    return factor
