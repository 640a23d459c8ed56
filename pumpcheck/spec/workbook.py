"""A spec as a workbook. Each value stands beside its key, so rows and sheets may be added, moved or renamed.

A sheet of values has a heading row that ends in `pumpcheck`, over the keys; the label, value, unit and help are in the
four columns before it. A table's sheet has a row `pumpcheck | key`, then its columns' keys, labels and units,
and then its rows.
"""

import re
from collections.abc import Iterator
from types import SimpleNamespace
from typing import Any, NamedTuple

from ruamel.yaml import events

from pumpcheck.language.messages import Message, clip
from pumpcheck.reading import grids
from pumpcheck.reading.grids import Grid, Value
from pumpcheck.reading.keys import MAX_ITEMS, stated_mark
from pumpcheck.reading.problems import KeyPath, Problem, Span, Unreadable, refusal
from pumpcheck.reading.sections import Slot
from pumpcheck.reading.tree import MAX_DEPTH, Tree, parse, paths_in
from pumpcheck.spec.paths import slot_at
from pumpcheck.units import table
from pumpcheck.units.figures import unmistakable

MARKER = "pumpcheck"
OWN_NAMES = ("claims", "declared", "sources")  # under these, the rest of a key is one name
_FIGURE = re.compile(r"[-+−]?[\d.,\s]*\d")


class Cell(NamedTuple):
    key: str
    value: Value
    unit: str
    address: str
    line: int
    label: str


def key_of(path: KeyPath) -> str:
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in path)[1:]


def _path_of(key: str) -> KeyPath | None:
    path: list[str | int] = []
    while found := re.match(r"\.?(\w+)|\[(\d{1,3})\]", key):
        path.append(found[1].lower() if found[1] else int(found[2]))
        key = key[found.end() :]
        if path[-1] in OWN_NAMES and key.startswith("."):
            return (*path, key[1:])
    return tuple(path) if path and not key and len(path) < MAX_DEPTH and isinstance(path[0], str) else None


def slot_of(path: KeyPath) -> Slot | None:
    return slot_at(path[2:] if path[0] == "phases" and len(path) > 2 else path)


def _listed(grid: Grid, top: int, column: int, offset: int) -> Iterator[Cell]:
    for row in range(top + 1, len(grid.rows)):
        key, label, value, unit = (grid.cell(row, column - back) for back in (0, 4, 3, 2))
        is_misplaced = key != "" and table.find(str(unit)) is None  # a value, where its unit should be
        if value != "" or is_misplaced:
            yield Cell(str(key), value, str(unit), grid.address(row, column - 3), offset + row, str(label))


def _tabled(grid: Grid, top: int, column: int, offset: int) -> Iterator[Cell]:
    key, width = grid.cell(top, column + 1), len(grid.rows[top])
    for index, row in enumerate(
        each for each in range(top + 4, len(grid.rows)) if any(v != "" for v in grid.rows[each])
    ):
        for at in range(column, width):
            if (name := grid.cell(top + 1, at)) and (value := grid.cell(row, at)) != "":
                label, unit = (str(grid.cell(top + below, at)) for below in (2, 3))
                line = offset + row * width + at
                yield Cell(f"{key}[{index}].{name}", value, unit, grid.address(row, at), line, label)


def _cells(sheets: list[Grid]) -> Iterator[Cell]:
    offset = 0
    for grid in sheets:
        places = (
            (row, column)
            for row, cells in enumerate(grid.rows)
            for column, value in enumerate(cells)
            if str(value).lower() == MARKER
        )
        if place := next(places, None):
            is_table = bool(_path_of(str(grid.cell(place[0], place[1] + 1)))) and place[1] < 4
            yield from (_tabled if is_table else _listed)(grid, *place, offset)
            offset += len(grid.rows) * (len(grid.rows[0]) if is_table else 1)


def _number(value: float, mark: str | None) -> str:
    """A cell's number has one reading, whatever its digits look like."""
    text = unmistakable(f"{value:.15g}")
    return text.replace(".", ",") if mark == "comma" else text


def _check_place(cell: Cell) -> None:
    """Nothing that an applicant wrote around a cell is passed over, if it would change the value."""
    if cell.value == "":
        raise refusal("read.value_in_unit", text=clip(cell.unit))
    found = re.search(r"[(\[](?:en |in )?([^()\[\]]+)[)\]]\W*$|(?:,| en| in) (\S+)$", cell.label)
    in_label = found and (found[1] or found[2])
    is_bare = isinstance(cell.value, float) or re.fullmatch(r"[-+−\d.,;\s]+", str(cell.value))
    one, other = table.find(in_label or ""), table.find(cell.unit)
    if in_label and is_bare and one and other and cell.unit and one.dimension == other.dimension and one != other:
        raise refusal("read.two_units", label=in_label, unit=cell.unit)


def _typed(cell: Cell, path: KeyPath, mark: str | None) -> Any:
    """The cell as it would be typed in YAML."""
    value, unit = cell.value, cell.unit
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        figure = _number(value, mark)
        if unit == "%" and 0 < value <= 1:  # it may be meant as a fraction
            return f"{figure} % ({_number(100 * value, mark)} %)"
        return f"{figure} {unit}".strip()
    slot = slot_of(path)
    holds_several = slot is not None and (slot.key.many or slot.section is not None)
    if holds_several and value[:1] in "[{":
        return parse(f"value: {value}").data["value"]
    parts = [part.strip() for part in value.split(";") if part.strip()] if holds_several else [value]
    with_units = [f"{part} {unit}".strip() if _FIGURE.fullmatch(part) else part for part in parts]
    return with_units if len(with_units) > 1 else next(iter(with_units), None)


def _nested(
    values: dict[KeyPath, Any], marks: dict[KeyPath, Any], placed: dict[KeyPath, Any], path: KeyPath = ()
) -> Any:
    """Values by their paths as sections and lists. The items that are filled in close up."""
    placed[path] = marks[next(iter(values))]
    if () in values:
        placed.update({(*path, *below): marks[()] for below in paths_in(values[()])})
        return values[()]
    steps = list(dict.fromkeys(each[0] for each in values))
    is_list = all(isinstance(step, int) for step in steps)
    children = {}
    for place, step in enumerate(sorted(steps) if is_list else steps):
        inner, inner_marks = (
            {each[1:]: value for each, value in held.items() if each[0] == step} for held in (values, marks)
        )
        children[str(step)] = _nested(inner, inner_marks, placed, (*path, place if is_list else str(step)))
    return list(children.values()) if is_list else children


def _mark(line: int, start: int, end: int) -> tuple[None, Any]:
    ends = (SimpleNamespace(line=line, column=column) for column in (start, end))
    return None, events.ScalarEvent(None, None, (True, True), "cell", *ends)


def read(content: bytes) -> Tree:
    # The old format of Excel gives a cell in error as an empty one, which would pass for a default.
    cells = list(_cells(grids.read(content))) if content.startswith(b"PK") else []
    if not cells:
        raise refusal("read.office")
    if len(cells) > 20 * MAX_ITEMS:
        raise refusal("read.too_many", limit=20 * MAX_ITEMS)
    mark = stated_mark(next((each.value for each in cells if each.key == "decimal_mark"), None))
    lines, problems = [""] * (1 + max(each.line for each in cells)), []
    values: dict[KeyPath, Any] = {}
    marks: dict[KeyPath, Any] = {}
    for cell in cells:
        path = _path_of(cell.key)
        source = lines[cell.line] = f"{cell.address}: {clip(cell.value, 200)} {cell.unit}".rstrip()
        try:
            if path is None:
                raise refusal("read.no_key")
            if path in values or any(path[:depth] in values for depth in range(len(path))):
                raise refusal("read.key_twice", key=clip(cell.key))
            _check_place(cell)
            values[path], marks[path] = _typed(cell, path, mark), _mark(cell.line, len(cell.address) + 2, len(source))
        except Unreadable as error:
            what = Message("read.in_cell", cell=cell.address, what=error.problems[0].what)
            problems.append(Problem(what, Span(cell.line + 1, 1, len(source) + 1), source))
    if problems:
        raise Unreadable(*problems)
    placed: dict[KeyPath, Any] = {}
    data = _nested(values, marks, placed)
    del placed[()]
    return Tree(data, lines, placed, of_cells=True)
