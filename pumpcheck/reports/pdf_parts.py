"""A long PDF, typeset a station at a time: Typst holds all of a document's pages in memory."""

import io
from collections.abc import Callable
from typing import Any

from pumpcheck.reading.problems import refusal

MAX_STATIONS = 200
_AT_ONCE, _REMEMBERED = 4, 10

Typeset = Callable[[dict[str, Any]], bytes]


def require_room(stations: int) -> None:
    if stations > MAX_STATIONS:
        raise refusal("cli.pdf_too_long", count=stations, limit=MAX_STATIONS)


def _forget() -> None:
    """Typst keeps what it has laid out until some more documents have gone by."""
    import typst

    for _ in range(_REMEMBERED + 1):
        typst.compile(b"", ignore_system_fonts=True)


def written(report: dict[str, Any], typeset: Typeset) -> bytes:
    blocks = report["blocks"]
    starts = [index for index, block in enumerate(blocks) if block.get("new_page")]
    require_room(len(starts))
    if len(starts) <= _AT_ONCE:
        return typeset(report)
    try:
        from pypdf import PdfWriter
    except ImportError:
        raise refusal("cli.needs_extra", extra="pdf", packages="pypdf") from None
    whole, saved = PdfWriter(), io.BytesIO()
    for start, end in zip([0, *starts], [*starts, len(blocks)], strict=True):
        part = {"blocks": blocks[start:end], "pages_before": len(whole.pages), "continues": end < len(blocks)}
        whole.append(io.BytesIO(typeset(report | part)))
        _forget()
    whole.add_metadata({"/Title": report["title"]})
    whole.write(saved)
    return saved.getvalue()
