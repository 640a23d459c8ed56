"""A small SVG canvas, in black and greys. Labels stand in a legend or a spaced column, so that none overlap."""

import math
from collections.abc import Iterable, Sequence
from html import escape
from typing import NamedTuple

from pumpcheck.hydraulics.solve import Points
from pumpcheck.language.messages import clip
from pumpcheck.language.voice import Voice
from pumpcheck.units.kinds import Kind

WIDTH, LINE = 680, 17
DASHES = ("", "9 4", "2 3", "10 3 2 3", "5 3 5 8")
GREY, PALE = "#8c8c8c", "#e2e2e2"
# Each has a lightness of its own and is drawn with its own dashes, so that they print in grey.
BLUE, ORANGE, GREEN, RED, WATER = "#12487f", "#d9822b", "#2f7d4f", "#b3161b", "#cfe3f3"
COLOURS = (BLUE, GREEN, "#7b4397", "#00838f", "#000")
_FONT = "Helvetica, Arial, 'Liberation Sans', 'Libertinus Serif', sans-serif"


class Drawing(NamedTuple):
    title: str
    svg: str
    note: str = ""


class Canvas:
    def __init__(self, width: int = WIDTH) -> None:
        self.width = width
        self.parts: list[str] = []

    def path(
        self, points: Points, *, colour: str = "#000", width: float = 1, dash: str = "", fill: str = "none"
    ) -> None:
        listed = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
        dashes = f' stroke-dasharray="{dash}"' if dash else ""
        self.parts.append(
            f'<polyline points="{listed}" fill="{fill}" stroke="{colour}" stroke-width="{width}"{dashes}/>'
        )

    def dot(self, x: float, y: float, *, hollow: bool = False) -> None:
        fill = "#fff" if hollow else "#000"
        self.parts.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="4" fill="{fill}" stroke="#000" stroke-width="1.3"/>')

    def text(self, x: float, y: float, text: str, anchor: str = "start", *, alert: bool = False) -> None:
        """`y` is the middle of the line."""
        style = f' fill="{RED}" font-weight="bold"' if alert else ""
        self.parts.append(f'<text x="{x:.1f}" y="{y + 4:.1f}" text-anchor="{anchor}"{style}>{escape(text)}</text>')

    def svg(self, height: float) -> str:
        size = f'width="{self.width}" height="{height:.0f}" viewBox="0 0 {self.width} {height:.0f}"'
        opening = f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="{_FONT}" font-size="12">'
        return f'{opening}<rect width="100%" height="100%" fill="#fff"/>{"".join(self.parts)}</svg>'


def spaced(wanted: Sequence[float], top: float) -> list[float]:
    """Places a line apart, each as near as it can be to the one wanted. Those are in rising order."""
    runs: list[tuple[float, int]] = []  # where a run of touching labels begins, and how many it has
    for place in wanted:
        first, count = place, 1
        while runs and runs[-1][0] + runs[-1][1] * LINE > first:
            above, more = runs.pop()
            first, count = max(top, (above * more + (first - more * LINE) * count) / (more + count)), count + more
        runs.append((first, count))
    return [first + index * LINE for first, count in runs for index in range(count)]


def round_step(span: float) -> float:
    """1, 2 or 5 times a power of ten, which parts a span into about five."""
    power = 10.0 ** math.floor(math.log10(span / 5))
    return next(power * factor for factor in (1, 2, 5, 10) if span / (power * factor) <= 7)


class Axis:
    """From zero, or from a round figure under `least`, to a round figure."""

    def __init__(self, title: str, kind: Kind, most: float, voice: Voice, least: float = 0.0) -> None:
        self.title, self.scale = f"{title} ({voice.unit(kind)})", kind.express(1.0, voice.unit(kind))
        span = max((most - least) * self.scale, 1e-3)
        step, self.say = round_step(span), voice.number
        first = math.floor(least * self.scale / step)
        self.ticks = [step * index for index in range(first, math.ceil((least * self.scale + span) / step) + 1)]

    def share(self, value: float) -> float:
        return (value * self.scale - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])


class Chart(Canvas):
    LEFT, RIGHT, TOP, BOTTOM = 70, 650, 34, 264

    def __init__(self, x: Axis, y: Axis) -> None:
        super().__init__()
        self.x, self.y, self.row = x, y, self.BOTTOM + 42.0
        for tick in x.ticks:
            at = self.place(tick / x.scale, 0)[0]
            self.path([(at, self.TOP), (at, self.BOTTOM)], colour=PALE)
            self.text(at, self.BOTTOM + 13, x.say(tick), "middle")
        for tick in y.ticks:
            at = self.place(0, tick / y.scale)[1]
            self.path([(self.LEFT, at), (self.RIGHT, at)], colour=PALE)
            self.text(self.LEFT - 8, at - 2 * (tick == y.ticks[0]), y.say(tick), "end")
        self.path([(self.LEFT, self.TOP), (self.LEFT, self.BOTTOM), (self.RIGHT, self.BOTTOM)])
        self.text((self.LEFT + self.RIGHT) / 2, self.BOTTOM + 32, x.title, "middle")
        self.text(self.LEFT - 40, self.TOP - 20, y.title)

    def place(self, x: float, y: float) -> tuple[float, float]:
        across, up = self.x.share(x), self.y.share(y)
        return self.LEFT + across * (self.RIGHT - self.LEFT), self.BOTTOM - up * (self.BOTTOM - self.TOP)

    def _inside(self, points: Points) -> Iterable[tuple[float, float]]:
        """The part of a rising or falling line that is within the frame."""
        placed = [self.place(*point) for point in points]
        for index, (x, y) in enumerate(placed):
            for edge in (self.TOP, self.BOTTOM):
                before = placed[max(index - 1, 0)]
                if (before[1] - edge) * (y - edge) < 0:
                    yield before[0] + (x - before[0]) * (edge - before[1]) / (y - before[1]), edge
            if self.TOP - 1e-6 <= y <= self.BOTTOM + 1e-6:
                yield x, y

    def key(self, label: str) -> float:
        """A further line of the legend; returns its level."""
        self.row += LINE
        self.text(self.LEFT + 44, self.row, clip(label, 92))
        return self.row

    def series(
        self, points: Points, label: str = "", *, colour: str = BLUE, width: float = 1.8, dash: str = ""
    ) -> None:
        self.path(list(self._inside(points)), colour=colour, width=width, dash=dash)
        if label:
            y = self.key(label)
            self.path([(self.LEFT, y), (self.LEFT + 36, y)], colour=colour, width=width, dash=dash)

    def mark(self, points: Points, label: str = "", *, hollow: bool = False) -> None:
        for point in points:
            if self.y.share(point[1]) >= 0:
                self.dot(*self.place(*point), hollow=hollow)
        if label:
            self.dot(self.LEFT + 18, self.key(label), hollow=hollow)

    def cross(self, points: Points, label: str) -> None:
        for x, y in [*(self.place(*point) for point in points), (self.LEFT + 18, self.key(label))]:
            for slope in (5, -5):
                self.path([(x - 5, y - slope), (x + 5, y + slope)], colour=RED, width=2.2)

    def finished(self) -> str:
        return self.svg(self.row + LINE)
