"""Writes specs as commented YAML."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

from pumpcheck.language.messages import printable
from pumpcheck.reading.problems import KeyPath

_COMMENT_COLUMN = 36
_ROWS = (("curve",), ("areas",), ("tariff",), ("profile",), ("observations",))  # each item takes one line
_SPECIAL = re.compile(r"""^[\s?:,\[\]{}#&*!|>'"%@`~=<“‘–—]|^-( |$)|^(---|\.\.\.)|: |:$| #|\s$|^(null|Null|NULL)$""")


def scalar(value: Any, *, in_braces: bool = False) -> str:
    """A value that reads back as it is."""
    if value is None:
        return "null" if in_braces else ""
    text = ("yes" if value else "no") if isinstance(value, bool) else str(value)
    if (
        text
        and text.isprintable()
        and not _SPECIAL.search(text)
        and not (in_braces and re.search(r"[,:?\[\]{}]", text))
    ):
        return text
    escaped = (json.dumps(c, ensure_ascii=False)[1:-1] if c.isprintable() else f"\\U{ord(c):08x}" for c in text)
    return f'"{"".join(escaped)}"'


def inline(value: Any, *, in_braces: bool = False) -> str:
    if isinstance(value, dict):
        pairs = (f"{scalar(key, in_braces=True)}: {inline(item, in_braces=True)}" for key, item in value.items())
        return f"{{{', '.join(pairs)}}}"
    if isinstance(value, list):
        return f"[{', '.join(inline(item, in_braces=True) for item in value)}]"
    return scalar(value, in_braces=in_braces)


def needs_lines(value: Any) -> bool:
    return bool(value) and (isinstance(value, dict) or (isinstance(value, list) and isinstance(value[0], dict)))


def lines(data: Any, comments: Mapping[KeyPath, str], path: KeyPath = ()) -> Iterator[tuple[str, str]]:
    """Each line of a section or of a list of sections, and its comment."""
    for step, value in data.items() if isinstance(data, dict) else enumerate(data):
        below, comment = (*path, step), comments.get((*path, step), "")
        if isinstance(step, int):
            row = path[-1:] in _ROWS and isinstance(value, dict) and None not in value.values()
            inner = [(inline(value), comment)] if row or not needs_lines(value) else lines(value, comments, below)
            yield from ((f"{'  ' if index else '- '}{text}", said) for index, (text, said) in enumerate(inner))
        elif needs_lines(value):
            yield f"{scalar(step)}:", comment
            yield from ((f"  {text}", said) for text, said in lines(value, comments, below))
        else:
            yield f"{scalar(step)}: {inline(value)}".rstrip(), comment


def document(data: Mapping[str, Any], comments: Mapping[KeyPath, str], heading: list[str]) -> str:
    """A whole spec. A key whose value is None is written empty, for the user to fill in."""
    out = [f"# {line}" for text in heading for line in textwrap.wrap(printable(text), 110, subsequent_indent="  ")]
    for key, value in data.items():
        out += [""] if needs_lines(value) else []
        for text, comment in lines({key: value}, comments):
            out.append(f"{text.ljust(_COMMENT_COLUMN - 2)}  # {printable(comment)}" if comment else text)
    return "\n".join(out) + "\n"
