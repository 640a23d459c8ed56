import pint
import pytest

from pumpcheck.language.messages import Invalid
from pumpcheck.units import kinds as k
from pumpcheck.units.quantities import parse

Q = pint.UnitRegistry().Quantity
SPELLINGS = {
    k.FLOW: {
        "L/s": ["lps", "l.p.s.", "lt/seg", "LPS", "l/s"],
        "m^3/s": ["m3/seg", "m³/s", "M3/S"],
        "m^3/h": ["m³/h"],
        "gallon/min": ["gpm", "G.P.M."],
        "megagallon/day": ["MGD"],
        "ft^3/s": ["cfs"],
        "L/day": ["L/day", "lts/hab/día"],
    },
    k.LENGTH: {
        "m": ["Mts.", "msnm", "m.s.n.m."],
        "inch": ["pulg", '"', "”", "″", "in"],
        "ft": ["pies", "'"],
        "mile": ["mi"],
    },
    k.HEAD: {"m": ["mca", "m.c.a."]},
    k.AREA: {"hectare": ["ha"], "ft^2": ["ft²"]},
    k.VOLUME: {"gallon": ["gal"], "m^3": ["m³", "m^3"]},
    k.PRESSURE: {"psi": ["psi", "psig", "lb/pulg2"], "kgf/cm^2": ["kg/cm2", "Kg/cm²"], "bar": ["bar"], "mH2O": ["mca"]},
    k.POWER: {"hp": ["HP", "H.P."], "metric_horsepower": ["CV"], "kW": ["kW", "KW"]},
    k.FORCE: {"lbf": ["lb"], "kgf": ["kg"]},
    k.TIME: {"year": ["years", "años"], "min": ["min", "minutos"]},
    k.VELOCITY: {"ft/s": ["ft/s", "fps"], "mm/h": ["mm/h"]},
}


@pytest.mark.parametrize(
    ("kind", "name", "spelling"),
    [(kind, n, s) for kind, names in SPELLINGS.items() for n, each in names.items() for s in each],
)
def test_units_against_pint(kind, name, spelling):
    assert parse(f"7 {spelling}", kind).value == pytest.approx(Q(7, name).to_base_units().magnitude, rel=3e-6)


@pytest.mark.parametrize(
    ("text", "mark", "metres"),
    [
        ("3,4 m", "unstated", 3.4),
        ("0,0805 m", "unstated", 0.0805),
        ("0,805 m", "unstated", 0.805),
        ("5.250 m", "unstated", 5.25),
        ("5.250 m", "comma", 5250),
        ("1,200 m", "point", 1200),
        ("1,200 m", "comma", 1.2),
        ("1.234,5 m", "unstated", 1234.5),
        ("1,234.5 m", "unstated", 1234.5),
        ("5 250 m", "unstated", 5250),
        ("2 1/2 in", "unstated", 0.0635),
        ("2½ in", "unstated", 0.0635),
        ("−3 m", "unstated", -3),
    ],
)
def test_numbers(text, mark, metres):
    assert parse(text, k.LENGTH, mark).value == pytest.approx(metres)


@pytest.mark.parametrize(
    "text", ["1,200 m", "12", "nan m", "inf m", "1e999 m", "3 L/s", "11/2 in", "1/0 in", "3..4 m", "m", "3-4 m"]
)
def test_what_is_doubtful_is_refused(text):
    with pytest.raises(Invalid):
        parse(text, k.LENGTH)


def test_heads_pressures_and_temperatures():
    assert parse("1 kg/cm2", k.HEAD).value == pytest.approx(10)
    assert parse("68 °F", k.TEMPERATURE).value == pytest.approx(20)
    with pytest.raises(Invalid):
        parse("30 psia", k.PRESSURE)
