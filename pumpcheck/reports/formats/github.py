"""Annotations for GitHub Actions. A step shows only ten of each level, so the failures of every spec come first."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from pumpcheck.engine.results import Result
from pumpcheck.language.messages import printable
from pumpcheck.reports import wording
from pumpcheck.reports.formats import Style

FOR_PEOPLE = False

_LEVELS = {"unreadable": "error", "error": "error", "warning": "warning"}


class Piece(NamedTuple):
    failures: str
    rest: list[str]


def _escaped(text: str) -> str:
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")


def _command(level: str, message: str, **properties: object) -> str:
    values = (_escaped(printable(str(v))).replace(":", "%3A").replace(",", "%2C") for v in properties.values())
    listed = ",".join(f"{name}={value}" for name, value in zip(properties, values, strict=True))
    return f"::{level} {listed}::{_escaped(message)}\n"


def render(result: Result, style: Style) -> Piece:
    failures, rest, t = list[str](), list[str](), style.voice.t
    for kind, file, span, name, text in wording.remarks(result, needs=False):
        title = f"{t('outcome.waived')}: {name}" if kind == "waived" else name or result.verdict_text
        where = {"file": wording.repository_path(file), "line": span.line, "col": span.column}
        (rest if kind == "waived" else failures).append(
            _command(_LEVELS.get(kind, "notice"), text, title=title, **where)
        )
    path = wording.repository_path(result.path)
    if result.undetermined:
        rest.append(_command("warning", wording.missing_data(result), title=t("result.missing_data"), file=path))
    rest += (_command("notice", notice, title="pumpcheck", file=path) for notice in result.notices)
    if result.case and (failures or rest or result.shown_verdict != "pass"):
        is_told = result.shown_verdict == "incomplete" and result.undetermined
        levels = {"fail": "error", "incomplete": "warning", "unchecked": "warning"}
        level = "notice" if is_told else levels.get(result.shown_verdict, "notice")
        verdict = wording.in_phase(result, f"{result.verdict_text} [{wording.counts(result)}]")
        rest.append(_command(level, verdict, title="pumpcheck", file=path))
    return Piece("".join(failures), rest)


def assemble(pieces: Iterable[Piece], verdicts: Mapping[str, int], style: Style) -> Iterator[str]:
    later: dict[str, None] = {}  # once each, though several phases lack the same
    for piece in pieces:
        yield piece.failures
        later |= dict.fromkeys(piece.rest)
    yield from later
    yield wording.totals(verdicts, style.voice)
