"""A pump's curve, or its flow where the model gives the same one at every depth that it works at."""

from itertools import groupby
from typing import Any

from pumpcheck.hydraulics.cycles import stored
from pumpcheck.hydraulics.solve import Points, interpolate
from pumpcheck.importers.swmm.model import Gap, Model, Row
from pumpcheck.language.messages import clip

_NUDGE = 1e-4  # of its flow, by which a point of an upright stretch is moved off the one above it


def _curve(points: Points) -> Points:
    """Heads and flows, with the flow rising. Of several heads with no flow, the lowest is the shut-off."""
    found = []
    for flow, group in groupby(reversed(points), key=lambda point: point[1]):
        heads = [head for head, _ in group]
        found.append((heads[0] if flow else heads[-1], flow))
        if flow and heads[-1] < heads[0]:
            found.append((heads[-1], flow * (1 + _NUDGE)))
    return found


def _flows_between(kind: str, points: Points, low: float, high: float) -> set[float]:
    """Between two depths, or two volumes. Type 4 runs straight between its points, and the others are in steps."""
    places = [low, high, *(place for place, _ in points if low < place < high)]
    if kind == "PUMP4":
        return {interpolate(points, min(max(place, points[0][0]), points[-1][0])) or 0.0 for place in places}
    return {next((flow for limit, flow in points if place < limit), points[-1][1]) for place in places}


def delivery(model: Model, pump: Row, depths: tuple[float, float] | None, areas: Points) -> dict[str, Any]:
    """The keys that say what a pump gives."""
    name = clip(pump.name)
    if pump.key(3) in ("", "*"):
        raise Gap("ideal", pump=name)
    kind, points = model.curve(pump.key(3))
    if kind not in ("PUMP1", "PUMP2", "PUMP3", "PUMP4", "PUMP5"):
        raise Gap("undefined", name=f"[CURVES] {clip(pump.key(3))}")
    if len({flow for _, flow in points}) == 1:
        return {"flow": model.flow(points[0][1])}
    if kind in ("PUMP3", "PUMP5"):
        return {"curve": [{"flow": model.flow(flow), "head": model.length(head)} for head, flow in _curve(points)]}
    if depths is None or not areas:
        raise Gap("flow_unknown", pump=name)
    low, high = depths[1], max(model.node(pump.key(1)).number(2), depths[0])
    if kind == "PUMP1":
        low, high = (stored(areas, 0, depth) or 0.0 for depth in (low, high))
    flows = _flows_between(kind, points, low, high)
    if len(flows) > 1:
        raise Gap("flow_varies", pump=name, low=model.flow(min(flows)), high=model.flow(max(flows)))
    return {"flow": model.flow(flows.pop())}


def is_variable(model: Model, pump: Row) -> bool:
    return any(row.key(1) == "PUMP5" for row in model.rows("CURVES", pump.key(3)))
