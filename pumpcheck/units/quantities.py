"""Numbers with units, as people write them on both sides of the decimal comma."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from pumpcheck.language.messages import Invalid, Message, clip
from pumpcheck.units import kinds, table
from pumpcheck.units.kinds import Kind

LARGEST, SMALLEST = 1e13, 1e-12  # past these, no value of any kind describes a real station

# How to take `1,200` and `5.250`: as the file says (`point`, `comma`), or by what else it holds.
UNSTATED, COMMAS_SEEN = "unstated", "commas_seen"

_VULGAR = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_GLYPHS = str.maketrans({"−": "-", "–": "-", "⁄": "/"} | {glyph: f" {text}" for glyph, text in _VULGAR.items()})
_QUANTITY = re.compile(
    r"(?P<sign>[-+]?) *(?:(?:(?P<whole>\d+)(?: +|-))?(?P<over>\d+)/(?P<under>\d+)"
    r"|(?P<digits>\d{1,3}(?: \d{3})+(?![\d/])(?:[.,]\d+)?|[.,]?\d[\d.,]*)(?:[eE](?P<power>[-+]?\d{1,3}))?)"
    r"\s*(?P<unit>.*)",
    re.ASCII | re.DOTALL,
)
_GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(?:\{mark}\d{{3}})+") for mark in ".,"}


class Quantity(NamedTuple):
    value: float
    kind: Kind
    unit: str  # as typed
    last_digit: float  # the worth of one in the last typed place


def _plain(digits: str, mark: str, text: str) -> str:
    """The digits with a decimal point and no thousands mark."""
    digits = digits.replace(" ", "")
    used = [sign for sign in ".," if sign in digits]
    if not used:
        return digits
    last = max(used, key=digits.rfind)
    if len(used) == 2:
        whole, _, fraction = digits.rpartition(last)
        group = "," if last == "." else "."
        if not _GROUPED[group].fullmatch(whole):
            raise Invalid("value.not_a_number", text=text)
        return f"{whole.replace(group, '')}.{fraction}"
    as_thousands, as_decimal = digits.replace(last, ""), digits.replace(last, ".")
    if not _GROUPED[last].fullmatch(digits):
        if digits.count(last) > 1:
            raise Invalid("value.not_a_number", text=text)
        return as_decimal
    if digits.count(last) > 1:
        return as_thousands
    if mark in ("point", "comma"):
        return as_decimal if (last == ".") == (mark == "point") else as_thousands
    if last == "." and mark == UNSTATED:
        return as_decimal
    raise Invalid("value.ambiguous", text=text, large=as_thousands, small=as_decimal.rstrip("0").rstrip("."))


def _split(text: str, mark: str) -> tuple[float, float, str]:
    """The number, the worth of its last digit, and the rest."""
    found = _QUANTITY.fullmatch(text.translate(_GLYPHS).strip()) if len(text) <= 80 else None
    if found is None:
        raise Invalid("value.not_a_number", text=clip(text))
    sign = -1 if found["sign"] == "-" else 1
    if found["over"]:
        over, under = int(found["over"]), int(found["under"])
        if not 0 < over < under:  # `11/2 in` is a slip for 1 1/2, and never five and a half
            raise Invalid("value.not_a_number", text=text)
        return sign * (int(found["whole"] or 0) + over / under), 0.0, found["unit"]
    digits = _plain(found["digits"], mark, text)
    power = int(found["power"] or 0)
    if abs(power) > 30:
        raise Invalid("value.out_of_range", text=text)
    return sign * float(f"{digits}e{power}"), 10.0 ** (power - len(digits.partition(".")[2])), found["unit"]


@lru_cache(maxsize=2048)
def parse(text: str, kind: Kind | None = None, mark: str = UNSTATED) -> Quantity:
    """Read a quantity of the given kind, or of whatever kind its unit says."""
    figure, last_digit, spelling = _split(text.removeprefix("$") if kind == kinds.MONEY else text, mark)
    unit = table.find(spelling)
    if kind is None:
        if unit is None:
            raise Invalid("value.unknown_unit", unit=spelling)
        kind = kinds.PERCENT if spelling == "%" else kinds.usual(unit.dimension)
    wanted = {"kind": Message(f"kind.{kind.name}"), "units": list(dict.fromkeys(filter(None, (kind.si, kind.us))))}
    if not spelling and any(kind.dimension):
        raise Invalid("value.no_unit", text=text, example=f"{text} {kind.si}")
    factor = kinds.water_column(unit.dimension, kind) if unit else 1.0
    if unit is None or (unit.dimension != kind.dimension and factor == 1):
        raise Invalid("value.wrong_unit" if kind.si else "value.plain_number", text=text, unit=spelling, **wanted)
    if spelling.lower().replace(".", "") == ("psig" if kind == kinds.ABSOLUTE else "psia"):
        raise Invalid("value.wrong_unit", text=text, unit=spelling, **wanted)
    value = (figure * unit.factor + unit.offset) * factor
    if abs(value) > LARGEST * kinds.unit(kind.base).factor or (figure and not unit.offset and abs(value) < SMALLEST):
        raise Invalid("value.out_of_range", text=text)
    return Quantity(value + 0.0, kind, spelling, last_digit * unit.factor * factor)


def _scalars(node: Any) -> Iterator[str]:
    if isinstance(node, str):
        yield node
    elif node:
        for child in node.values() if isinstance(node, dict) else node:
            yield from _scalars(child)


def decimal_mark(stated: Any, numbers: Any) -> str:
    """How to read a file's numbers, from its `decimal_mark` or else from the part of it that holds them."""
    if isinstance(stated, str) and stated.lower() in ("point", "comma"):
        return stated.lower()
    for text in _scalars(numbers):
        if "," in text and re.match(r"[-+−]?[\d. ]*,\d+(?![\d.,])", text) and not re.match(r"[\d,]*,\d+,", text):
            try:
                parse(text)
            except Invalid:
                continue
            return COMMAS_SEEN
    return UNSTATED
