"""Water with a free surface: in a sewer, and through a screen."""

import math

from pumpcheck.hydraulics.solve import root
from pumpcheck.hydraulics.water import GRAVITY

_FULLEST = 0.938  # the share of its depth at which a round sewer carries most
_CLEAN_BARS = 0.7  # the discharge coefficient of a clean screen


def wetted_area(diameter: float, depth: float) -> float:
    angle = 2 * math.acos(1 - 2 * min(max(depth / diameter, 0.0), 1.0))
    return diameter**2 * (angle - math.sin(angle)) / 8


def normal_depth(flow: float, diameter: float, slope: float, roughness: float) -> float:
    """By Manning's formula; the whole bore if the sewer cannot carry the flow.

    >>> round(normal_depth(0.04835, 0.3, 0.01, 0.013), 3)
    0.15
    """

    def excess(depth: float) -> float:
        area, perimeter = wetted_area(diameter, depth), diameter * math.acos(1 - 2 * depth / diameter)
        return area * math.pow(area / perimeter, 2 / 3) * math.sqrt(slope) / roughness - flow

    deepest = _FULLEST * diameter
    return diameter if excess(deepest) <= 0 else root(excess, 0.0, deepest, -flow, excess(deepest))


def screen_loss(between_bars: float, approach: float) -> float:
    """h = (V² − v²) / (0.7 × 2 g)."""
    return (between_bars**2 - approach**2) / (_CLEAN_BARS * 2 * GRAVITY)
