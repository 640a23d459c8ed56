"""A pump curve or another table, pasted from a spreadsheet."""

import re
from collections.abc import Sequence
from itertools import zip_longest

from pumpcheck.language.messages import Invalid, clip
from pumpcheck.reading.keys import MAX_ITEMS, Measure, nearest, slug
from pumpcheck.reading.problems import refusal
from pumpcheck.reading.sections import Section, slots
from pumpcheck.units import kinds, quantities
from pumpcheck.units.table import find as find_unit

_HEADINGS = {"q": "flow", "caudal": "flow", "h": "head", "altura": "head", "tdh": "head", "cdt": "head"}
_HEADINGS |= {"npsh": "npsh_required", "npshr": "npsh_required", "eff": "efficiency", "rendimiento": "efficiency"}
_HEADINGS |= {"η": "efficiency", "elevation": "level", "distancia": "distance", "chainage": "distance"}


def _cells(text: str) -> list[list[str]]:
    lines = [line.rstrip() for line in text.splitlines() if line.strip()]
    separator = next((mark for mark in ("\t", ";") if mark in text), r",\s+|\s+(?=[-\d.])" if " " in text else ",")
    return [[cell.strip() for cell in re.split(separator, line.strip(" "))] for line in lines]


def _is_figure(cell: str) -> bool:
    return bool(re.match(r"[-\d.]", cell))


def _upright(rows: list[list[str]]) -> list[list[str]]:
    """A table that runs across has a heading at the start of each row, and figures after it."""
    across = len(rows) > 1 and all(not _is_figure(row[0]) and _is_figure(row[-1]) for row in rows)
    return [list(row) for row in zip_longest(*rows, fillvalue="")] if across else rows


def _column(heading: str, model: type[Section]) -> tuple[str | None, str]:
    """The key that a heading such as `Gasto (m3/h)` names, if any, and its unit if it gives one."""
    found = re.fullmatch(r"(.*?)\s*[(\[](.*)[)\]]", heading) or re.fullmatch(r"(.*?),?\s+(\S+)", heading)
    word, unit = found.groups() if found and (heading[-1] in ")]" or find_unit(found[2])) else (heading, "")
    known = {slug(label): name for name, slot in slots(model).items() for label in (name, *slot.key.label)}
    known |= {word: name for word, name in _HEADINGS.items() if name in slots(model)}
    return nearest(word, known, 0.8) or known.get(slug(word).partition("_")[0]), unit


def _headings(rows: list[list[str]], model: type[Section]) -> list[tuple[str | None, str]]:
    """Take off the row of headings, and any row of units. A column that is none of ours has no key."""
    if not rows or _is_figure(rows[0][0]):
        return [(key, "") for key in slots(model)]
    headings = rows.pop(0)
    columns = [_column(heading, model) for heading in headings]
    if rows and not any(map(_is_figure, rows[0])):
        units = [*(cell.strip("()[] ") for cell in rows.pop(0)), *[""] * len(columns)]
        columns = [(key, unit or own) for (key, own), unit in zip(columns, units, strict=False)]
    if not {name for name, slot in slots(model).items() if slot.required} <= {key for key, _ in columns}:
        stray = next((heading for heading, (key, _) in zip(headings, columns, strict=True) if key is None), headings[0])
        raise refusal("web.unknown_column", name=clip(stray), names=[slot.key.label for slot in slots(model).values()])
    return columns


def table(text: str, model: type[Section], chosen: Sequence[str]) -> list[dict[str, str]]:
    """A cell's unit is its own, else its heading's, else the one chosen for its column. Numbers stay as typed."""
    rows, usual = _upright(_cells(text)), dict(zip(slots(model), chosen, strict=False))
    columns = _headings(rows, model)
    keys = [key for key, _ in columns if key]
    if twice := [key for key in keys if keys.count(key) > 1]:
        raise refusal("web.column_twice", name=slots(model)[twice[0]].key.label)
    uneven = any(len(row) > len(columns) or len(row) < 2 for row in rows)
    if uneven or not 2 <= len(rows) <= MAX_ITEMS:
        raise refusal("web.bad_table", limit=MAX_ITEMS)
    return [
        {
            key: _with_unit(cell, unit or usual.get(key, ""), slots(model)[key].key)
            for (key, unit), cell in zip(columns, row, strict=False)
            if key and cell
        }
        for row in rows
    ]


def _with_unit(cell: str, unit: str, key: object) -> str:
    assert isinstance(key, Measure)
    try:
        fraction = key.kind == kinds.PERCENT and re.match("0[.,]", cell)  # how a spreadsheet may hold 75 %
        written = f"{cell} {unit}" if re.fullmatch(r"[-\d.,]+", cell) and not fraction else cell
        quantities.parse(written, key.kind, "point")
    except Invalid as error:
        raise refusal("cli.bad_value", name=key.label, problem=error.what) from None
    return written
