"""What engineers write around a number: a symbol or a word before it, and brackets, a datum or a remark after."""

import re
from typing import NamedTuple

from pumpcheck.language.messages import unaccented
from pumpcheck.units import kinds
from pumpcheck.units.kinds import Kind

_NUMBER_AHEAD = r"[ .:=]*(?=[-+−–±]? ?[.,]?[\d½¼¾])"
_SYMBOL = re.compile(r"[^\W\d][\w .´'/-]{0,24}? *[=:≈] *")
_ABOUT = re.compile(r"(?:[≈~]|ap+rox(?:imadamente|imately)?\.?|about|unos|ca\.) *", re.IGNORECASE)
# Words that belong to one kind of quantity, and the unit that each implies where none is written.
_PREFIXES = [
    (rf"(?i)(?:{words}){_NUMBER_AHEAD}", of_kinds, unit)
    for words, of_kinds, unit in (
        (r"[øØ⌀φϕΦ]|di[aá]m(?:etro|eter)?|dia|d\.?i|i\.?d", ("length",), ""),
        (r"dn", ("length",), "mm"),
        (r"nps", ("length",), "in"),
        (r"pn", ("pressure",), "bar"),
        (
            r"n\.?[pt]\.?[tn]|n\.?a\.?m\.?[eo]|el(?:ev(?:aci[oó]n|ation)?)?|cota|nivel|niv|rl|inv(?:ert)?|n",
            ("level",),
            "",
        ),
    )
]
_AFTER_A_LEVEL = (
    r"a?msl|asl|aod|od|pd|ahd|n[ag]vd ?\d*|s\.? ?n\.? ?m\.?(?: ?m\.?)?|"
    r"(?:sobre el|del) nivel (?:medio )?del mar|above (?:mean )?sea level"
)
_OF_WATER = (
    r"-?(?:de )?(?:col(?:umna|\.)? (?:de )?)?(?:agua|h2o|h₂o)|of (?:water|head)(?: column)?|w\.?[cg]\.?|"
    r"c\.? ?(?:de |d\.?)?a\.?|head|tdh|cdt"
)
_TRAILERS = {
    "level": _AFTER_A_LEVEL,
    "length": (
        rf"{_AFTER_A_LEVEL}|[øØ⌀]|(?:de )?di[aá]m(?:etro|eter|\.)?|dia\.?|i\.?d\.?|int(?:erior|\.)?|"
        r"de (?:largo|longitud)|long|lineal(?:es)?|(?<=^m)\.?l\.?"
    ),
    "head": _OF_WATER,
    "pressure": rf"{_OF_WATER}|man(?:om[eé]tric[oa]s?|\.)?|gauge|gage|g",
    "absolute_pressure": rf"{_OF_WATER}|abs(?:olut[oae]s?|\.)?",
    "voltage": r"a\.?c\.?|c\.?a\.?",
}
_ANY_TRAILER = (
    r"ap+rox(?:imadamente|imately)?\.?|c/u|cada un[oa]|por (?:bomba|equipo|unidad)|each|ea\.?|per (?:pump|unit)"
)


class Phrase(NamedTuple):
    figure: str  # the number, and all that follows it but a remark
    implied_unit: str = ""
    remark: str = ""  # what stood in brackets at the end


def bare(text: str, kind: Kind | None) -> Phrase:
    """`Q = 60 L/s (each)` is `60 L/s`, with the remark `each`."""
    implied = ""
    for prefix, of_kinds, unit in _PREFIXES:  # before the symbols, so that `DN: 80` keeps its unit
        if kind and kind.name in of_kinds and (found := re.match(prefix, text)):
            text, implied = text[found.end() :], unit or implied
    for pattern in (_SYMBOL, _ABOUT):
        if found := pattern.match(text):
            again = bare(text[found.end() :], kind)
            return again._replace(implied_unit=again.implied_unit or implied)
    text = re.sub(r"^± *(?=0[.,]?0* *[^\d.,]|0[.,]?0*$)", "", text)  # the datum itself
    if found := re.fullmatch(r"(.*[^\s/])\s*[(\[]([^()\[\]]*)[)\]]", text, re.DOTALL):
        return Phrase(found[1], implied, found[2].strip())
    return Phrase(text, implied)


def without_trailer(spelling: str, kind: Kind) -> str | None:
    """A unit with its datum or its fluid taken off, as `ft` of `ft MSL`; None if it has none."""
    own = _TRAILERS.get(kind.name)
    found = re.fullmatch(rf"(.*?)[ ,]*(?:{own + '|' if own else ''}{_ANY_TRAILER})", spelling, re.IGNORECASE)
    return found[1] if found else None


def chainage(text: str) -> str:
    """`12+450 m` is 12450 m, and a station of `12+50 ft` is 1250 ft."""
    if found := re.fullmatch(r"(km?|pk)?[ .]*(\d{1,3})\+(\d{3})([.,]\d+)? *(m\.?|)", text, re.IGNORECASE):
        return f"{found[2]}{found[3]}{found[4] or ''} {'m' if found[1] or found[5] else ''}"
    found = re.fullmatch(r"(?:sta[ .]*)?(\d{1,4})\+(\d{2})([.,]\d+)? *(ft|feet|pies|')", text, re.IGNORECASE)
    return f"{found[1]}{found[2]}{found[3] or ''} ft" if found else text


def clock_time(text: str) -> str:
    """`1:07:05` is 1 h 7 min 5 s. With two parts, it takes a unit to say which they are."""
    if found := re.fullmatch(r"(\d+):([0-5]\d):([0-5]\d)(?: *h\w*)?", text):
        return f"{found[1]} h {found[2]} min {found[3]} s"
    if found := re.fullmatch(r"(\d+):([0-5]\d) *(h|min)[a-z]*\.?", text):
        return f"{found[1]} h {found[2]} min" if found[3] == "h" else f"{found[1]} min {found[2]} s"
    return text


def alternatives(text: str, kind: Kind) -> list[str]:
    """The values of `230/460 V` or `10 a 12 m`, which gives several and not one; empty for a single value."""
    number = r"\d+(?:[.,]\d+)?"
    found = re.fullmatch(rf"({number}(?: *(?:/|-|–| a | to | o | or ) *{number})+) *([^\d]*\d?[^\d]*)", text)
    if not found or not any(kind.dimension):
        return []
    figures, unit = re.findall(number, found[1]), found[2]
    if fraction := re.fullmatch(r"(?:\d+-)?(\d+)/(\d+)", found[1]):
        usual = (
            (2, 3, 4, 8, 16, 32, 64) if unaccented(unit)[:1] in ('"', "”", "″", "i", "p", "h", "c") else (2, 3, 4, 8)
        )
        if int(fraction[2]) in (0, *usual) and kind != kinds.VOLTAGE and int(fraction[1]) < 64:
            return []
    return [f"{figure} {unit}" for figure in figures] if unit else []
