"""Annotations for GitHub Actions."""

from collections.abc import Iterable, Iterator, Mapping

from pumpcheck.engine.results import Result
from pumpcheck.language.messages import printable
from pumpcheck.reports import wording
from pumpcheck.reports.formats import Style

FOR_PEOPLE = False

_LEVELS = {"unreadable": "error", "error": "error", "warning": "warning", "undetermined": "warning"}


def _escaped(text: str) -> str:
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")


def _command(level: str, message: str, **properties: object) -> str:
    values = (_escaped(printable(str(v))).replace(":", "%3A").replace(",", "%2C") for v in properties.values())
    listed = ",".join(f"{name}={value}" for name, value in zip(properties, values, strict=True))
    return f"::{level} {listed}::{_escaped(message)}\n"


def render(result: Result, style: Style) -> str:
    lines = []
    for kind, file, span, name, text in wording.remarks(result):
        state = style.voice.t(f"outcome.{kind}") if kind in ("waived", "undetermined") else ""
        title = ": ".join(filter(None, (state, name))) or result.verdict_text
        where = {"file": wording.repository_path(file), "line": span.line, "col": span.column}
        lines.append(_command(_LEVELS.get(kind, "notice"), text, title=title, **where))
    path = wording.repository_path(result.path)
    lines += (_command("notice", notice, title="pumpcheck", file=path) for notice in result.notices)
    if result.case and (lines or result.shown_verdict != "pass"):
        level = {"fail": "error", "incomplete": "warning", "unchecked": "warning"}.get(result.shown_verdict, "notice")
        lines.append(_command(level, f"{result.verdict_text} [{wording.counts(result)}]", title="pumpcheck", file=path))
    return "".join(lines)


def assemble(pieces: Iterable[str], verdicts: Mapping[str, int], style: Style) -> Iterator[str]:
    yield from pieces
    yield wording.totals(verdicts, style.voice)
