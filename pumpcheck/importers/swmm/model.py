"""Reads an EPA SWMM input file. A row is understood only when it is used, so one odd row stops nothing else."""

import math
import re
from collections import defaultdict
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from pumpcheck.language.messages import Message, clip
from pumpcheck.language.numbers import number
from pumpcheck.reading import files
from pumpcheck.reading.problems import Problem, Span, Unreadable, refusal
from pumpcheck.units import kinds

MAX_BYTES = 100_000_000

_FLOW_UNITS = {"CFS": "cfs", "GPM": "gpm", "MGD": "MGD", "CMS": "m3/s", "LPS": "L/s", "MLD": "MLD"}
_NODES = ("JUNCTIONS", "OUTFALLS", "STORAGE", "DIVIDERS")
_LINKS = ("CONDUITS", "PUMPS", "ORIFICES", "WEIRS", "OUTLETS")
_OTHERS = "OPTIONS XSECTIONS LOSSES CONTROLS CURVES PATTERNS DWF INFLOWS RDII SUBCATCHMENTS GROUNDWATER FILES"
_SECTIONS = {name[:4]: name for name in (*_NODES, *_LINKS, *_OTHERS.split())}


class Gap(Exception):
    """The model does not say, or says it in a way that a spec cannot. The message is listed for the user."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key)
        self.what = Message(f"swmm.{key}", **values)


class Row(NamedTuple):
    section: str
    line: int
    cells: list[str]

    @property
    def name(self) -> str:
        return self.cells[0]

    def key(self, index: int = 0) -> str:
        """A name or a keyword, in which SWMM ignores case; empty where the row ends before it."""
        return self.cells[index].upper() if index < len(self.cells) else ""

    def number(self, index: int, default: float | None = None) -> float:
        if default is not None and self.key(index) in ("", "*"):
            return default
        try:
            value = float(self.key(index))
        except ValueError:
            value = math.nan
        if not abs(value) < 1e12:
            raise Gap("bad_number", line=self.line, section=self.section, column=index + 1)
        return value


def decoded(content: bytes) -> str:
    """The engine takes any code page. A byte that we cannot read keeps its number, so that no two names merge."""
    try:
        return files.decode(content, MAX_BYTES)
    except Unreadable as error:
        if error.problems[0].what.key != "read.encoding" or b"\0" in content:
            raise
        return files.decode(content.decode("cp1252", "backslashreplace").encode(), 4 * MAX_BYTES)


class Model:
    def __init__(self, text: str) -> None:
        self.sections: dict[str, list[Row]] = defaultdict(list)
        self._indexes: dict[tuple[tuple[str, ...], int], dict[str, list[Row]]] = {}
        section = None
        for line, written in enumerate(text.split("\n"), 1):
            content = written.partition(";")[0].strip()
            if content.startswith("["):
                section = _SECTIONS.get(content[1:5].upper().rstrip("]"))
            elif content and section:
                cells = [quoted or bare for quoted, bare in re.findall(r'"([^"]*)"?|(\S+)', content)]
                self.sections[section].append(Row(section, line, cells))
        if not any(self.sections[name] for name in (*_NODES, *_LINKS)):
            raise refusal("swmm.not_a_model")
        flows = self._option("FLOW_UNITS", *_FLOW_UNITS)
        self.flow_unit, self.metric = _FLOW_UNITS[flows], flows in ("CMS", "LPS", "MLD")
        self.length_unit = "m" if self.metric else "ft"
        self.metres = kinds.unit(self.length_unit).factor
        self.offsets_are_levels = self._option("LINK_OFFSETS", "DEPTH", "ELEVATION") == "ELEVATION"
        routing = self.rows("OPTIONS", "FLOW_ROUTING")
        self.is_dynamic = not routing or routing[-1].key(1) in ("DYNWAVE", "DW")
        self.darcy = self._option("FORCE_MAIN_EQUATION", "H-W", "D-W") == "D-W"

    def _option(self, name: str, *choices: str) -> str:
        """The first choice is SWMM's default."""
        rows = self.rows("OPTIONS", name)
        if rows and rows[-1].key(1) not in choices:
            what = Message("value.choice", text=clip(rows[-1].key(1)), options=choices, hint="")
            raise Unreadable(Problem(what, Span(rows[-1].line)))
        return rows[-1].key(1) if rows else choices[0]

    def _index(self, sections: tuple[str, ...], column: int) -> dict[str, list[Row]]:
        if (sections, column) not in self._indexes:
            index = self._indexes[sections, column] = {}
            for row in (row for section in sections for row in self.sections[section]):
                index.setdefault(row.key(column), []).append(row)
        return self._indexes[sections, column]

    def rows(self, section: str, key: str, column: int = 0) -> list[Row]:
        return self._index((section,), column).get(key, [])

    def node(self, key: str) -> Row:
        if key not in self._index(_NODES, 0):
            raise Gap("undefined", name=clip(key))
        return self._index(_NODES, 0)[key][0]

    def leaving(self, key: str) -> list[Row]:
        return self._index(_LINKS, 1).get(key, [])

    def entering(self, key: str) -> list[Row]:
        return self._index(_LINKS, 2).get(key, [])

    @cached_property
    def wells(self) -> dict[str, list[Row]]:
        """The pumps that draw from each node."""
        return self._index(("PUMPS",), 1)

    def is_one_way(self, link: Row) -> bool:
        """A pump, an outlet, or a link with a flap gate."""
        if link.section == "CONDUITS":
            return any(row.key(4) == "YES" for row in self.rows("LOSSES", link.key())[-1:])
        return link.section in ("PUMPS", "OUTLETS") or link.key(6) == "YES"

    def outfall_kind(self, node: Row) -> str:
        return node.key(2) if node.section == "OUTFALLS" else ""

    def has_inflow(self, key: str) -> bool:
        columns = {"INFLOWS": 0, "RDII": 0, "SUBCATCHMENTS": 2, "GROUNDWATER": 2}
        return bool(self.base_flow(key)) or any(self.rows(section, key, column) for section, column in columns.items())

    def base_flow(self, key: str) -> float:
        """A node's own dry-weather and baseline flows, in m³/s."""
        total = 0.0
        for section, column in (("DWF", 2), ("INFLOWS", 6)):
            rows = [row for row in self.rows(section, key) if row.key(1) == "FLOW"]
            with suppress(Gap):  # the inflows are then left out, with the reason
                total += rows[-1].number(column, 0.0) if rows else 0.0
        return total * kinds.unit(self.flow_unit).factor

    def invert(self, link: Row, *, far_end: bool = False) -> float:
        """The level of one end of a conduit, or of the crest of a weir, orifice or outlet."""
        floor = self.node(link.key(1 + far_end)).number(1)
        column = {"CONDUITS": 5 + far_end, "OUTLETS": 3}.get(link.section, 4)
        offset = link.number(column, floor if self.offsets_are_levels else 0.0)
        return max(floor, offset if self.offsets_are_levels else floor + offset)

    def cross_section(self, link: Row) -> Row:
        if not (rows := self.rows("XSECTIONS", link.key())):
            raise Gap("undefined", name=f"[XSECTIONS] {clip(link.name)}")
        return rows[-1]

    def curve(self, key: str) -> tuple[str, list[tuple[float, float]]]:
        """A curve's type and its points. A row may hold several, and may repeat the type."""
        rows, values = self.rows("CURVES", key), []
        for row in rows:
            values += [row.number(index) for index in range(2 if row.key(1)[:1].isalpha() else 1, len(row.cells))]
        if not values or len(values) % 2:
            raise Gap("undefined", name=f"[CURVES] {clip(key)}")
        return rows[0].key(1), sorted(zip(values[::2], values[1::2], strict=True))

    def length(self, value: float, power: str = "") -> str:
        return f"{number(round(value, 9), 8)} {self.length_unit}{power}"

    def flow(self, value: float) -> str:
        return f"{number(value, 6)} {self.flow_unit}"
