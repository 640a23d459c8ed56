"""An empty well in wet ground: what holds it down, and what lifts it."""

import math
from typing import NamedTuple

from pumpcheck.hydraulics.water import UNIT_WEIGHT


class Plan(NamedTuple):
    """The inside of a well, seen from above."""

    area: float
    perimeter: float
    corners: float  # the area gained at the corners of an outline 1 m further out

    @classmethod
    def round(cls, area: float) -> "Plan":
        return cls(area, 2 * math.sqrt(math.pi * area), math.pi)

    @classmethod
    def rectangle(cls, length: float, width: float) -> "Plan":
        return cls(length * width, 2 * (length + width), 4)

    def area_out_to(self, offset: float) -> float:
        return self.area + self.perimeter * offset + self.corners * offset**2


class Shell(NamedTuple):
    plan: Plan
    height: float  # from the floor to the ground
    wall: float
    base: float
    extension: float
    top: float

    @property
    def outside(self) -> float:
        return self.plan.area_out_to(self.wall)

    @property
    def footing(self) -> float:
        return self.plan.area_out_to(self.wall + self.extension)

    @property
    def volume(self) -> float:
        """Of its walls and slabs."""
        return (self.outside - self.plan.area) * self.height + self.footing * self.base + self.outside * self.top

    def soil_weight(self, unit_weight: float, water: float) -> float:
        """On the base's extension, buoyant under a water table that stands at a height over the floor."""
        submerged = min(max(water, 0.0), self.height)
        return (self.footing - self.outside) * (unit_weight * self.height - UNIT_WEIGHT * submerged)

    def uplift(self, water: float) -> float:
        """The weight of the water that it displaces."""
        of_base = self.footing * min(max(water + self.base, 0.0), self.base)
        return UNIT_WEIGHT * (of_base + self.outside * min(max(water, 0.0), self.height + self.top))
