"""A section of the well, with its levels and the pumps' submergence."""

import math
from typing import NamedTuple

from pumpcheck.engine.findings import Case
from pumpcheck.facts import keys
from pumpcheck.facts.pumps import submergence
from pumpcheck.facts.station.fleet import pump_of, pumps, tag
from pumpcheck.facts.well import levels as well_levels
from pumpcheck.hydraulics.solve import interpolate
from pumpcheck.language.messages import clip
from pumpcheck.reports.drawings.svg import GREY, LINE, PALE, Canvas, Drawing, round_step, spaced
from pumpcheck.spec.paths import key_label
from pumpcheck.units import kinds

_TOP, _TALLEST, _CENTRE, _WIDEST, _LABELS = 20, 300, 175, 220, 345
_MOST_PUMPS = 3
_LINES = {"start": "", "stop": "", "alarm": "7 3", "inlet_invert": "2 3", "axis": "10 3 2 3", "intake": "2 3"}


class Level(NamedTuple):
    z: float
    key: str
    label: str


def _levels(case: Case) -> list[Level]:
    sheet, voice = case.sheet, case.voice
    given = sheet.one(well_levels.given)._asdict()
    found = [Level(each.amount.value, key, voice.say(each.label)) for key, group in given.items() for each in group[:8]]
    if (invert := sheet.peek(keys.wet_well.inlet_invert)) is not None:
        found.append(
            Level(invert, "inlet_invert", voice.say(key_label(sheet.spec, ("wet_well", "inlet_invert"), short=True)))
        )
    for pump in pumps(sheet)[:_MOST_PUMPS]:
        name = clip(tag(pump), 8)
        found += (
            Level(z, key, voice.t(f"drawing.{key}", pump=name))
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


def section(case: Case) -> Drawing | None:
    levels, voice, sheet = _levels(case), case.voice, case.sheet
    stop = sheet.peek(well_levels.lowest_stop)
    if sheet.spec.kind_of_system() != "wet_well" or stop is None or levels[0].z - levels[-1].z < 1e-3:
        return None
    margin = (levels[0].z - levels[-1].z) / 12
    floor = next((level.z for level in levels if level.key == "floor"), None)
    low, high = levels[-1].z - (floor is None) * margin, levels[0].z + margin
    shape = _half_widths(case, low if floor is None else floor, high)
    scale, widest = _TALLEST / (high - low), max(half for _, half in shape)
    true_width = 60 <= 2 * widest * scale <= _WIDEST
    if _WIDEST < 2 * widest * scale < 1.6 * _WIDEST:
        scale, true_width = _WIDEST / (2 * widest), True
    across = scale if true_width else _WIDEST / (2 * widest or 1)
    shape = [(z, half * across if widest else _WIDEST / 2) for z, half in shape]

    def y(z: float) -> float:
        return _TOP + (high - z) * scale

    def half(z: float) -> float:
        return interpolate(shape, z) or shape[z > shape[0][0] and -1][1]

    def outline(bottom: float, top: float) -> list[tuple[float, float]]:
        rows = [top, *(z for z, _ in shape[::-1] if bottom < z < top), bottom]
        return [(_CENTRE - half(z), y(z)) for z in rows] + [(_CENTRE + half(z), y(z)) for z in rows[::-1]]

    canvas = Canvas()
    start = max((level.z for level in levels if level.key == "start"), default=stop)
    canvas.path(outline(stop, max(start, stop)), colour="none", fill="#f1f1f1")
    canvas.path(outline(min(shape[0][0], stop), stop), colour="none", fill=PALE)
    walls = outline(shape[0][0], high)
    for part in [walls] if floor is not None else [walls[: len(walls) // 2], walls[len(walls) // 2 :]]:
        canvas.path(part, width=3)
    places = spaced([y(level.z) for level in levels], _TOP / 2)
    for level, place in zip(levels, places, strict=True):
        right = _CENTRE + half(level.z)
        if level.key in _LINES:
            canvas.path([(_CENTRE - half(level.z), y(level.z)), (right, y(level.z))], dash=_LINES[level.key])
        leader = [(right, y(level.z)), (_LABELS - 50, y(level.z)), (_LABELS - 14, place), (_LABELS - 4, place)]
        canvas.path(leader, colour=GREY, width=0.8)
        canvas.text(_LABELS, place, f"{level.label}: {voice.amount(level.z, kinds.LEVEL)}")
    row = max(y(low), places[-1]) + 1.5 * LINE
    _scale_bar(canvas, case, scale, row, high - low)
    for index, pump in enumerate(pumps(sheet)[:_MOST_PUMPS]):
        if (axis := pump_of(pump).axis) is not None:
            x, mark, depth = _CENTRE + 22 * index - 11, f"S{index + 1}", pump.one(submergence.over_axis)
            canvas.path([(x, y(stop)), (x, y(axis))], width=2.4)
            canvas.dot(x, y(axis), hollow=True)
            canvas.text(x, min(y(stop), y(axis)) - 11, mark, "middle")
            key = "drawing.submergence" if depth >= 0 else "drawing.lift"
            row += LINE
            canvas.text(
                30,
                row,
                f"{mark}: {voice.t(key, pump=clip(tag(pump), 20), depth=voice.amount(abs(depth), kinds.LENGTH))}",
            )
    note = voice.t("drawing.to_scale" if true_width else "drawing.heights_to_scale")
    if true_width and (well := sheet.spec.wet_well) and (well.area or well.areas):
        note += f" {voice.t('drawing.as_round')}"
    return Drawing(voice.t("drawing.well"), canvas.svg(row + LINE), note)


def _scale_bar(canvas: Canvas, case: Case, scale: float, row: float, span: float) -> None:
    unit = case.voice.unit(kinds.LENGTH)
    step = round_step(kinds.LENGTH.express(span, unit))
    end = 30 + step * kinds.unit(unit).factor * scale
    canvas.path([(30, row - 4), (30, row), (end, row), (end, row - 4)], width=1.4)
    canvas.text(end + 8, row - 2, f"{case.voice.number(step)} {unit}")
