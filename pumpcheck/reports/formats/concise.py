"""One line for each thing to attend to, as editors and grep like it. It needs no templates, so it starts fastest."""

from collections.abc import Iterable, Iterator, Mapping

from pumpcheck.engine.results import Result
from pumpcheck.language.messages import printable
from pumpcheck.reports import wording
from pumpcheck.reports.formats import Style

FOR_PEOPLE = True


def render(result: Result, style: Style) -> str:
    path, lines = printable(result.path), []
    for kind, file, span, name, text in wording.remarks(result, passes=style.passes):
        label = style.voice.t(f"outcome.{'error' if kind == 'unreadable' else kind}").lower()
        lines.append(f"{printable(file)}:{span.line}:{span.column}: {f'{label} {name}'.rstrip()}: {text}\n")
    lines += (f"{path}: {notice}\n" for notice in result.notices)
    counts = f" [{wording.counts(result)}]" if result.case else ""
    return "".join(lines) + f"{path}: {wording.in_phase(result, result.verdict_text)}{counts}\n"


def assemble(pieces: Iterable[str], verdicts: Mapping[str, int], style: Style) -> Iterator[str]:
    yield from pieces
    yield wording.totals(verdicts, style.voice)
