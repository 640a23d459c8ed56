"""The shape of a pump's curve: points of flow and head, in order of flow."""

from itertools import pairwise

from pumpcheck.hydraulics.solve import Points, interpolate, root

_PIECES = 96  # straight pieces that stand for a smooth curve, to within 0.01 % of its head
_MOST_BULGE = 0.03  # of the highest head: a parabola that rises further is no likeness of the pump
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


def with_heads_times(points: Points, factor: float) -> Points:
    """Like pumps in series add their heads at each flow."""
    return points if factor == 1 else [(flow, head * factor) for flow, head in points]


def _parabola(points: Points, flow: float) -> float:
    (q0, h0), (q1, h1), (q2, h2) = points
    first, second = (h1 - h0) / (q1 - q0), (h2 - h1) / (q2 - q1)
    return h0 + (flow - q0) * (first + (flow - q1) * (second - first) / (q2 - q0))


def _end_slope(width: float, next_width: float, chord: float, next_chord: float) -> float:
    slope = ((2 * width + next_width) * chord - width * next_chord) / (width + next_width)
    if slope * chord <= 0:
        return 0.0
    return 3 * chord if abs(slope) > 3 * abs(chord) else slope


def _shape_keeping_slopes(points: Points) -> list[float]:
    """Fritsch and Butland's: a weighted harmonic mean of the chords on both sides, and level at a peak."""
    widths = [q1 - q0 for (q0, _), (q1, _) in pairwise(points)]
    chords = [(h1 - h0) / (q1 - q0) for (q0, h0), (q1, h1) in pairwise(points)]
    inner = []
    for (left, right), (before, after) in zip(pairwise(widths), pairwise(chords), strict=True):
        first, second = 2 * right + left, right + 2 * left
        inner.append((first + second) / (first / before + second / after) if before * after > 0 else 0.0)
    start = _end_slope(widths[0], widths[1], chords[0], chords[1])
    return [start, *inner, _end_slope(widths[-1], widths[-2], chords[-1], chords[-2])]


def _cubics(points: Points, pieces: int) -> Points:
    """Hermite's cubics between the points. They never rise above nor dip under their two ends."""
    found = []
    for ((q0, h0), (q1, h1)), (m0, m1) in zip(pairwise(points), pairwise(_shape_keeping_slopes(points)), strict=True):
        for t in (piece / pieces for piece in range(pieces)):
            bend = (q1 - q0) * t * (1 - t) * (m0 * (1 - t) - m1 * t)
            found.append((q0 + (q1 - q0) * t, h0 + (h1 - h0) * t * t * (3 - 2 * t) + bend))
    return [*found, points[-1]]


def smoothed(points: Points) -> Points:
    """A parabola through three points, never over the highest of them; otherwise a curve that keeps their shape.

    >>> interpolate(smoothed([(0, 40), (48, 35), (96, 20)]), 72)
    28.75
    """
    if len(points) < 3:
        return points
    pieces = max(_PIECES // (len(points) - 1), 4)
    if len(points) == 3:
        top = max(head for _, head in points)
        flows = [q0 + (q1 - q0) * piece / pieces for (q0, _), (q1, _) in pairwise(points) for piece in range(pieces)]
        parabola = [*((flow, min(_parabola(points, flow), top)) for flow in flows), points[-1]]
        if is_pump_curve(parabola) and max(_parabola(points, flow) for flow in flows) <= (1 + _MOST_BULGE) * top:
            return parabola
    return _cubics(points, pieces)
