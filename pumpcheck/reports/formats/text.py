"""Diagnostics as a compiler gives them, and then what is still to be supplied."""

from collections.abc import Iterable, Iterator, Mapping

from pumpcheck.engine.results import Result
from pumpcheck.reports import grouping, terminal, wording
from pumpcheck.reports.formats import Style

FOR_PEOPLE = True


def render(result: Result, style: Style) -> str:
    keys = grouping.wanted((item for item in result.to_supply if not wording.is_question(item)), result)
    questions = [item for item in result.to_supply if wording.is_question(item)]
    return terminal.render(
        "check", style.voice, style.colour, result=result, keys=keys, questions=questions, passes=style.passes
    )


def assemble(pieces: Iterable[str], verdicts: Mapping[str, int], style: Style) -> Iterator[str]:
    for index, piece in enumerate(pieces):
        yield f"\n{piece}" if index else piece
    if last := wording.totals(verdicts, style.voice):
        yield f"\n{last}"
