"""The numbers of a submission's PDF or workbook: where each stands, its unit, and the words before it."""

import base64
import ctypes
import re
import struct
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Lock
from typing import Any

from pumpcheck.language.messages import clip, unaccented
from pumpcheck.reading import grids
from pumpcheck.reading.problems import refusal
from pumpcheck.units import table
from pumpcheck.units.figures import unmistakable

MAX_BYTES, MAX_PAGES, MAX_NUMBERS, MAX_CELLS = 20_000_000, 300, 60_000, 20_000
_LONGER_SIDE = 1700  # pixels
_THIN = "\u202f"  # stands for a space between thousands
_SIGN = r"(?:(?<![\w.,/^²³-])(?<![\d)] )[-−–]|(?<=[^\W\d]\.)-|(?<![\w.,/^²³-]))"
_NUMBER = re.compile(rf"{_SIGN}\d+(?:{_THIN}\d{{3}})*(?:[.,]\d+)*(?: \d/\d{{1,2}}\b| ?[¼½¾⅛⅜⅝⅞])?")
_POWER = re.compile(r"[×x·*] ?10|\d[eE][-+−]?\d")
_GROUPED = re.compile(r"(?<![\d.,])\d{1,3}(?: \d{3})+(?!\d)")
_APOSTROPHE = re.compile(r"(?<=\d)['’′´](?=\d{3}(?!\d))")  # between thousands
_SCALED = re.compile(r"(?i)\b(?:miles|mil|millones|thousands?|millions?) (?:de |of )?\S+\W*$|[x×] ?10{2,}")
_UNIT = re.compile(r" {0,3}((?:[^\W\d]|[%°\"”″'])[^\s,;:()\[\]=]*)")
_IN_BRACKETS = re.compile(r"[(\[]([^()\[\]]{1,14})[)\]][\s:=.]*$")
_WORDS_TOO = {"a", "c", "y", "o", "en", "de", "d", "n", "v", "dia", "dias", "min", "veces", "ciclos", "arranques"}
_pdfium_lock = Lock()  # the library is not thread-safe


def sort_of(dimension: table.Dimension) -> str:
    """A name that a field and a unit share if one fits the other."""
    return ",".join(map(str, dimension))


def _unit(spelling: str) -> tuple[str, str] | None:
    spelling = spelling.strip().removesuffix(".") if spelling.count(".") == 1 else spelling.strip()
    found = table.find(spelling) if spelling and len(spelling) < 20 else None
    return (spelling, sort_of(found.dimension)) if found else None


def _units_around(before: str, after: str, column_heading: str) -> list[tuple[str, str]]:
    """The unit after a number, any that ends its label, and any in its column's heading, in that order."""
    following = _UNIT.match(after)
    is_a_word = following and following[1].lower() in _WORDS_TOO and re.match(r" +\w", after[following.end() :])
    spellings = [following[1]] if following and not is_a_word else []
    words = before.split()
    if bracketed := _IN_BRACKETS.search(before):
        spellings.append(bracketed[1])
    elif len(words) > 1 and not re.search(r"\d[.,]?\s+\S+\s*$", before):  # or it is another number's
        last = words[-1].strip("()[]")
        if last not in (*_WORDS_TOO, "in") and ("/" in last or re.fullmatch(r"m|[a-z]{2,}[23²³]?|m[23²³]", last)):
            spellings.append(last)
    if bracketed := _IN_BRACKETS.search(column_heading):
        spellings.append(bracketed[1])
    return list(filter(None, map(_unit, spellings)))


def _may_be_part(figure: str, before: str, after: str) -> bool:
    """Whether a sign, a power of ten, a scale or the rest of a chainage may stand apart from a number."""
    has_sign = re.search(r"[-−–—] *$", before) or (figure[0] in "-–" and before.endswith("."))
    in_chainage = re.search(r"\d ?\+ ?$", before) or re.match(r" ?\+ ?\d", after)
    return bool(has_sign or in_chainage or _SCALED.search(before) or _POWER.search(before[-12:] + figure + after[:12]))


def _number(figure: str, before: str, after: str, column_heading: str = "") -> dict[str, Any]:
    """The reviewer is asked to confirm one that may not be whole, or that has rival units around it."""
    units = _units_around(before, after, column_heading)
    unit, sort = units[0] if units else ("", "")
    has_rivals = len({table.find(each) for each, its_sort in units if its_sort == sort}) > 1
    has_only_the_headings = bool(before and column_heading and units) and not _units_around(before, after, "")
    is_scaled = bool(_SCALED.search(column_heading))
    excerpt = clip(f"{before[-40:]}{figure}{after[:25]}", 100)
    return {
        "figure": re.sub("[−–]", "-", figure).replace(_THIN, ""),
        "unit": "" if has_rivals else unit,
        "sort": sort,
        "near": unaccented(f"{before[-90:]} {column_heading if has_only_the_headings or not before else ''}".strip()),
        "excerpt": f"{clip(column_heading, 40)} … {excerpt}" if column_heading else excerpt,
        "doubtful": has_rivals or has_only_the_headings or is_scaled or _may_be_part(figure, before, after),
    }


@contextmanager
def _pdf(content: bytes) -> Iterator[Any]:
    import pypdfium2  # type: ignore[import-untyped]

    with _pdfium_lock:
        try:
            with pypdfium2.PdfDocument(content) as document:
                if len(document) > MAX_PAGES:
                    raise refusal("web.many_pages", limit=MAX_PAGES)
                yield document
        except pypdfium2.PdfiumError as error:
            raise refusal("web.locked_pdf" if "password" in str(error).lower() else "web.damaged_pdf") from None


def _on_the_page(page: Any, x: float, y: float) -> tuple[float, float]:
    """As shares of the page as it is shown, however it is turned or cropped."""
    from pypdfium2 import raw

    across, down, size = ctypes.c_int(), ctypes.c_int(), 10_000
    raw.FPDF_PageToDevice(page.raw, 0, 0, size, size, 0, x, y, ctypes.byref(across), ctypes.byref(down))
    return across.value / size, down.value / size


def _with_thousands_joined(text: str, characters: Any) -> str:
    """In `1 750`, a space narrower than a digit parts thousands, and a wider one parts columns."""

    def joined(group: re.Match[str]) -> str:
        found = list(group[0])
        for index in (index for index, each in enumerate(found) if each == " "):
            left, right = (characters.get_charbox(group.start() + index + side, loose=True) for side in (-1, 1))
            if right[0] - left[2] <= 0.8 * (left[2] - left[0]) and right[0] > left[0]:
                found[index] = _THIN
        return "".join(found)

    return _GROUPED.sub(joined, text)


def _numbers_of(page: Any) -> Iterator[dict[str, Any]]:
    from pypdfium2 import raw

    characters = page.get_textpage()
    codes = (raw.FPDFText_GetUnicode(characters.raw, index) for index in range(characters.count_chars()))
    text = "".join(chr(code) if 0 < code < 0xD800 and code != 0xA0 else " " for code in codes)
    text = _with_thousands_joined(re.sub("[Øøφ⌀∅\u2009\u202f]", " ", text), characters)
    text = _APOSTROPHE.sub(_THIN, text)
    for line in re.finditer(r"[^\r\n]+", text):
        since = 0
        for found in _NUMBER.finditer(line[0]):
            label = line[0][since : found.start()]
            before = label if re.search(r"[^\W\d]{4}", label) else line[0][: found.start()]
            ends = [characters.get_charbox(line.start() + at, loose=True) for at in (found.start(), found.end() - 1)]
            xs, ys = zip(*(_on_the_page(page, *corner) for box in ends for corner in (box[:2], box[2:])), strict=True)
            yield _number(found[0], before, line[0][found.end() :]) | {"box": [min(xs), min(ys), max(xs), max(ys)]}
            since = found.end()


def of_pdf(content: bytes) -> list[dict[str, Any]]:
    pages, count = [], 0
    with _pdf(content) as document:
        for page in document:
            pages.append({"numbers": list(_numbers_of(page))})
            if (count := count + len(pages[-1]["numbers"])) > MAX_NUMBERS:
                raise refusal("web.many_numbers", limit=MAX_NUMBERS)
    return pages


def _png(width: int, height: int, stride: int, pixels: bytes) -> bytes:
    def chunk(name: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))

    rows = b"".join(b"\0" + pixels[row * stride : row * stride + 3 * width] for row in range(height))
    header = struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(rows, 3)) + chunk(b"IEND", b"")


def picture(content: bytes, index: int) -> str:
    from pypdfium2 import raw

    with _pdf(content) as document:
        if index >= len(document):
            raise refusal("web.bad_request")
        page = document[index]
        scale = _LONGER_SIDE / max(*page.get_size(), 1)
        bitmap = page.render(scale, rev_byteorder=True, force_bitmap_format=raw.FPDFBitmap_BGR)
        png = _png(bitmap.width, bitmap.height, bitmap.stride, bytes(bitmap.buffer))
    return f"data:image/png;base64,{base64.b64encode(png).decode()}"


def _shown(value: grids.Value) -> str:
    return f"{value:.10g}" if isinstance(value, float) else clip(value, 200)


def _cell(grid: grids.Grid, row: int, column: int) -> dict[str, Any]:
    value = grid.cell(row, column)
    text = _shown(value)
    joined = _GROUPED.sub(lambda group: group[0].replace(" ", _THIN), re.sub(r"\s", " ", text))
    joined = _APOSTROPHE.sub(_THIN, joined)
    if isinstance(value, bool) or not (found := _NUMBER.match(joined)) or len(text) > found.end() + 14:
        return {"text": text}
    before = "".join(f"{each} " for each in grid.rows[row][:column] if isinstance(each, str) and each)
    above = (grid.cell(earlier, column) for earlier in range(row - 1, max(row - 40, -1), -1))
    heading = next((each for each in above if isinstance(each, str) and each), "")
    left = _shown(grid.cell(row, column - 1))
    beside = _shown(grid.cell(row, column + 1)) or (left if len(left) > 1 and _unit(left) else "")
    figure = unmistakable(found[0]) if isinstance(value, float) else found[0]
    number = _number(figure, before, text[found.end() :] or f" {beside}", heading)
    return {"text": text, "number": number | {"cell": grid.address(row, column)}}


def of_workbook(content: bytes) -> list[dict[str, Any]]:
    sheets = [grid for grid in grids.read(content) if grid.rows]
    if sum(len(grid.rows) * len(grid.rows[0]) for grid in sheets) > MAX_CELLS:
        raise refusal("web.many_numbers", limit=MAX_CELLS)
    return [
        {
            "title": grid.name,
            "rows": [[_cell(grid, row, column) for column in range(len(cells))] for row, cells in enumerate(grid.rows)],
        }
        for grid in sheets
    ]
