"""Sizes that can be bought."""

import math
from collections.abc import Sequence

from pumpcheck.hydraulics.pumps import HORSEPOWER

_SMALL_PIPES = {0.5: 15, 0.75: 20, 1: 25, 1.25: 32, 1.5: 40, 2: 50, 2.5: 65, 3: 80}
_LARGE_PIPES = (4, 6, 8, 10, 12, 14, 16, 18, 20, 24, 30, 36, 42, 48, 54, 60, 72, 84, 96)
_PIPES = [(inches * 0.0254, dn / 1000) for inches, dn in (_SMALL_PIPES | {n: 25 * n for n in _LARGE_PIPES}).items()]
_HORSEPOWERS = "0.25 0.5 0.75 1 1.5 2 3 5 7.5 10 15 20 25 30 40 50 60 75 100 125 150 200 250 300 350 400 450 500"
_KILOWATTS = "0.25 0.37 0.55 0.75 1.1 1.5 2.2 3 4 5.5 7.5 11 15 18.5 22 30 37 45 55 75 90 110 132 160 200 250 315 355"

PIPES_IN_INCHES = tuple(inches for inches, _ in _PIPES)
PIPES_IN_MILLIMETRES = tuple(metric for _, metric in _PIPES)
MOTORS_IN_HORSEPOWER = tuple(float(n) * HORSEPOWER for n in f"{_HORSEPOWERS} 600 700 800 900 1000 1250 1500".split())
MOTORS_IN_KILOWATTS = tuple(float(n) * 1000 for n in f"{_KILOWATTS} 400 450 500 560 630 710 800 900 1000".split())


_NAMED = [*_PIPES, (5 * 0.0254, 0.125)]  # a size that nozzles have, and that is seldom laid


def of_bore(bore: float) -> float:
    """The nominal size that a bore plainly is, and otherwise the bore itself.

    >>> [round(1000 * of_bore(bore), 1) for bore in (0.150, 0.2545, 0.226)]
    [152.4, 254.0, 226.0]
    """
    return next((max(names) for names in _NAMED if 0.97 * min(names) <= bore <= 1.04 * max(names)), bore)


def nominal(size: float) -> float:
    """The larger name of a nominal size, so that DN 150 and 6 in compare as the one size that they are."""
    return next((max(names) for names in _NAMED if any(math.isclose(size, name) for name in names)), size)


def next_size(sizes: Sequence[float], needed: float) -> float | None:
    return next((size for size in sizes if size >= needed * (1 - 1e-9)), None)


def inches_of(millimetres: float) -> float | None:
    """The name in inches of a metric nominal size: DN 150 is 6 in."""
    return next(
        (round(inches / 0.0254, 2) for inches, metric in _NAMED if math.isclose(metric * 1000, millimetres)), None
    )


def step_of(size: float) -> int:
    """A pipe's place among the commercial sizes: that of the nearest.

    >>> step_of(0.2) - step_of(0.1524)
    1
    """
    return min(range(len(_PIPES)), key=lambda place: abs(math.log(max(_PIPES[place]) / size)))
