"""A section of the well, with the ground, the inlet, the pumps and their discharge, and each level."""

import math
from typing import NamedTuple

from pumpcheck.engine.findings import Case
from pumpcheck.engine.results import Result
from pumpcheck.facts import keys
from pumpcheck.facts.pumps import submergence
from pumpcheck.facts.station.fleet import pump_of, pumps, tag
from pumpcheck.facts.well import levels as well_levels
from pumpcheck.hydraulics.solve import interpolate
from pumpcheck.language.messages import clip
from pumpcheck.language.voice import sentence_case
from pumpcheck.reading.problems import KeyPath
from pumpcheck.reports.drawings.svg import BLUE, GREY, LINE, RED, WATER, Canvas, Drawing, round_step, spaced
from pumpcheck.spec.paths import key_label, value_at
from pumpcheck.units import kinds

_TOP = 20
_MOST_PUMPS = 3
_LINES = {"start": "", "stop": "", "alarm": "7 3", "overflow": "7 3"}


class Level(NamedTuple):
    z: float
    key: str
    label: str
    path: KeyPath


class Frame(NamedTuple):
    width: int
    tallest: int
    centre: int
    widest: int
    labels: int  # where their column begins


LARGE, SMALL = Frame(680, 300, 185, 220, 375), Frame(450, 170, 98, 110, 208)


def _levels(case: Case) -> list[Level]:
    sheet, voice = case.sheet, case.voice
    given = sheet.one(well_levels.given)._asdict()
    found = [
        Level(each.amount.value, key, voice.say(each.label), each.path)
        for key, group in given.items()
        for each in group[:8]
    ]
    for path in (("wet_well", "inlet_invert"), ("wet_well", "overflow"), ("site", "ground")):
        if (level := value_at(sheet.spec, path)) is not None:
            found.append(Level(level, path[1], voice.say(key_label(sheet.spec, path, short=True)), path))
    for pump in pumps(sheet)[:_MOST_PUMPS]:
        name = clip(tag(pump), 8)
        found += (
            Level(z, key, voice.t(f"drawing.{key}", pump=name), (*pump.path, key))
            for key in ("axis", "intake")
            if (z := getattr(pump_of(pump), key)) is not None
        )
    return sorted(found, key=lambda level: -level.z)


def _half_widths(case: Case, low: float, high: float) -> list[tuple[float, float]]:
    """Half the well's width at each level, from the floor up. A well known by its area is drawn as round."""
    well = case.sheet.spec.wet_well
    if well and well.areas:
        rows = sorted((row.level, math.sqrt(row.area / math.pi)) for row in well.areas)
        ends = [(z, interpolate(rows, z) or rows[z > rows[0][0] and -1][1]) for z in (low, high)]
        return [ends[0], *(row for row in rows if low < row[0] < high), ends[1]]
    width = well and (well.diameter or well.width or 2 * math.sqrt((well.area or 0) / math.pi))
    return [(z, (width or 0) / 2) for z in (low, high)]


def _at_fault(result: Result) -> set[KeyPath]:
    """The keys at which failures stand, and those whose change would mend them."""
    failures = [each for each in result.failures if each.definition.is_of_the_design and each.severity != "advice"]
    return {path for each in failures for path in [one.path for one in each.suggestions] or [each.path]}


class _Section:
    def __init__(self, case: Case, levels: list[Level], frame: Frame) -> None:
        self.case, self.levels, self.frame, self.canvas = case, levels, frame, Canvas(frame.width)
        margin = (levels[0].z - levels[-1].z) / 12
        self.floor = self.level("floor")
        self.low, self.high = levels[-1].z - (self.floor is None) * margin, levels[0].z + margin
        shape = _half_widths(case, self.low if self.floor is None else self.floor, self.high)
        self.scale, widest = frame.tallest / (self.high - self.low), max(half for _, half in shape)
        self.true_width = frame.widest / 2 <= 2 * widest * self.scale <= frame.widest
        across = self.scale if self.true_width else frame.widest / (2 * widest or 1)
        self.shape = [(z, half * across if widest else frame.widest / 2) for z, half in shape]

    def level(self, key: str) -> float | None:
        return next((level.z for level in self.levels if level.key == key), None)

    def y(self, z: float) -> float:
        return _TOP + (self.high - z) * self.scale

    def side(self, z: float, sign: int) -> float:
        nearest_end = self.shape[-1 if z > self.shape[0][0] else 0][1]
        return self.frame.centre + sign * (interpolate(self.shape, z) or nearest_end)

    def outline(self, bottom: float, top: float) -> list[tuple[float, float]]:
        rows = [top, *(z for z, _ in self.shape[::-1] if bottom < z < top), bottom]
        return [(self.side(z, -1), self.y(z)) for z in rows] + [(self.side(z, 1), self.y(z)) for z in rows[::-1]]

    def draw_well(self, stop: float) -> None:
        canvas, ground = self.canvas, self.level("ground")
        canvas.path(self.outline(stop, max(self.level("start") or stop, stop)), colour="none", fill="#eaf3fb")
        canvas.path(self.outline(min(self.shape[0][0], stop), stop), colour="none", fill=WATER)
        walls = self.outline(self.shape[0][0], self.high if ground is None else max(ground, self.shape[0][0]))
        for part in [walls] if self.floor is not None else [walls[: len(walls) // 2], walls[len(walls) // 2 :]]:
            canvas.path(part, width=3)
        if ground is not None:
            canvas.path([(4, self.y(ground)), (self.side(ground, -1), self.y(ground))], width=1.6)
            for x in range(10, int(self.side(ground, -1)), 8):
                canvas.path([(x, self.y(ground)), (x - 5, self.y(ground) + 6)], colour=GREY)

    def draw_inlet(self) -> None:
        if (invert := self.level("inlet_invert")) is not None:
            bore = (self.case.sheet.peek(keys.wet_well.inlet_diameter) or 0.0) * self.scale
            wall, bottom = self.side(invert, -1) + 4, self.y(invert)
            top = max(bottom - max(bore, 6), 2)
            self.canvas.path([(4, top), (wall, top), (wall, bottom), (4, bottom)], fill=WATER, width=1.4)

    def draw_pumps(self, stop: float) -> None:
        """Each at its axis, where that is given, with its pipe up and out of the well."""
        drawn = pumps(self.case.sheet)[:_MOST_PUMPS]
        spacing = min(26.0, (self.side(stop, 1) - self.frame.centre) / 1.6)
        for index, pump in enumerate(map(pump_of, drawn)):
            x = self.frame.centre + spacing * (index - (len(drawn) - 1) / 2)
            y = self.y(self.shape[0][0]) - 10 if pump.axis is None else self.y(pump.axis)
            self.canvas.path([(x, y), (x, 6), (self.side(self.high, 1) + 14, 6)], colour=BLUE, width=3)
            if pump.intake is not None:
                mouth = self.y(pump.intake)
                self.canvas.path(
                    [(x - 7, mouth), (x, mouth - 6), (x, y), (x, mouth - 6), (x + 7, mouth)], colour=BLUE, width=2
                )
            body = [(x - 7, y - 7), (x + 7, y - 7), (x + 7, y + 7), (x - 7, y + 7), (x - 7, y - 7)]
            self.canvas.path(body, colour=BLUE, width=1.6, fill="#fff", dash="2 2" if pump.axis is None else "")
        tip = self.side(self.high, 1) + 20
        self.canvas.path([(tip - 8, 1), (tip, 6), (tip - 8, 11)], colour=BLUE, fill=BLUE)

    def draw_levels(self, at_fault: set[KeyPath]) -> float:
        """Returns the place of the last label."""
        voice, labels = self.case.voice, self.frame.labels
        outlet = self.case.sheet.peek(keys.force_main.outlet)
        if outlet is not None:
            self.canvas.text(labels, 8, voice.t("drawing.to_outlet", level=voice.amount(outlet, kinds.LEVEL)))
        places = spaced([max(self.y(level.z), 8 + LINE) for level in self.levels], 8 + LINE)
        for level, place in zip(self.levels, places, strict=True):
            y, right = self.y(level.z), self.side(level.z, 1)
            fails = level.path in at_fault or level.path[:2] in at_fault
            if level.key in _LINES:
                line = [(self.side(level.z, -1), y), (right, y)]
                self.canvas.path(
                    line, dash=_LINES[level.key], colour=RED if fails else "#000", width=2.4 if fails else 1
                )
            self.canvas.path(
                [(right, y), (labels - 40, y), (labels - 14, place), (labels - 4, place)], colour=GREY, width=0.8
            )
            said = f"{'× ' if fails else ''}{level.label}: {voice.amount(level.z, kinds.LEVEL)}"
            self.canvas.text(labels, place, said, alert=fails)
        return places[-1]

    def draw_scale(self, row: float) -> None:
        voice = self.case.voice
        unit = voice.unit(kinds.LENGTH)
        step = round_step(kinds.LENGTH.express(self.high - self.low, unit))
        end = 30 + step * kinds.unit(unit).factor * self.scale
        self.canvas.path([(30, row - 4), (30, row), (end, row), (end, row - 4)], width=1.4)
        self.canvas.text(end + 8, row - 2, f"{voice.number(step)} {unit}")


def _submergences(case: Case) -> list[str]:
    found = []
    for pump in pumps(case.sheet)[:_MOST_PUMPS]:
        if (depth := pump.peek(submergence.over_axis)) is not None:
            key = "drawing.submergence" if depth >= 0 else "drawing.lift"
            found.append(case.voice.t(key, pump=clip(tag(pump), 20), depth=case.voice.amount(abs(depth), kinds.LENGTH)))
    return found


def section(result: Result, frame: Frame = LARGE) -> Drawing | None:
    case = result.case
    assert case
    levels, voice, sheet = _levels(case), case.voice, case.sheet
    stop = sheet.peek(well_levels.lowest_stop)
    if sheet.spec.kind_of_system() != "wet_well" or stop is None or levels[0].z - levels[-1].z < 1e-3:
        return None
    drawn, at_fault = _Section(case, levels, frame), _at_fault(result)
    drawn.draw_well(stop)
    drawn.draw_inlet()
    drawn.draw_pumps(stop)
    row = max(drawn.y(drawn.low), drawn.draw_levels(at_fault) - LINE) + 1.2 * LINE
    drawn.draw_scale(row)
    notes = [
        voice.t("drawing.to_scale" if drawn.true_width else "drawing.heights_to_scale"),
        voice.t("drawing.schematic"),
    ]
    if drawn.true_width and (well := sheet.spec.wet_well) and (well.area or well.areas):
        notes.append(voice.t("drawing.as_round"))
    notes += (f"{sentence_case(each)}." for each in _submergences(case))
    return Drawing(voice.t("drawing.well"), drawn.canvas.svg(row + LINE), " ".join(notes))
