"""A pump's curve, or its flow where the model gives that by depth or by volume."""

from collections.abc import Callable
from typing import Any

from pumpcheck.hydraulics.cycles import stored
from pumpcheck.hydraulics.solve import Points, interpolate
from pumpcheck.importers.swmm.model import Gap, Model, Row
from pumpcheck.importers.swmm.storage import area_at
from pumpcheck.language.messages import Message, clip

_SLICES = 200


def _flow_at(kind: str, points: Points, areas: Points) -> Callable[[float], float]:
    def flow(depth: float) -> float:
        if kind == "PUMP4":
            return interpolate(points, min(max(depth, points[0][0]), points[-1][0])) or 0.0
        reached = (stored(areas, 0, depth) or 0.0) if kind == "PUMP1" else depth
        return next((step for limit, step in points if reached < limit), points[-1][1])

    return flow


def delivery(
    model: Model, pump: Row, depths: tuple[float, float] | None, areas: Points, notes: list[Message]
) -> dict[str, Any]:
    """The keys that say what a pump gives."""
    name = clip(pump.name)
    if pump.key(3) in ("", "*"):
        raise Gap("ideal", pump=name)
    kind, points = model.curve(pump.key(3))
    if kind in ("PUMP3", "PUMP5") and len(points) > 1:
        return {"curve": [{"flow": model.flow(flow), "head": model.length(head)} for head, flow in points[::-1]]}
    if kind not in ("PUMP1", "PUMP2", "PUMP3", "PUMP4", "PUMP5"):
        raise Gap("undefined", name=f"[CURVES] {clip(pump.key(3))}")
    if len({flow for _, flow in points}) == 1:
        return {"flow": model.flow(points[0][1])}
    if depths is None or not areas:
        raise Gap("flow_unknown", pump=name)
    slices = [depths[1] + (depths[0] - depths[1]) * (index + 0.5) / _SLICES for index in range(_SLICES)]
    flows, weights = list(map(_flow_at(kind, points, areas), slices)), [area_at(areas, depth) for depth in slices]
    if sum(weights) <= 0:
        raise Gap("flow_unknown", pump=name)
    if min(flows) != max(flows):
        # With the mean over the volume, a cycle comes out no longer than the true one, which is the safe side.
        notes.append(Message("swmm.mean_flow", pump=name, low=model.flow(min(flows)), high=model.flow(max(flows))))
    return {"flow": model.flow(sum(flow * weight for flow, weight in zip(flows, weights, strict=True)) / sum(weights))}


def is_variable(model: Model, pump: Row) -> bool:
    return any(row.key(1) == "PUMP5" for row in model.rows("CURVES", pump.key(3)))
