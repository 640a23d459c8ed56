"""The parts of a report. They hold plain text only: each template escapes it for its own format."""

from collections.abc import Iterable, Sequence
from typing import Any

from pumpcheck.reports.drawings.svg import Drawing

Block = dict[str, Any]


def heading(text: str, level: int = 2, *, new_page: bool = False, running: str = "") -> Block:
    """`running` is what the pages under it carry at their foot."""
    return {"type": "heading", "text": text, "level": level, "new_page": new_page, "running": running}


def paragraph(text: str, *, small: bool = False) -> Block:
    return {"type": "paragraph", "text": text, "small": small}


def items(lines: Iterable[str]) -> Block:
    return {"type": "list", "lines": list(lines)}


def fields(rows: Iterable[tuple[str, str]], *, code: bool = False, beside: Drawing | None = None) -> Block:
    """`beside` is a small drawing that stands at their right."""
    return {"type": "fields", "rows": [list(row) for row in rows], "code": code, "beside": beside.svg if beside else ""}


def verdict(name: str, text: str, detail: str) -> Block:
    return {"type": "verdict", "verdict": name, "text": text, "detail": detail}


def cell(text: str = "", *notes: str, mark: str = "") -> Block:
    """`mark` is an outcome, a verdict or `formula`, by which a template may set the cell off."""
    return {"text": text, "notes": [note for note in notes if note], "mark": mark}


def row(*cells: Block | str, notes: Iterable[str] = (), continues: bool = False) -> Block:
    """Its notes run under the whole row. A row that continues has no rule above it."""
    listed = [cell(each) if isinstance(each, str) else each for each in cells]
    return {"cells": listed, "notes": [note for note in notes if note], "continues": continues}


def table(columns: Sequence[tuple[str, int]], rows: Iterable[Block]) -> Block:
    """Each column has a title, and its share of the width in hundredths."""
    return {
        "type": "table",
        "columns": [{"title": title, "width": width} for title, width in columns],
        "rows": list(rows),
    }


def figure(drawing: Drawing) -> Block:
    return {"type": "figure", **drawing._asdict()}


def signatures(roles: Iterable[str], lines: Iterable[str]) -> Block:
    return {"type": "signatures", "roles": list(roles), "lines": list(lines)}
