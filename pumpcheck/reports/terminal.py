"""Renders the templates in `templates/terminal`."""

import textwrap
import unicodedata
from functools import cache
from typing import Any, NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from pumpcheck.language.messages import printable
from pumpcheck.language.voice import Voice
from pumpcheck.reading.problems import Span
from pumpcheck.reports import advice, grouping, sentences, wording
from pumpcheck.resources import TEMPLATES

WIDTH = 110
_COLOURS = {
    **dict.fromkeys(("error", "fail", "invalid"), "1;31"),
    **dict.fromkeys(("warning", "incomplete", "unchecked", "undetermined", "waived"), "1;33"),
    **{"advice": "1;36", "pass": "1;32", "gutter": "1;34", "strong": "1", "faint": "2"},
}


class Excerpt(NamedTuple):
    line: str
    carets: str


def _columns(text: str) -> int:
    return sum(0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) in "WF") for c in text)


def excerpt(source: str, span: Span) -> Excerpt:
    """The part of a line around a span, and the carets that go under it."""
    start = max(0, span.column - 1 - 80)
    before = ("..." if start else "") + printable(source[start : span.column - 1])
    marked = printable(source[span.column - 1 : min(span.end - 1, span.column + 79)])
    after = source[min(span.end - 1, span.column + 79) :]
    line = before + marked + printable(after[:80]) + ("..." if len(after) > 80 else "")
    return Excerpt(line, " " * _columns(before) + "^" * max(1, _columns(marked)))


def _hang(text: str, indent: int, taken: int | None = None) -> str:
    """Wrap text that begins after `taken` columns, with its further lines indented."""
    first = " " * (indent if taken is None else taken)
    lines = textwrap.wrap(
        text,
        WIDTH,
        initial_indent=first,
        subsequent_indent=" " * indent,
        break_long_words=False,
        break_on_hyphens=False,
    )
    return "\n".join(lines).lstrip(" ")


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES / "terminal"),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters["hang"] = _hang
    environment.globals.update(excerpt=excerpt, sentences=sentences, wording=wording, advice=advice, grouping=grouping)
    return environment


def render(template: str, voice: Voice, colour: bool = False, /, **values: Any) -> str:
    def paint(text: object, role: str) -> str:
        return f"\x1b[{_COLOURS[role]}m{text}\x1b[0m" if colour and role in _COLOURS else str(text)

    return _environment().get_template(f"{template}.txt.j2").render(t=voice.t, say=voice.say, paint=paint, **values)
