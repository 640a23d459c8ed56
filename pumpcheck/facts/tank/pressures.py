"""The pressures at which a tank starts and stops each stage."""

import math
from itertools import pairwise
from operator import sub
from typing import NamedTuple

from pumpcheck.facts import keys
from pumpcheck.facts.station.fleet import fleet_of
from pumpcheck.hydraulics.water import UNIT_WEIGHT
from pumpcheck.language.messages import Message
from pumpcheck.sheet.defining import derive, fact, step
from pumpcheck.sheet.gaps import Gap, gathered
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


class Band(NamedTuple):
    cut_in: float
    cut_out: float

    def at(self, share: float) -> float:
        return self.cut_in + share * (self.cut_out - self.cut_in)


lead_band = derive(
    "tank.band",
    k.PRESSURE,
    "Pressure band",
    "Diferencial de presión",
    "p2 − p1",
    sub,
    p2=keys.tank.cut_out,
    p1=keys.tank.cut_in,
)


@step()
def bands(s: Sheet) -> list[Band]:
    """One for each stage."""
    first, stages = Band(*s.need(keys.tank.cut_in, keys.tank.cut_out)), len(fleet_of(s).stages)
    further = [Band(stage.cut_in, stage.cut_out) for stage in s.stated(keys.tank.stages) or ()]
    if len(further) < stages - 1:
        raise s.lacking(keys.tank.stages)
    return [first, *further][:stages]


def band_of(s: Sheet, stage: int) -> Band | Gap:
    """The lead's does not wait for those of the others."""
    if stage == 0:
        ends = gathered([s.get(keys.tank.cut_in), s.get(keys.tank.cut_out)])
        return ends if isinstance(ends, Gap) else Band(*ends)
    every = s.get(bands)
    return every if isinstance(every, Gap) else every[stage]


@fact("tank.lowest_cut_in", k.PRESSURE, "Lowest cut-in pressure", "Presión de arranque más baja")
def lowest_cut_in(s: Sheet) -> float:
    if len(fleet_of(s).stages) == 1:
        return s.one(keys.tank.cut_in)
    return min(band.cut_in for band in s.one(bands))


@fact("tank.least_step", k.PRESSURE, "Smallest step down between cut-ins", "Menor escalón entre presiones de arranque")
def least_step(s: Sheet) -> float:
    if len(fleet_of(s).stages) == 1:
        raise s.lacking(keys.pumps, reason=Message("reason.one_stage"))
    return min(upper.cut_in - lower.cut_in for upper, lower in pairwise(s.one(bands)))


@fact(
    "tank.least_cut_out_step",
    k.PRESSURE,
    "Smallest step down between cut-outs",
    "Menor escalón entre presiones de paro",
)
def least_cut_out_step(s: Sheet) -> float:
    if len(fleet_of(s).stages) == 1:
        raise s.lacking(keys.pumps, reason=Message("reason.one_stage"))
    return min(upper.cut_out - lower.cut_out for upper, lower in pairwise(s.one(bands)))


@fact(
    "tank.least_band",
    k.PRESSURE,
    "Smallest pressure band of any stage",
    "Menor diferencial de presión entre las etapas",
)
def least_band(s: Sheet) -> float:
    return min([s.one(lead_band), *(stage.cut_out - stage.cut_in for stage in s.stated(keys.tank.stages) or ())])


@fact(
    "tank.widest_band",
    k.HEAD,
    "Widest band between start and stop",
    "Mayor diferencial entre arranque y paro",
    "p2 − p1",
)
def widest_band(s: Sheet) -> float:
    """With a later stage's pressures unknown, it is at least the lead's."""
    if isinstance(every := s.get(bands), Gap):
        cut_in, cut_out = s.need(keys.tank.cut_in, keys.tank.cut_out)
        raise every.between((cut_out - cut_in) / UNIT_WEIGHT, math.inf)
    widest = max(every, key=lambda each: each.cut_out - each.cut_in)
    return s.term("p2", widest.cut_out / UNIT_WEIGHT, k.HEAD) - s.term("p1", widest.cut_in / UNIT_WEIGHT, k.HEAD)
