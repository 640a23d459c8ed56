"""The number that a value begins with: decimal or fraction, with any power of ten, under either decimal mark."""

import re
from typing import NamedTuple

from pumpcheck.language.messages import Invalid, clip

# How to take `1,200` and `5.250`: as the file says (`point`, `comma`), or by what else it holds.
UNSTATED, COMMAS_SEEN = "unstated", "commas_seen"

_VULGAR = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_GLYPHS = str.maketrans({"−": "-", "–": "-", "⁄": "/"} | {glyph: f" {text}" for glyph, text in _VULGAR.items()})
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_FIGURE = re.compile(
    r"(?P<sign>[-+]?) *(?:(?:(?P<whole>\d+)(?: +|-))?(?P<over>\d+)/(?P<under>\d+)"
    r"|(?P<digits>\d{1,3}(?: \d{3})+(?![\d/])(?:[.,]\d+)?|[.,]?\d[\d.,]*)"
    r"(?:(?:[eE]| *[xX×*·] *10 *(?:\^|\*\*|[eE]|(?=[-+]))\(?)(?P<power>[-+]?\d{1,3})\)?|"
    r" *[xX×*·] *10(?P<raised>[⁻⁺]?[⁰¹²³⁴-⁹]{1,2}))?)"
    r"\s*(?P<rest>.*)",
    re.ASCII | re.DOTALL,
)
_GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(?:\{mark}\d{{3}})+") for mark in ".,"}


class Figure(NamedTuple):
    value: float
    last_digit: float  # the worth of one in the last typed place
    rest: str  # what follows it
    may_be_thousands: bool = False  # as `8.640` may, where the file does not say which mark it uses


def _plain(digits: str, mark: str, text: str, sign: str) -> str:
    """The digits with a decimal point and no thousands mark."""
    digits = digits.replace(" ", "")
    used = [each for each in ".," if each in digits]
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
    raise Invalid(
        "value.ambiguous",
        text=text,
        large=sign + as_thousands,
        small=sign + unmistakable(as_decimal.rstrip("0").rstrip(".")),
    )


def unmistakable(figure: str) -> str:
    """A figure that reads back as itself: `1.125` might be a thousand times more, and `1.1250` cannot."""
    return f"{figure}0" if re.fullmatch(r"-?[1-9]\d{0,2}[.,]\d{3}", figure) else figure


def read(text: str, mark: str, typed: str) -> Figure:
    """`typed` is the whole value, for messages."""
    if (found := _FIGURE.fullmatch(text.translate(_GLYPHS).strip())) is None:
        raise Invalid("value.not_a_number", text=clip(typed))
    sign = -1 if found["sign"] == "-" else 1
    if found["over"]:
        over, under = int(found["over"]), int(found["under"])
        if not 0 < over < under:  # `11/2 in` is a slip for 1 1/2, and never five and a half
            raise Invalid("value.not_a_number", text=typed)
        return Figure(sign * (int(found["whole"] or 0) + over / under), 0.0, found["rest"])
    digits = _plain(found["digits"], mark, typed, "-" if sign < 0 else "")
    exponent = found["power"] or (found["raised"] or "").translate(_RAISED)
    if abs(power := int(exponent or 0)) > 30:
        raise Invalid("value.out_of_range", text=typed)
    grouped = mark == UNSTATED and not exponent and "." in digits and bool(_GROUPED["."].fullmatch(found["digits"]))
    return Figure(
        sign * float(f"{digits}e{power}"), 10.0 ** (power - len(digits.partition(".")[2])), found["rest"], grouped
    )
