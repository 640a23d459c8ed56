"""The shape of a pump's curve: points of flow and head, in order of flow."""

from itertools import pairwise

from pumpcheck.hydraulics.solve import Points, interpolate, root

_MOST_DROOP = 0.2  # of the highest head: a deeper one is taken for a slip in the points


def stable_part(points: Points) -> Points:
    """From the highest head on. Before it, a drooping curve has two flows for one head.

    >>> stable_part([(0, 120), (20, 123), (40, 120), (100, 84)])
    [(20, 123), (40, 120), (100, 84)]
    """
    heads = [head for _, head in points]
    return points[heads.index(max(heads)) :]


def is_pump_curve(points: Points) -> bool:
    """Whether head falls as flow rises, but for a droop toward shut-off in the first half of the curve."""
    stable = stable_part(points)
    (peak_flow, peak_head), (last_flow, last_head), (_, first_head) = stable[0], points[-1], points[0]
    drooping = points[: len(points) - len(stable) + 1]
    slight = len(drooping) == 1 or (peak_flow <= last_flow / 2 and first_head >= (1 - _MOST_DROOP) * peak_head)
    return (
        slight
        and last_head < first_head
        and all(flow < next_flow for (flow, _), (next_flow, _) in pairwise(points))
        and all(head <= next_head for (_, head), (_, next_head) in pairwise(drooping))
        and all(head >= next_head for (_, head), (_, next_head) in pairwise(stable))
    )


def at_speed(points: Points, share: float) -> Points:
    """The affinity laws: flow goes with the speed, and head with its square.

    >>> at_speed([(0, 40), (100, 20)], 0.5)
    [(0.0, 10.0), (50.0, 5.0)]
    """
    return [(flow * share, head * share * share) for flow, head in points]


def similar_flow(points: Points, flow: float, head: float) -> float | None:
    """Where a falling curve meets the parabola H = k Q² through a point; None if that is past its ends.

    >>> round(similar_flow([(0, 40), (200, 0)], 50, 5), 6)
    100.0
    """

    def above(at: float) -> float:
        return (interpolate(points, at) or 0.0) - head * (at / flow) ** 2

    first, last = points[0][0], points[-1][0]
    return root(above, first, last, above(first), above(last)) if above(first) >= 0 >= above(last) else None
