"""The cells of a workbook, within limits. No macro is run and no formula is computed."""

import datetime
import io
import re
import zipfile
from typing import NamedTuple

from pumpcheck.reading import as_shown
from pumpcheck.reading.problems import Unreadable, refusal

MAX_UNPACKED, MAX_ROWS, MAX_COLUMNS, MAX_SHEETS = 40_000_000, 5000, 200, 60

Value = str | float | bool


class Grid(NamedTuple):
    name: str
    rows: list[list[Value]]

    def cell(self, row: int, column: int) -> Value:
        cells = self.rows[row] if row < len(self.rows) else []
        return cells[column] if 0 <= column < len(cells) else ""

    def address(self, row: int, column: int) -> str:
        letters = (chr(64 + column // 26) if column >= 26 else "") + chr(65 + column % 26)
        return f"{self.name}!{letters}{row + 1}"


def _is_too_wide(xml: bytes) -> bool:
    """The reader sets aside every cell up to the furthest that has a value, so a lone far one would take all memory."""
    filled = re.findall(rb"<(?:\w+:)?c [^>]*?\br=.([A-Z]+)(\d+)[^>]*(?<!/)>", xml)
    if any(len(letters) > 2 or int(row) > MAX_ROWS for letters, row in filled):
        return True
    # An open document repeats its empty rows to the sheet's end, so only those before its last value count.
    tables = (table[: table.rfind(b"office:value-type") + 1] for table in xml.split(b"</table:table>"))
    return any(sum(map(int, re.findall(rb'rows-repeated="(\d+)', table))) > MAX_ROWS for table in tables)


def _prepared(content: bytes) -> bytes:
    if not content.startswith(b"PK"):
        return content
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = archive.infolist()
        sheets = (each for each in parts if "worksheets/" in each.filename or each.filename == "content.xml")
        if sum(each.file_size for each in parts) > MAX_UNPACKED or any(
            _is_too_wide(archive.read(each)) for each in sheets
        ):
            raise _too_large()
        return as_shown.spelt_out(archive)


def _too_large() -> Exception:
    return refusal(
        "read.large_workbook", rows=MAX_ROWS, columns=MAX_COLUMNS, sheets=MAX_SHEETS, limit=MAX_UNPACKED // 1_000_000
    )


def _plain(value: object) -> Value:
    if isinstance(value, datetime.timedelta):
        return f"{value.total_seconds():g} s"
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if isinstance(value, bool | float):
        return value
    return float(value) if isinstance(value, int) else str(value).strip()


def read(content: bytes) -> list[Grid]:
    try:
        from python_calamine import CalamineWorkbook
    except ImportError:
        raise refusal("cli.needs_extra", extra="office", packages="python-calamine") from None
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(_prepared(content)))
        if len(book.sheet_names) > MAX_SHEETS:
            raise _too_large()
        sheets = {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}
    except (Unreadable, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # the reader is written in Rust, whose panics are no Exception
        raise refusal("read.bad_workbook") from None
    if any(len(rows) > MAX_ROWS or (rows and len(rows[0]) > MAX_COLUMNS) for rows in sheets.values()):
        raise _too_large()
    return [Grid(name, [[_plain(value) for value in row] for row in rows]) for name, rows in sheets.items()]
