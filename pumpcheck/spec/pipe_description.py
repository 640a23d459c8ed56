"""Reads a pipe as a design names it: `PVC C900 DR18 6 in`, `PEAD 250 mm SDR 17`, `acero 2 1/2" cédula 40`."""

import re
from dataclasses import replace

from pumpcheck.hydraulics import pipe_tables as tables
from pumpcheck.hydraulics import sizes
from pumpcheck.language.messages import Invalid, clip, unaccented
from pumpcheck.reading.keys import Words
from pumpcheck.spec.pipe_series import NamedPipe, Series
from pumpcheck.units import figures, kinds, quantities
from pumpcheck.units.table import INCH, POUND_FORCE

_PSI, _BAR, _KG_CM2 = POUND_FORCE / INCH**2, 1e5, 98066.5
_MATERIALS = {
    "pvc": r"u?pvc(?:-?u\b)?",
    "pe": r"hdpe|pead|pad\b|pe-?hd|poly ?ethylene|polietileno|pe(?=\b|\d)",
    "ductile": r"ductile|ductil|dip?\b|hd\b|hfd\b|nodular",
    "steel": r"steel|acero|galvani[zs]|fo\.? ?go\b|f\.?g\b",
}
_OTHER_KINDS = (
    r"pvc-?[om]\b|cpvc|pe-?x|inox|stainless|\b(?:cobre|copper|ppr?|abs|alumin\w*|fundido|cast iron|grp|prfv)\b|"
    r"sewer|alcantarillado|sanitari|d[ -]?3034"  # gravity pipe has sizes of its own, and no rating
)
_MODULI = {"pvc": 400e3 * _PSI, "pe": 1.1e9, "ductile": 165e9, "steel": 207e9}
# The design stress of each grade of polyethylene.
_GRADES = {"100": 8e6, "80": 6.3e6, "63": 5e6, "4710": 1000 * _PSI, "3608": 800 * _PSI, "3408": 800 * _PSI}
_METRIC_RATIOS = (6, 7.4, 9, 11, 13.6, 17, 21, 26, 33, 41)
_NUMBER = r"(\d{1,4}(?:[.,]\d{1,2})?)(?![\d/])"
# As `250 x 14,8 mm`. In `160 mm x 6 m` or `160 x 6`, the second figure is the length of one pipe.
_SIZE_BY_WALL = (
    r"(?<![\d.,])(?P<size>\d{2,4}) *(?:mm)? *[x×] *"
    r"(?P<wall>\d{1,2}(?:[.,]\d|(?= *mm)))(?!\d| *m(?:ts?|etros?)?\b)(?: *mm)?"
)
_FILLER = r"astm|awwa|iso|ntp|nch|ntc|nmx|nom|une|din|en|api|ansi|asme"


class _Text:
    """A description, from which each part is taken as it is read."""

    def __init__(self, typed: str) -> None:
        self.typed, self.rest = typed, unaccented(typed)

    def take(self, pattern: str) -> str | None:
        found = re.search(rf"(?<![a-z])(?:{pattern})", self.rest)
        if found:
            self.rest = f"{self.rest[: found.start()]} {self.rest[found.end() :]}"
        return found and next(filter(None, found.groups()), found[0])

    def number(self, label: str) -> float | None:
        found = self.take(rf"(?:{label})[ .:=-]*{_NUMBER}")
        return float(found.replace(",", ".")) if found else None

    def refused(self, why: str, **values: object) -> Invalid:
        return Invalid(f"pipe.{why}", text=clip(self.typed), **values)


def _size(text: _Text) -> tuple[float | None, bool | None]:
    """The nominal size, and whether it is in inches."""
    in_inches = (
        r"(?<![\d.,/])((?:\d+[ -])?\d+/\d+|\d* ?[½¼¾]|\d+(?:[.,]\d+)?)[ -]*(?:inch(?:es)?|in\b|pulg\w*|plg|\"|''|[”″])"
    )
    metric = text.take(rf"(?:dn|de|d|ø)?[ =]*(?<![\d.,]){_NUMBER} *mm") or text.take(
        rf"dn[ .:=-]*{_NUMBER}(?! *(?:in|pulg|\"))"
    )
    inches = text.take(rf"(?:dn|ø)?[ =]*{in_inches}") or text.take(rf"nps *{_NUMBER}")
    if metric and inches:  # as `110 mm (4")` or `8" (200 mm)`: the other one is in brackets, or is no size that is made
        is_aside = re.search(rf"[(\[][^)\]]*{re.escape(metric)} *mm", text.typed, re.IGNORECASE)
        metric = metric if not is_aside and float(metric.replace(",", ".")) in tables.METRIC_SIZES else None
    if metric is None and inches is None:
        metric = text.take(r"ø? *(?<![\d.,])(\d{2,4})(?![\d.,])")
        if metric and float(metric) not in tables.METRIC_SIZES[5:]:  # a smaller one might be in inches
            raise text.refused("no_unit", size=metric)
    if metric:
        return float(metric.replace(",", ".")), False
    return (figures.read(inches.strip(), figures.UNSTATED, inches).value, True) if inches else (None, None)


def _in_metres(table: dict[float, float]) -> dict[float, float]:
    return {size: figure * INCH for size, figure in table.items()}


def _by_table(
    name: str, outside: dict[float, float], walls: dict[float, float], material: str, rating: float | None
) -> Series:
    return Series(name, True, _in_metres(outside), _in_metres(walls).get, _MODULI[material], rating)


def _inch_plastic(
    name: str, outside: dict[float, float], ratio: float | None, material: str, rating: float | None
) -> Series:
    walls = {size: max(round(diameter / ratio, 3), 0.06) for size, diameter in outside.items()} if ratio else {}
    return _by_table(name, outside, walls, material, rating)


def _metric_plastic(name: str, ratio: float | None, material: str, rating: float | None) -> Series:
    least = 2.0 if material == "pe" else 1.5  # mm: the thinnest wall that is made

    def wall(size: float) -> float | None:
        return max(tables.metric_wall(size, ratio), least) / 1000 if ratio else None

    return Series(name, False, {size: size / 1000 for size in tables.METRIC_SIZES}, wall, _MODULI[material], rating)


class _Marks:
    """What a description says of its pipe, beside the material and the size."""

    def __init__(self, text: _Text) -> None:
        self.cast_iron_outside = bool(text.take(r"c[ -]?90[05]\b|c[ -]?90[05](?=dr)|dips|ciod"))
        self.grade = text.take(rf"pe[ -]?({'|'.join(_GRADES)})(?![\d.,]| *mm)")
        text.take(r"d[ -]?2241|d[ -]?1785|[fd][ -]?(?:714|2619|3035)|c[ -]?(?:151|90[16])|a[ -]?(?:53|106|36)\b|ips")
        while text.take(rf"(?:{_FILLER})[ -]*(?:iso[ -]*)?(?:\d[\d.:-]*\d(?![\d ]*mm))?\b"):
            pass
        self.ratio = text.number("sdr|rde|rd|dr")
        self.schedule = text.take(
            r"(?:sch(?:edule)?|ced(?:ula)?)[ .:-]*(\d{2,3})|(std|xs)\b|(standard) (?:weight|wall)"
        )
        self.bars = text.number("pn")
        self.pressure_class = text.number(r"clase|(?:pressure )?class|cl|pc|c")
        if self.ratio is not None and not 5 <= self.ratio <= 81:
            raise text.refused("odd_ratio")
        self.wall = None  # in mm
        if found := re.search(_SIZE_BY_WALL, text.rest):
            text.rest = text.rest.replace(found[0], f" {found['size']} mm ")
            self.wall = float(found["wall"].replace(",", "."))
            self.ratio = self.ratio or _ratio_with_wall(int(found["size"]), self.wall)


def _ratio_with_wall(size: float, wall: float) -> float | None:
    return max((each for each in _METRIC_RATIOS if abs(tables.metric_wall(size, each) - wall) < 0.05), default=None)


def _named(*parts: object) -> str:
    return " ".join(str(part) for part in parts if part)


def _scheduled(material: str, marks: _Marks, text: _Text) -> Series:
    schedule = {"standard": "STD"}.get(marks.schedule or "", (marks.schedule or "").upper())
    if schedule and schedule not in tables.SCHEDULES:
        raise text.refused("schedule", names=list(tables.SCHEDULES))
    name = _named(
        "PVC" if material == "pvc" else "steel", schedule and (f"Sch {schedule}" if schedule.isdigit() else schedule)
    )
    rating = marks.bars and marks.bars * _BAR
    return _by_table(name, tables.IRON_PIPE_SIZES, tables.SCHEDULES.get(schedule, {}), material, rating)


def _pvc(marks: _Marks, inches: bool) -> Series:
    ratio, stated = marks.ratio, marks.pressure_class
    rating = marks.bars and marks.bars * _BAR
    if inches and (marks.cast_iron_outside or ratio or not stated or stated > 25):
        by_ratio = ratio and 5 * round(tables.hoop_rating(2000, ratio) / 5) * _PSI
        ratings = [each for each in (rating, by_ratio, stated and stated > 25 and stated * _PSI) if each]
        outside = tables.CAST_IRON_SIZES if marks.cast_iron_outside else tables.IRON_PIPE_SIZES
        name = _named(
            "PVC", marks.cast_iron_outside and "C900", ratio and f"DR{ratio:g}", stated and f"class {stated:g}"
        )
        return _inch_plastic(name, outside, ratio, "pvc", min(ratings, default=None))
    if stated and 2 <= stated <= 25:  # a class such as C-10, in kg/cm2, of pipe designed for 100 kg/cm2
        name = f"PVC C-{stated:g}"
        if inches:  # the standards in inches differ by country, so only the class is settled
            return _inch_plastic(name, tables.IRON_PIPE_SIZES, None, "pvc", stated * _KG_CM2)
        return _metric_plastic(name, ratio or 200 / stated + 1, "pvc", stated * _KG_CM2)
    return _metric_plastic(
        _named("PVC", ratio and f"SDR {ratio:g}", marks.bars and f"PN {marks.bars:g}"), ratio, "pvc", rating
    )


def _polyethylene(marks: _Marks, inches: bool) -> Series:
    """The ratio settles the wall, and the class the rating. With the grade, either settles the other."""
    stress, ratio, rating = _GRADES.get(marks.grade or ""), marks.ratio, marks.bars and marks.bars * _BAR
    if stress and rating and not ratio and not inches:
        shares = {each: tables.hoop_rating(stress, each) / rating for each in _METRIC_RATIOS}
        ratio = min(shares, key=lambda each: abs(shares[each] - 1))
    if stress and ratio:
        by_ratio = tables.hoop_rating(stress, ratio)
        rating = rating if rating and rating <= 1.05 * by_ratio else by_ratio
    name = _named(
        f"PE{marks.grade or ''}",
        marks.cast_iron_outside and "DIPS",
        ratio and f"SDR {ratio:g}",
        marks.bars and f"PN {marks.bars:g}",
    )
    if not inches:
        return _metric_plastic(name, ratio, "pe", rating)
    return _inch_plastic(
        name, tables.CAST_IRON_SIZES if marks.cast_iron_outside else tables.IRON_PIPE_SIZES, ratio, "pe", rating
    )


def _ductile(marks: _Marks, inches: bool) -> Series:
    walls = tables.DUCTILE_WALLS.get(int(marks.pressure_class or 0)) if inches else None
    if walls and marks.pressure_class:
        return _by_table(
            f"ductile iron class {marks.pressure_class:g}",
            tables.CAST_IRON_SIZES,
            walls,
            "ductile",
            marks.pressure_class * _PSI,
        )
    return Series("ductile iron", inches, {}, lambda _: None, _MODULI["ductile"], marks.bars and marks.bars * _BAR)


def read_pipe(typed: str) -> NamedPipe:
    text = _Text(typed)
    marks = _Marks(text)
    named = [name for name, pattern in _MATERIALS.items() if re.search(rf"(?<![a-z])(?:{pattern})", unaccented(typed))]
    if len(named) > 1 or re.search(_OTHER_KINDS, re.sub(r"fundido (?=ductil|nodular)", "", unaccented(typed))):
        raise text.refused("material")
    material = named[0] if named else "pvc" if marks.cast_iron_outside else "steel" if marks.schedule else None
    if material is None:
        raise text.refused("material")
    if re.search(r"\b(?:i\.?d|d\.?i\.|int(?:erior|erno|ernal|\.)|inside)", text.rest):
        raise text.refused("inside")
    text.take(r"k-?\d{1,2}\b")
    pressure = text.take(r"(\d+(?:[.,]\d+)? *(?:psi|bar|kg/cm2))")
    size, inches = _size(text)
    if re.search(r"\d", text.rest):
        raise text.refused("unread", part=" ".join(re.findall(r"\S*\d\S*", text.rest)))
    if material == "steel" or (marks.schedule and material == "pvc"):
        series = _scheduled(material, marks, text)
        if inches is False and size:
            size = sizes.inches_of(size) or size
    else:
        by_inches = marks.cast_iron_outside or marks.grade in ("4710", "3608", "3408") if inches is None else inches
        series = {"pvc": _pvc, "pe": _polyethylene, "ductile": _ductile}[material](marks, by_inches)
    if size is not None and (
        size <= 0 or (series.outside and size not in series.outside) or (marks.cast_iron_outside and inches is False)
    ):
        raise text.refused("size")
    if marks.wall and abs(1000 * (NamedPipe(series, size, typed).wall or 0) - marks.wall) > 0.15:
        raise text.refused("wall")
    if pressure:  # the lower of the pressure written and the one that the series has
        written = quantities.parse(pressure, kinds.PRESSURE).value
        series = replace(series, rating=min(written, series.rating or written))
    return NamedPipe(series, size, typed)


class PipeDescription(Words):
    def __init__(self, en: str, es: str) -> None:
        super().__init__(en, es, longest=200)

    def _one(self, node: object, mark: str) -> NamedPipe:
        return read_pipe(super()._one(node, mark))
