"""Drawings to scale, wherever the spec has the data for them."""

from collections.abc import Callable

from pumpcheck.engine.results import Result
from pumpcheck.reading.problems import own_fault
from pumpcheck.reports.drawings import charts, profile, pump, well
from pumpcheck.reports.drawings.svg import Drawing


def small_section(result: Result) -> Drawing | None:
    """For page one. A fault in it is told where the drawing stands at full size."""
    try:
        return well.section(result, well.SMALL)
    except Exception as error:
        own_fault(error)
        return None


def drawings(result: Result, notices: list[str] | None = None) -> list[Drawing]:
    """One that meets a fault of our own is left out, and `notices` gains a sentence that says so."""
    if (case := result.case) is None:
        return []
    makers: dict[str, Callable[[], Drawing | None]] = {
        "well": lambda: well.section(result),
        "curves": lambda: charts.curves(result),
        "efficiency": lambda: pump.efficiency(case),
        "npsh": lambda: pump.npsh(case),
        "profile": lambda: profile.profile(case),
        "starts": lambda: charts.starts(result),
        "tank": lambda: charts.tank(case),
    }
    drawn = []
    for name, make in makers.items():
        try:
            drawn.append(make())
        except Exception as error:
            notice = case.voice.t("drawing.left_out", title=case.voice.t(f"drawing.{name}"), error=own_fault(error))
            if notices is not None:
                notices.append(notice)
    return [each for each in drawn if each]
