"""Dimensions of commercial pipe, in the units of their standards. `docs/methods.md` names the sources."""

import math


def _by_size(text: str) -> dict[float, float]:
    return {float(size): float(figure) for size, figure in (pair.split(":") for pair in text.split())}


# Outside diameters in inches, by nominal size: iron pipe sizes, and those of cast and ductile iron.
IRON_PIPE_SIZES = _by_size(
    "0.5:0.840 0.75:1.050 1:1.315 1.25:1.660 1.5:1.900 2:2.375 2.5:2.875 3:3.5 3.5:4 4:4.5 5:5.563 6:6.625 8:8.625 "
    "10:10.75 12:12.75"
) | {float(size): float(size) for size in (*range(14, 38, 2), 42, 48)}
CAST_IRON_SIZES = _by_size(
    "3:3.96 4:4.8 6:6.9 8:9.05 10:11.1 12:13.2 14:15.3 16:17.4 18:19.5 20:21.6 24:25.8 30:32 36:38.3 42:44.5 48:50.8"
)
# Metric plastic pipe goes by its outside diameter, in mm.
METRIC_SIZES = (
    20,
    25,
    32,
    40,
    50,
    63,
    75,
    90,
    110,
    125,
    140,
    160,
    180,
    200,
    225,
    250,
    280,
    315,
    355,
    400,
    450,
    500,
    560,
    630,
    710,
    800,
    900,
    1000,
    1200,
)

# Walls in inches, by nominal size.
_FORTY = _by_size(
    "0.5:0.109 0.75:0.113 1:0.133 1.25:0.140 1.5:0.145 2:0.154 2.5:0.203 3:0.216 3.5:0.226 4:0.237 5:0.258 6:0.280 "
    "8:0.322 10:0.365 12:0.406 14:0.438 16:0.5 18:0.562 20:0.594 24:0.688 32:0.688 34:0.688 36:0.75"
)
_EIGHTY = _by_size(
    "0.5:0.147 0.75:0.154 1:0.179 1.25:0.191 1.5:0.2 2:0.218 2.5:0.276 3:0.3 3.5:0.318 4:0.337 5:0.375 6:0.432 8:0.5 "
    "10:0.594 12:0.688 14:0.75 16:0.844 18:0.938 20:1.031 22:1.125 24:1.219"
)
SCHEDULES = {
    "10": _by_size(
        "0.5:0.083 0.75:0.083 1:0.109 1.25:0.109 1.5:0.109 2:0.109 2.5:0.12 3:0.12 3.5:0.12 4:0.12 5:0.134 6:0.134 "
        "8:0.148 10:0.165 12:0.18 14:0.25 16:0.25 18:0.25 20:0.25 22:0.25 24:0.25 26:0.312 28:0.312 30:0.312 "
        "32:0.312 34:0.312 36:0.312"
    ),
    "20": _by_size(
        "8:0.25 10:0.25 12:0.25 14:0.312 16:0.312 18:0.312 20:0.375 22:0.375 24:0.375 26:0.5 28:0.5 30:0.5 "
        "32:0.5 34:0.5 36:0.5"
    ),
    "30": _by_size(
        "8:0.277 10:0.307 12:0.33 14:0.375 16:0.375 18:0.438 20:0.5 22:0.5 24:0.562 28:0.625 30:0.625 "
        "32:0.625 34:0.625 36:0.625"
    ),
    "40": _FORTY,
    "80": _EIGHTY,
    "160": _by_size(
        "0.5:0.188 0.75:0.219 1:0.25 1.25:0.25 1.5:0.281 2:0.344 2.5:0.375 3:0.438 4:0.531 5:0.625 6:0.719 8:0.906 "
        "10:1.125 12:1.312 14:1.406 16:1.594 18:1.781 20:1.969 22:2.125 24:2.344"
    ),
    "STD": {size: _FORTY[size] if size <= 10 else 0.375 for size in IRON_PIPE_SIZES},
    "XS": {size: _EIGHTY[size] if size <= 8 else 0.5 for size in IRON_PIPE_SIZES},
}
# Ductile iron, by its pressure class in psi. The lining is not counted.
DUCTILE_WALLS = {
    150: _by_size("30:0.34 36:0.38 42:0.41 48:0.46"),
    200: _by_size("24:0.33 30:0.38 36:0.42 42:0.47 48:0.52"),
    250: _by_size("14:0.28 16:0.30 18:0.31 20:0.33 24:0.37 30:0.42 36:0.47 42:0.52 48:0.58"),
    300: _by_size("14:0.30 16:0.32 18:0.34 20:0.36 24:0.40 30:0.45 36:0.51 42:0.57 48:0.64"),
    350: _by_size(
        "3:0.25 4:0.25 6:0.25 8:0.25 10:0.26 12:0.28 14:0.31 16:0.34 18:0.36 20:0.38 24:0.43 30:0.49 36:0.56 "
        "42:0.63 48:0.70"
    ),
}


def metric_wall(outside: float, ratio: float) -> float:
    """e = D / (2 S + 1) in mm, rounded up to a tenth. The ratios 11, 17 or 21 are round names of preferred numbers S.

    >>> metric_wall(250, 17), metric_wall(250, 11), metric_wall(250, 21), metric_wall(110, 21), metric_wall(110, 17)
    (14.8, 22.7, 11.9, 5.3, 6.6)
    """
    series = (ratio - 1) / 2
    preferred = 10 ** (round(10 * math.log10(series)) / 10)
    exact = outside / (2 * (preferred if abs(preferred / series - 1) < 0.015 else series) + 1)
    return math.ceil(math.floor(100 * exact) / 10) / 10


def hoop_rating(design_stress: float, ratio: float) -> float:
    """P = 2 S / (DR - 1). C900 pipe of DR 18, at 2000 psi:

    >>> round(hoop_rating(2000, 18))
    235
    """
    return 2 * design_stress / (ratio - 1)
