"""A pump curve or another table, pasted from a spreadsheet."""

import re
from collections.abc import Sequence

from pumpcheck.language.messages import Invalid, clip
from pumpcheck.reading.keys import MAX_ITEMS, Measure, nearest, slug
from pumpcheck.reading.problems import refusal
from pumpcheck.reading.sections import Section, slots
from pumpcheck.units import kinds, quantities
from pumpcheck.units.table import find as find_unit

_HEADINGS = {"q": "flow", "caudal": "flow", "h": "head", "altura": "head", "tdh": "head", "cdt": "head"}
_HEADINGS |= {"npsh": "npsh_required", "npshr": "npsh_required", "eff": "efficiency", "rendimiento": "efficiency"}
_HEADINGS |= {"η": "efficiency", "elevation": "level"}


def _cells(text: str) -> list[list[str]]:
    lines = [line.rstrip() for line in text.splitlines() if line.strip()]
    separator = next((mark for mark in ("\t", ";") if mark in text), r",\s+|\s+(?=[-\d.])" if " " in text else ",")
    return [[cell.strip() for cell in re.split(separator, line.strip(" "))] for line in lines]


def _column(heading: str, model: type[Section]) -> tuple[str, str]:
    """The key that a heading such as `Gasto (m3/h)` names, and its unit if it gives one."""
    found = re.fullmatch(r"(.*?)\s*[(\[](.*)[)\]]", heading) or re.fullmatch(r"(.*?),?\s+(\S+)", heading)
    word, unit = found.groups() if found and (heading[-1] in ")]" or find_unit(found[2])) else (heading, "")
    known = {slug(label): name for name, slot in slots(model).items() for label in (name, *slot.key.label)}
    known |= {word: name for word, name in _HEADINGS.items() if name in slots(model)}
    if (key := nearest(word, known, 0.8)) is None:
        raise refusal(
            "web.unknown_column", name=clip(heading), names=[slot.key.label for slot in slots(model).values()]
        )
    return key, unit


def table(text: str, model: type[Section], chosen: Sequence[str]) -> list[dict[str, str]]:
    """A cell's unit is its own, else its heading's, else the one chosen for its column. Numbers stay as typed."""
    rows, keys = _cells(text), list(slots(model))
    usual = dict(zip(keys, chosen, strict=False))
    columns = [(key, "") for key in keys]
    if rows and not re.match(r"[-\d.]", rows[0][0]):
        columns = [_column(heading, model) for heading in rows.pop(0)]
    uneven = any(len(row) > len(columns) or len(row) < 2 for row in rows) or len(dict(columns)) < len(columns)
    if uneven or not 2 <= len(rows) <= MAX_ITEMS:
        raise refusal("web.bad_table", limit=MAX_ITEMS)
    table_ = []
    for row in rows:
        cells = {
            key: (cell, unit or usual.get(key, "")) for (key, unit), cell in zip(columns, row, strict=False) if cell
        }
        table_.append({key: _with_unit(cell, unit, slots(model)[key].key) for key, (cell, unit) in cells.items()})
    return table_


def _with_unit(cell: str, unit: str, key: object) -> str:
    assert isinstance(key, Measure)
    try:
        fraction = key.kind == kinds.PERCENT and re.match("0[.,]", cell)  # how a spreadsheet may hold 75 %
        written = f"{cell} {unit}" if re.fullmatch(r"[-\d.,]+", cell) and not fraction else cell
        quantities.parse(written, key.kind, "point")
    except Invalid as error:
        raise refusal("cli.bad_value", name=key.label, problem=error.what) from None
    return written
