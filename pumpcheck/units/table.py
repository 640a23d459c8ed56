"""The closed table of units, in the spellings that engineers type. A unit may be one of them over another."""

import re
from functools import lru_cache
from typing import NamedTuple

from pumpcheck.language.messages import unaccented

Dimension = tuple[int, ...]  # powers of: metre, kilogram, second, ampere, degree Celsius, angle, volt-ampere


def _dimension(
    m: int = 0, kg: int = 0, s: int = 0, a: int = 0, c: int = 0, turn: int = 0, va: int = 0, hz: int = 0
) -> Dimension:
    """Volt-amperes and hertz stand apart, so that neither is ever taken for a power or a speed."""
    return (m, kg, s, a, c, turn, va, hz)


def product(first: Dimension, second: Dimension, power: int = 1) -> Dimension:
    return tuple(a + power * b for a, b in zip(first, second, strict=True))


class Unit(NamedTuple):
    factor: float
    dimension: Dimension
    offset: float = 0.0


FOOT, INCH, GALLON, DAY = 0.3048, 0.0254, 0.003785411784, 86400.0
KILOGRAM_FORCE, POUND_FORCE = 9.80665, 4.4482216152605
METRE_OF_WATER = 9806.65  # Pa: the conventional one, of water at 1000 kg/m3

_TABLE: dict[Dimension, dict[str, float]] = {
    _dimension(): {
        "% percent porciento": 0.01,
        "starts start arranques arranque arr partidas cycles ciclos veces times": 1,
    },
    _dimension(m=1): {
        "m mt mts metro metros meter meters metre metres mca mh2o msnm snm masl": 1,
        "cm cms centimetro centimetros centimeters centimetres": 0.01,
        "mm milimetro milimetros millimeters millimetres": 0.001,
        "km kms kilometro kilometros kilometers kilometres": 1000,
        "in inch inches pulg plg pul pulgada pulgadas \" ''": INCH,
        "ft foot feet pie pies ' fth2o lf": FOOT,
        "mi mile miles": 5280 * FOOT,
        "100m": 100,
        "100ft 100pies": 100 * FOOT,
    },
    _dimension(m=2): {
        "m2 mt2 mts2 sqm": 1,
        "cm2": 1e-4,
        "mm2": 1e-6,
        "km2": 1e6,
        "ha has hectarea hectareas hectare hectares": 1e4,
        "ft2 sf sqft pie2 pies2": FOOT**2,
        "in2 pulg2 pul2 plg2": INCH**2,
        "ac acre acres": 43560 * FOOT**2,
    },
    _dimension(m=3): {
        "m3 mt3 mts3 cum": 1,
        "l lt lts litro litros liter liters litre litres": 0.001,
        "gal usgal gals galon galones gallon gallons": GALLON,
        "ft3 cf cuft pie3 pies3": FOOT**3,
    },
    _dimension(s=1): {
        "s sg secs segs sec seg segundo segundos second seconds": 1,
        "min mins minuto minutos minute minutes": 60,
        "h hs hr hrs hora horas hour hours": 3600,
        "d day days dia dias": DAY,
        "month months mes meses": 365.25 * DAY / 12,
        "yr yrs year years ano anos": 365.25 * DAY,
    },
    _dimension(m=3, s=-1): {
        "lps": 0.001,
        "lpm": 0.001 / 60,
        "lph": 0.001 / 3600,
        "lpd lpcd lppd lphd lhd": 0.001 / DAY,
        "mld": 1000 / DAY,
        "gpm usgpm": GALLON / 60,
        "gph": GALLON / 3600,
        "gpd gpcd gppd": GALLON / DAY,
        "mgd": 1e6 * GALLON / DAY,
        "cfs cusec cusecs": FOOT**3,
        "cmh mch": 1 / 3600,
        "cmd": 1 / DAY,
        "cumec cumecs mcs": 1,
        "igpm": 0.00454609 / 60,
    },
    _dimension(m=1, s=-1): {"fps": FOOT, "mps": 1},
    _dimension(m=2, s=-1): {"cst": 1e-6},
    _dimension(m=1, kg=1, s=-2): {"n": 1, "kn": 1000, "kg kgs kgf": KILOGRAM_FORCE, "lb lbs lbf": POUND_FORCE},
    _dimension(m=-1, kg=1, s=-2): {
        "pa": 1,
        "hpa mbar": 100,
        "kpa": 1e3,
        "mpa": 1e6,
        "gpa": 1e9,
        "bar bares bars barg bara": 1e5,
        "atm": 101325,
        "mmhg": 133.322387415,
        "inhg": 3386.38864034,
        "psi psig psia": POUND_FORCE / INCH**2,
        "ksi": 1000 * POUND_FORCE / INCH**2,
    },
    _dimension(m=2, kg=1, s=-3): {
        "w": 1,
        "kw kilowatts kilovatios": 1e3,
        "mw": 1e6,
        "hp bhp horsepower": 745.7,
        "cv": 735.5,
    },
    _dimension(m=2, kg=1, s=-2): {"j": 1, "kwh kw-h kwhr kw-hr": 3.6e6, "mwh": 3.6e9},
    _dimension(a=1): {"a amp amps ampere amperes amperios": 1},
    _dimension(m=2, kg=1, s=-3, a=-1): {"v vac vca volt volts voltios": 1, "kv": 1000},
    _dimension(va=1): {"va": 1, "kva": 1e3, "mva": 1e6},
    _dimension(hz=1): {"hz hertz hercios cps": 1},
    _dimension(m=-2, kg=1, s=-2): {"pcf": POUND_FORCE / FOOT**3, "t/m3 ton/m3 tf/m3": 1000 * KILOGRAM_FORCE},
    _dimension(turn=1): {"° deg degree degrees grado grados": 1},
    _dimension(turn=1, s=-1): {"rpm": 1},
}
_UNITS = {
    spelling: Unit(factor, dimension)
    for dimension, rows in _TABLE.items()
    for spellings, factor in rows.items()
    for spelling in spellings.split()
}
_UNITS[""] = _UNITS["1"] = Unit(1, _dimension())
_TEMPERATURES = {
    **dict.fromkeys(
        ("°c", "gradosc", "gradoscentigrados", "gradoscelsius", "c", "degc", "celsius"), Unit(1, _dimension(c=1))
    ),
    **dict.fromkeys(("°f", "f", "degf", "fahrenheit"), Unit(5 / 9, _dimension(c=1), -160 / 9)),
    "k": Unit(1, _dimension(c=1), -273.15),
}
_GLYPHS = str.maketrans(
    {"²": "2", "³": "3", "º": "°", "˚": "°", "”": '"', "“": '"', "″": '"', "’": "'", "′": "'", "´": "'", "ℓ": "l"}
    | dict.fromkeys(" .^()[]", "")
    | {"℃": "°c", "℉": "°f", "⁻": "-", "¹": "1", "₂": "2", "·": "*", "∙": "*", "⋅": "*"}
)
_PERSON = r"habitantes?|hab|personas?|pers(?:on)?|capita|cap|head|inhabitant"
_MILLI_OR_MEGA = ("mW", "mPa", "mVA", "mWh")  # as typed these are a thousandth, and nobody means that


def _raised(length: str, power: str) -> str:
    symbol = next((each for each in ("m", "cm", "mm", "km", "ft", "in") if _UNITS[each] == _UNITS.get(length)), length)
    return symbol + ("3" if power in ("cubic", "cu") else "2")


def _in_symbols(spelling: str) -> str:
    """`metros cúbicos por hora` is `metros3/hora`, `L/hab-día` is `l/hab/dia`, and `m3 s-1` is `m3/s`."""
    text = unaccented(spelling).replace("⁻¹", "-1").replace("por ciento", "%").replace("per cent", "%")
    text = re.sub(r"^lin(?:ea[lr]|\.)? ", "", text)
    text = re.sub(r"(?:^| )(?:por|per|al|a la|an|a|cada|x) ", "/", text)
    text = re.sub(r"[ ·*.]?([a-z]+) ?\^?-1\b", r"/\1", text)
    text = re.sub(r"\b(cubic|cu|square|sq)\.? ([a-z]+)", lambda found: _raised(found[2], found[1]), text)
    text = re.sub(r"([a-z]+) (cubic|cuadrad)[oa]s?", lambda found: _raised(found[1], found[2]), text)
    return re.sub(rf"({_PERSON})\.? *(?:[-*·.]| y | )(?=d)", r"\1/", text)


def is_per_person(spelling: str) -> bool:
    return bool(re.search(rf"/\(?(?:{_PERSON})\b", _in_symbols(spelling)))


def _found(spelling: str) -> Unit | None:
    plain = unaccented(spelling.translate(_GLYPHS)).replace("*", "")
    if plain in _TEMPERATURES:
        return _TEMPERATURES[plain]
    parts = [_UNITS.get(part) for part in plain.split("/") if not re.fullmatch(_PERSON, part)]
    if len(parts) == 2 and parts[0] and parts[1] and not plain.endswith("/"):
        return Unit(parts[0].factor / parts[1].factor, product(parts[0].dimension, parts[1].dimension, -1))
    return parts[0] if len(parts) == 1 else None


@lru_cache(maxsize=512)
def find(spelling: str) -> Unit | None:
    """The unit that a spelling stands for, whatever its case, dots, spaces and superscripts, in symbols or in words."""
    if spelling in _MILLI_OR_MEGA:
        return None
    return _found(spelling) or _found(_in_symbols(spelling))
