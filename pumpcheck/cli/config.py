"""A project's defaults: the nearest `pumpcheck.toml`, or `[tool.pumpcheck]` in a `pyproject.toml`."""

import os
import re
from typing import Any, NamedTuple

from pumpcheck.language.messages import LANGUAGES, Message, clip
from pumpcheck.language.voice import UNIT_SYSTEMS
from pumpcheck.packs import loading
from pumpcheck.packs.format import SEVERITIES
from pumpcheck.reading import files
from pumpcheck.reading.keys import hint
from pumpcheck.reading.problems import Problem, Span, Unreadable, refusal

FILES = ("pumpcheck.toml", "pyproject.toml")
CHOICES = {"lang": LANGUAGES, "units": UNIT_SYSTEMS, "fail_on": SEVERITIES, "paper": ("letter", "a4")}


class Config(NamedTuple):
    rules: tuple[str, ...] = ()
    lang: str | None = None
    units: str | None = None
    fail_on: str | None = None
    paper: str | None = None
    agency: str | None = None
    logo: str | None = None
    templates: str | None = None
    path: str | None = None  # of the file that these were read from


_KEYS = Config._fields[:-1]


def chosen(path: str | None, *, search: bool) -> Config:
    """The file named, or else the nearest, unless none is to be looked for."""
    if path is None:
        return find() if search else Config()
    if (config := _read(path)) is None:
        raise refusal("cli.no_defaults", path=path)
    return config


def find() -> Config:
    folder = os.curdir
    while True:
        for name in FILES:
            path = os.path.normpath(os.path.join(folder, name))
            if os.path.lexists(path) and (config := _read(path)) is not None:
                return config
        above = os.path.normpath(os.path.join(folder, os.pardir))
        if os.path.exists(os.path.join(folder, ".git")) or os.path.abspath(above) == os.path.abspath(folder):
            return Config()
        folder = above


def _read(path: str) -> Config | None:
    own = not path.endswith(FILES[1])
    try:
        text = files.decode(files.read_bytes(path))
    except Unreadable as error:
        raise error.within(path) from None
    if not own and not re.search(r"""tool\W{1,5}pumpcheck|\[tool\]""", text):
        return None
    import tomllib

    lines = text.split("\n")
    try:
        data = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        found = re.search(r"line (\d+)", str(error))
        raise Unreadable(_problem(path, lines, int(found[1]) if found else 1, Message("cli.bad_toml"))) from None
    tool = data.get("tool")
    table = tool.get("pumpcheck") if isinstance(tool, dict) else None
    if own and table is not None and len(data) == 1:
        return _config(table, path, lines)
    return _config(data if own else table, path, lines) if own or table is not None else None


def _problem(path: str, lines: list[str], line: int, what: Message) -> Problem:
    source = lines[min(line, len(lines)) - 1]
    return Problem(what, Span(line, 1, len(source) + 1), source, path)


def _config(table: Any, path: str, lines: list[str]) -> Config:
    if not isinstance(table, dict):
        raise Unreadable(_problem(path, lines, 1, Message("cli.bad_toml")))
    values: dict[str, Any] = {}
    problems = []
    top = next((index for index, line in enumerate(lines) if "tool.pumpcheck" in line), 0)
    for typed, value in table.items():
        key = typed.replace("-", "_")
        if what := _fault(key, value):
            line = next((n for n, text in enumerate(lines, 1) if n > top and text.lstrip(" \"'").startswith(typed)), 1)
            problems.append(_problem(path, lines, line, what))
        elif key == "rules":
            names = [value] if isinstance(value, str) else value
            values[key] = tuple(loading.locate(name, os.path.dirname(path)) for name in names)
        elif key in ("logo", "templates"):
            values[key] = os.path.join(os.path.dirname(path), value)
        else:
            values[key] = value.lower() if key in CHOICES else value
    if problems:
        raise Unreadable(*problems)
    return Config(**values, path=path)


def _fault(key: str, value: Any) -> Message | None:
    if key not in _KEYS:
        known = {"language": "lang", "packs": "rules", "threshold": "fail_on"} | {name: name for name in _KEYS}
        close = hint(key, known) or Message("value.keys_here", names=_KEYS)
        return Message("value.unknown_key", key=clip(key), hint=close)
    if not all(isinstance(item, str) for item in (value if key == "rules" and isinstance(value, list) else [value])):
        return Message("cli.config_text", key=key)
    if key in CHOICES and value.lower() not in CHOICES[key]:
        return Message("value.choice", text=clip(value), options=CHOICES[key], hint="")
    return None
