"""Duty points: where pump curves, alone or in parallel, meet the system."""

from bisect import bisect_left
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from pumpcheck.hydraulics.friction import Conduit
from pumpcheck.hydraulics.solve import Points, root

_TILT = 1e-6  # m over a whole curve: gives a flat stretch one flow for each head
_SLACK = 1e-5  # m by which a duty point may lie past the end of a curve, through rounding


class Piping(NamedTuple):
    """Pipes in series, and losses known only at one flow, as a resistance: h = r Q^2."""

    pipes: tuple[Conduit, ...] = ()
    resistance: float = 0.0

    def loss(self, flow: float) -> float:
        total = self.resistance * flow * flow
        for pipe in self.pipes:
            total += pipe.loss(flow)
        return total

    def bare(self) -> "Piping":
        """Without its fittings. A loss known only as a whole stays."""
        return self._replace(pipes=tuple(pipe.bare() for pipe in self.pipes))


class Crest(NamedTuple):
    level: float
    upstream: Piping  # what the water passes before it


class System(NamedTuple):
    """What the pumps share: a main to an outlet, and any crests that the water must pass first."""

    outlet: float  # its level, with its pressure as head
    main: Piping = Piping()
    crests: tuple[Crest, ...] = ()

    def grade(self, flow: float) -> float:
        """The energy level that a flow needs where the main begins. No siphon is counted on."""
        level = self.outlet + self.main.loss(flow)
        for crest in self.crests:
            level = max(level, crest.level + crest.upstream.loss(flow))
        return level


def upstream(pipes: Sequence[Conduit], lengths: Sequence[float], distance: float) -> Piping:
    """As much of some pipes as lies before a distance, with each one's losses spread evenly along it."""
    parts = []
    for pipe, length in zip(pipes, lengths, strict=True):
        share = 1.0 if distance >= length else max(distance, 0) / length if length else 0.0
        distance -= length
        if share:
            parts.append(pipe._replace(length=pipe.length * share, minor=pipe.minor * share))
    return Piping(tuple(parts))


class Curve:
    """A pump with its own piping. Its curve is straight lines between points, and is never extrapolated."""

    def __init__(self, points: Points, piping: Piping) -> None:
        self.points, self.piping = points, piping

    @cached_property
    def net(self) -> list[float]:
        """The head left at each point after the pump's own piping."""
        return [self.net_head(index, flow) for index, (flow, _) in enumerate(self.points)]

    def net_head(self, index: int, flow: float) -> float:
        """The same at a flow on the line that ends at a point."""
        end = index or 1
        (q0, h0), (q1, h1) = self.points[end - 1], self.points[end]
        return h0 + (h1 - h0) * (flow - q0) / (q1 - q0) - self.piping.loss(flow) - _TILT * flow / self.points[-1][0]

    def flow(self, head: float) -> float:
        """The flow against a head at the main, held to the ends of the curve."""
        index = bisect_left(self.net, -head, key=float.__neg__)
        if index == 0 or index == len(self.net):
            return self.points[0 if index == 0 else -1][0]
        low, high = self.points[index - 1][0], self.points[index][0]
        above, below = self.net[index - 1] - head, self.net[index] - head
        return root(lambda flow: self.net_head(index, flow) - head, low, high, above, below)


class OffCurve(Exception):
    """A pump would work before the first point of its curve, or past the last."""

    def __init__(self, index: int, past_the_end: bool) -> None:
        super().__init__(index, past_the_end)
        self.index, self.past_the_end = index, past_the_end


def operate(
    pumps: Sequence[Curve | float], counts: Sequence[int], system: System, level: float, *, held: bool = False
) -> list[float]:
    """The flow of one unit of each pump, with `counts` units of each running. A number is a pump of fixed flow.

    A pump whose shut-off head is too low gives nothing: its check valve stays shut. If `held`, one that would
    work before the first point of its curve is given the flow of that point, which is the most that it can have.
    """
    running = [(pump, count) for pump, count in zip(pumps, counts, strict=True) if count]
    curves = [(pump, count) for pump, count in running if isinstance(pump, Curve)]
    fixed = sum(pump * count for pump, count in running if not isinstance(pump, Curve))
    alone = None  # the flow of the one model on its curve, where the search for the head finds it too
    if len(curves) == 1:
        head, alone = _point_of_one(*curves[0], fixed, system, level)
    else:

        def shortfall(head: float) -> float:
            return system.grade(fixed + sum(count * curve.flow(head) for curve, count in curves)) - level - head

        low = system.grade(fixed) - level
        gap = shortfall(low)
        head = root(shortfall, low, low + gap, gap, min(shortfall(low + gap), 0.0))
    flows = []
    for index, (pump, count) in enumerate(zip(pumps, counts, strict=True)):
        if count and isinstance(pump, Curve):
            if head < pump.net[-1] - _SLACK or (head > pump.net[0] + _SLACK and pump.points[0][0] > 0 and not held):
                raise OffCurve(index, head < pump.net[-1])
            flows.append(pump.flow(head) if alone is None else alone)
        else:
            flows.append(pump if count and not isinstance(pump, Curve) else 0.0)
    return flows


def _point_of_one(curve: Curve, count: int, fixed: float, system: System, level: float) -> tuple[float, float]:
    """The head at the main and the flow of a unit, with one model of pump on its curve. It needs only one search."""

    def needed(flow: float) -> float:
        return system.grade(fixed + count * flow) - level

    flows = [flow for flow, _ in curve.points]
    index = bisect_left(range(len(flows)), 0.0, key=lambda at: needed(flows[at]) - curve.net[at])
    if index == 0 or index == len(flows):
        end = flows[0 if index == 0 else -1]
        return needed(end), end
    low, high = flows[index - 1], flows[index]
    above, below = curve.net[index - 1] - needed(low), curve.net[index] - needed(high)
    flow = root(lambda flow: curve.net_head(index, flow) - needed(flow), low, high, above, below)
    return curve.net_head(index, flow), flow
