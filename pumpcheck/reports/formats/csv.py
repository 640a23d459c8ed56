"""The checklist for a spreadsheet: UTF-8 with a byte-order mark, which is how Excel knows to keep the accents."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping

from pumpcheck.engine.findings import Finding
from pumpcheck.engine.results import Result
from pumpcheck.language.messages import printable
from pumpcheck.reports import advice, checklist, sentences, wording
from pumpcheck.reports.formats import Style

FOR_PEOPLE = False

_COLUMNS = "file station verdict rule clause requirement subject outcome severity value limit margin detail source line"
# A spreadsheet set to semicolons starts a new cell after each one, whatever the quotes say.
_FORMULA = re.compile(r"""(^|;)(?=[\s"]*[-=+@＝＋－＠])""")


def _rows(rows: Iterable[Mapping[str, object]]) -> str:
    out = io.StringIO()
    for row in rows:
        cells = (printable(str(row.get(column, ""))) for column in _COLUMNS.split())
        csv.writer(out).writerow(_FORMULA.sub(r"\1'", cell) for cell in cells)
    return out.getvalue()


def _figures(texts: Iterable[str]) -> str:
    """Our own signs, written so that they need no guard."""
    return " | ".join(re.sub("^-", "−", re.sub("^[+=] ?", "", text)) for text in texts if text)


def _finding(finding: Finding) -> dict[str, object]:
    lines, (source, clause) = checklist.figures(finding), finding.citation
    detail = (finding.message, sentences.waived(finding), *advice.would_pass(finding))
    return {
        "rule": finding.rule,
        "clause": f"§ {clause}" if clause[:1].isdigit() else clause,  # or 4.10 would open as a number or a date
        "requirement": finding.title,
        "subject": finding.about,
        "outcome": wording.outcome(finding),
        "severity": finding.case.voice.t(f"outcome.{finding.severity}"),
        "value": _figures(line.value for line in lines),
        "limit": _figures(line.limit for line in lines),
        "margin": _figures(line.margin for line in lines),
        "detail": " ".join(filter(None, detail)),
        "source": source,
        "line": finding.line,
    }


def render(result: Result, style: Style) -> str:
    rows: list[dict[str, object]] = [{"file": e.file, "detail": e.message, "line": e.line} for e in result.errors]
    rows += ({"detail": notice} for notice in result.notices)
    rows += (_finding(finding) for _, findings in checklist.by_pack(result) for finding in findings)
    return _rows(
        {"file": result.path, "station": result.heading, "verdict": result.verdict_text, **row} for row in rows
    )


def assemble(pieces: Iterable[str], verdicts: Mapping[str, int], style: Style) -> Iterator[str]:
    yield "\ufeff" + _rows([{column: style.voice.t(f"report.{column}") for column in _COLUMNS.split()}])
    yield from pieces
