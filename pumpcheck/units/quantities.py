"""Numbers with units, as people write them on both sides of the decimal comma."""

import math
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from pumpcheck.language.messages import Invalid, Message, clip
from pumpcheck.language.numbers import number
from pumpcheck.units import figures, kinds, phrases, table
from pumpcheck.units.doubt import Doubt
from pumpcheck.units.figures import COMMAS_SEEN, UNSTATED, Figure
from pumpcheck.units.kinds import Kind
from pumpcheck.units.phrases import Phrase
from pumpcheck.units.table import Unit

LARGEST, SMALLEST = 1e13, 1e-12  # past these, no value of any kind describes a real station

_LONGEST = 120
# As most values are. With three decimals, the point could be a thousands mark.
_PLAIN = re.compile(r"(?P<number>-?[0-9]+(?:\.(?![0-9]{3}\b)(?P<decimals>[0-9]+))?)(?: (?P<unit>[a-zA-Z%/]+))?")


class Quantity(NamedTuple):
    value: float
    kind: Kind
    unit: str  # as typed
    last_digit: float  # the worth of one in the last typed place
    may_be_thousands: bool = False  # as `8.640 m3/día` may


def _unit(spelling: str, kind: Kind | None) -> tuple[str, Unit | None]:
    """A unit as it was typed, or as it stands once its datum or its fluid is taken off."""
    unit = table.find(spelling)
    if kind is None or (unit and _fits(unit, kind)):
        return spelling, unit
    if kind == kinds.SPEED and re.fullmatch(
        r"(?:1|rev\w*|r|vueltas) *(?:/|por|per) *min\w*|/min|min *\^?(?:-1|⁻¹)", spelling, re.IGNORECASE
    ):
        return "rpm", table.find("rpm")
    if kind == kinds.DAILY and unit and unit.dimension == kinds.VOLUME.dimension and table.is_per_person(spelling):
        return _unit(f"{spelling}/d", kind)  # a supply is by the day, said or not
    shorter = phrases.without_trailer(spelling, kind)
    return (spelling, unit) if shorter is None else _unit(shorter, kind)


def _fits(unit: Unit, kind: Kind) -> bool:
    return unit.dimension == kind.dimension or kinds.water_column(unit.dimension, kind) != 1


def _simple(figure: Figure, spelling: str, kind: Kind | None, text: str) -> Quantity:
    spelling, unit = _unit(spelling, kind)
    if kind is None:
        if unit is None:
            raise Invalid("value.unknown_unit", unit=spelling)
        kind = kinds.PERCENT if spelling == "%" else kinds.usual(unit.dimension)
    if not spelling and any(kind.dimension):
        raise Invalid("value.no_unit", text=text, units=list(dict.fromkeys((kind.si, kind.us))))
    on_the_wrong_scale = spelling.lower().replace(".", "") in (
        ("psig", "barg") if kind == kinds.ABSOLUTE else ("psia", "bara")
    )
    if unit is None or not _fits(unit, kind) or on_the_wrong_scale:
        wanted = {"kind": Message(f"kind.{kind.name}"), "units": list(dict.fromkeys(filter(None, (kind.si, kind.us))))}
        raise Invalid("value.wrong_unit" if kind.si else "value.plain_number", text=text, unit=spelling, **wanted)
    factor = kinds.water_column(unit.dimension, kind)
    value = (figure.value * unit.factor + unit.offset) * factor
    if abs(value) > LARGEST * kinds.unit(kind.base).factor or (
        figure.value and not unit.offset and abs(value) < SMALLEST
    ):
        raise Invalid("value.out_of_range", text=text)
    return Quantity(value + 0.0, kind, spelling, figure.last_digit * unit.factor * factor, figure.may_be_thousands)


def _summed(figure: Figure, kind: Kind | None, mark: str, text: str) -> Quantity:
    """One figure and its unit; or several of a length or a time, each under one of the unit before: `3 h 42 min`."""
    compound = kind and kind.dimension in (kinds.LENGTH.dimension, kinds.TIME.dimension)
    found = re.fullmatch(r"([^\W\d]+\.?|['’′´])(?: *-| y| and|,)? *(\d.*\D)", figure.rest) if compound else None
    if not found or _unit(figure.rest, kind)[1] or not table.find(found[1]):
        return _simple(figure, figure.rest, kind, text)
    first, rest = _simple(figure, found[1], kind, text), _summed(figures.read(found[2], mark, text), kind, mark, text)
    whole_unit = kinds.unit(first.unit).factor
    if rest.value >= whole_unit or kinds.unit(rest.unit).factor >= whole_unit or figure.value % 1:
        raise Invalid("value.not_a_number", text=text)
    return first._replace(value=first.value + math.copysign(rest.value, figure.value), last_digit=rest.last_digit)


def _changes_the_value(remark: str, quantity: Quantity) -> bool:
    """By a share added, another gallon, another datum, or a second figure of the same kind among its words."""
    words = r"^[+±-] *\d|\bimp(?:erial\w*|\.|\b)|\buk\b"
    if quantity.kind == kinds.LEVEL:
        words += r"|terreno|suelo|profund|\bbajo\b|ground|grade|below|depth|deep"
    units = (table.find(found) for found in re.findall(r"\d *([^\s\d,;][^\s,;]*)", remark))
    is_bore = quantity.kind == kinds.BORE  # its wall or its other name may follow
    rival = not is_bore and any(unit and unit.dimension == quantity.kind.dimension for unit in units)
    return bool(re.search(words, remark, re.IGNORECASE)) or rival


def _check_remark(quantity: Quantity, phrase: Phrase, mark: str, text: str) -> None:
    """A remark may give the same value in other units. It may not give another, nor multiply it."""
    if re.fullmatch(r"[x×*] *\d+|\d+ *[x×*].*|neg\w*|-", phrase.remark, re.IGNORECASE):
        raise Invalid("value.remark", text=text, remark=phrase.remark)
    try:
        other = parse(phrase.remark, quantity.kind, mark)
    except Invalid:
        if _changes_the_value(phrase.remark, quantity):
            raise Invalid("value.remark", text=text, remark=phrase.remark) from None
        return
    named_alike = quantity.kind == kinds.BORE and math.isclose(other.value, quantity.value, rel_tol=0.1)  # 110 mm (4")
    agree = abs(other.value - quantity.value) <= max(0.03 * abs(quantity.value), other.last_digit / 2)
    if other.unit and not agree and not named_alike:
        raise Doubt(text, [phrase.figure, phrase.remark], by_the_mark=False)


def _without_notation(text: str, kind: Kind) -> str:
    if kind.dimension == kinds.TIME.dimension:
        return phrases.clock_time(text)
    if kind == kinds.VOLTAGE:
        return re.sub(
            r"^3 *[x×~] *|[ ,]*\(?(?:3 *(?:ph\w*|fases|f|[øφ~])|trif[aá]sic[oa])\)?$", "", text, flags=re.IGNORECASE
        )
    return phrases.chainage(text) if kind == kinds.LENGTH else text.removeprefix("$") if kind == kinds.MONEY else text


@lru_cache(maxsize=2048)
def parse(text: str, kind: Kind | None = None, mark: str = UNSTATED) -> Quantity:
    """Read a quantity of the given kind, or of whatever kind its unit says."""
    if len(text) > _LONGEST:
        raise Invalid("value.not_a_number", text=clip(text))
    if plain := _PLAIN.fullmatch(text):
        figure = Figure(float(plain["number"]), 10.0 ** -len(plain["decimals"] or ""), "")
        return _simple(figure, plain["unit"] or "", kind, text)
    phrase = phrases.bare(text.strip(), kind)
    written = _without_notation(phrase.figure, kind) if kind else phrase.figure
    if kind and (several := phrases.alternatives(written, kind)):
        for each in several:
            parse(each, kind, mark)
        raise Doubt(text, several, by_the_mark=False)
    figure = figures.read(written, mark, text)
    if not figure.rest and phrase.remark and _unit(phrase.remark, kind)[1]:
        return _simple(figure, phrase.remark, kind, text)
    quantity = _summed(figure._replace(rest=figure.rest or phrase.implied_unit), kind, mark, text)
    if phrase.remark:
        _check_remark(quantity, phrase, mark, text)
    return quantity


def both_readings(quantity: Quantity) -> list[str]:
    """A figure that may be in thousands, written both ways so that neither can be mistaken."""
    small = quantity.kind.express(quantity.value, quantity.unit)
    return [f"{figure} {quantity.unit}" for figure in (f"{1000 * small:.0f}", figures.unmistakable(number(small, 7)))]


def _scalars(node: Any) -> Iterator[str]:
    if isinstance(node, str):
        yield node
    elif node:
        for child in node.values() if isinstance(node, dict) else node:
            yield from _scalars(child)


def decimal_mark(stated: str | None, numbers: Any) -> str:
    """How to read a file's numbers, from its `decimal_mark` or else from the part of it that holds them."""
    if stated in ("point", "comma"):
        return str(stated)
    for text in _scalars(numbers):
        if "," in text and (found := re.fullmatch(r"(?:[^\d,]{0,8}[=+Øø])?([-+−]?[\d. ]*,\d+(?![\d.,])[^,]*)", text)):
            try:
                figures.read(found[1], UNSTATED, text)
            except Invalid:
                continue
            return COMMAS_SEEN
    return UNSTATED
