"""A storage node's area at each depth."""

import math
from typing import Any

from pumpcheck.hydraulics.solve import Points
from pumpcheck.importers.swmm.model import Gap, Model, Row
from pumpcheck.language.messages import clip

_ROWS = 60  # enough that straight lines between them follow any of SWMM's shapes to a thousandth


def _tabulated(points: Points, top: float) -> Points:
    """As SWMM extends a table: down to no area at the floor, and up along its last slope unless that falls."""
    rows = [(0.0, 0.0), *points] if points[0][0] > 0 else list(points)
    if top > rows[-1][0]:
        (d0, a0), (d1, a1) = rows[-2:] if len(rows) > 1 else (rows[0], rows[0])
        rows.append((top, a1 + max(0.0, (a1 - a0) / (d1 - d0) if d1 > d0 else 0.0) * (top - d1)))
    return rows


def _formula(node: Row, depth: float) -> float:
    shape, first, second, third = node.key(4), node.number(5), node.number(6), node.number(7, 0.0)
    if shape == "FUNCTIONAL":
        return third + first * math.pow(depth, second)
    if shape == "PYRAMIDAL":
        return (first + 2 * third * depth) * (second + 2 * third * depth)
    ellipse = math.pi * first * second / 4
    if shape == "CYLINDRICAL":
        return ellipse
    if shape == "CONICAL":
        return ellipse * (1 + 2 * third * depth / first) ** 2
    if shape in ("PARABOLIC", "PARABOLOID"):
        return ellipse * depth / third
    raise Gap("shape", line=node.line, shape=clip(shape))


def areas(model: Model, node: Row, depths: list[float]) -> Points:
    """Depths and areas, up to the top of the well or the highest control depth. The control depths are among them."""
    if node.section != "STORAGE":
        raise Gap("no_storage")
    top = max([node.number(2), *depths])
    if node.key(4) == "TABULAR":
        return _tabulated(model.curve(node.key(5))[1], top)
    working = max(depths, default=top)
    steps = {top, *depths, *(working * index / _ROWS for index in range(_ROWS + 1))}
    steps |= {working + (top - working) * index / 10 for index in range(10)}
    try:
        return [(depth, _formula(node, depth)) for depth in sorted({round(step, 6) for step in steps})]
    except (ArithmeticError, ValueError):
        raise Gap("shape", line=node.line, shape=node.key(4)) from None


def shape(model: Model, node: Row, rows: Points) -> dict[str, Any]:
    """The keys of `wet_well` that give its plan."""
    if max(area for _, area in rows) <= 0:
        raise Gap("no_storage")
    if node.key(4) == "CYLINDRICAL" and node.number(5) == node.number(6):
        return {"diameter": model.length(node.number(5))}
    if len({area for _, area in rows}) == 1:
        return {"area": model.length(rows[0][1], "2")}
    floor = node.number(1)
    return {"areas": [{"level": model.length(floor + depth), "area": model.length(area, "2")} for depth, area in rows]}
