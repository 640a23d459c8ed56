"""The main's profile, with its grade lines and the limits of a surge."""

from itertools import accumulate

from pumpcheck.engine.findings import Case
from pumpcheck.facts import keys
from pumpcheck.facts.pipes import conduits, force_main, surge
from pumpcheck.facts.pipes import profile as survey
from pumpcheck.facts.station import site
from pumpcheck.hydraulics.solve import Points
from pumpcheck.hydraulics.water import UNIT_WEIGHT
from pumpcheck.reports.drawings.svg import BLUE, DASHES, ORANGE, Axis, Chart, Drawing
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds

_SEA_LEVEL_VACUUM = -10.1  # m, drawn where the altitude is not given


def _grade_lines(sheet: Sheet, route: Points) -> dict[str, Points]:
    fullest, emptiest = sheet.peek(force_main.fullest), sheet.peek(survey.emptiest)
    shared = sheet.peek(conduits.main_system)
    if not (fullest and emptiest and shared):
        return {}
    distances = sorted({*(distance for distance, _ in route), *accumulate(sheet.each(keys.segment.length))})
    highest = max((survey.grade_line(sheet, at, distances) for at in fullest), key=lambda line: line[0][1])
    slowest = min(emptiest, key=lambda at: survey.full_pipe_grade(sheet, at, 0.0))
    lines = {
        "grade_highest": highest,
        "grade_lowest": [(distance, survey.full_pipe_grade(sheet, slowest, distance)) for distance in distances],
        "grade_at_rest": [(distance, shared.outlet) for distance in (distances[0], distances[-1])],
    }
    if (rise := sheet.peek(surge.rise)) and (drop := sheet.peek(surge.drop)):
        vacuum = (sheet.peek(site.vacuum) or _SEA_LEVEL_VACUUM * UNIT_WEIGHT) / UNIT_WEIGHT
        lines["surge_highest"] = [(distance, level + rise) for distance, level in highest]
        lines["surge_lowest"] = [(distance, level - drop) for distance, level in lines["grade_at_rest"]]
        lines["vacuum"] = [(distance, level + vacuum) for distance, level in route]
    return lines


def profile(case: Case) -> Drawing | None:
    sheet, voice = case.sheet, case.voice
    if (route := sheet.peek(survey.route)) is None:
        return None
    lines = _grade_lines(sheet, route)
    heights = [level for line in (route, *lines.values()) for _, level in line]
    chart = Chart(
        Axis(voice.t("drawing.distance"), kinds.LENGTH, route[-1].distance, voice),
        Axis(voice.t("drawing.level"), kinds.LENGTH, max(heights), voice, min(heights)),
    )
    chart.series(route, voice.t("drawing.pipe"), width=3.5, colour="#000")
    for index, (name, line) in enumerate(lines.items()):
        colour = BLUE if name.startswith("grade") else ORANGE
        chart.series(line, voice.t(f"drawing.{name}"), colour=colour, dash=DASHES[index % 3])
    return Drawing(
        voice.t("drawing.profile"), chart.finished(), voice.t("drawing.no_transients") if len(lines) > 3 else ""
    )
