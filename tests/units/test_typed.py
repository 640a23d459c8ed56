"""Values as engineers type them. Each must read as its plain spelling does, open as missing, or be refused."""

import json
from pathlib import Path

import jsonschema
import pytest
from hypothesis import given
from hypothesis import strategies as st

import pumpcheck
from pumpcheck.language.messages import Invalid
from pumpcheck.language.voice import Voice
from pumpcheck.spec.paths import value_at
from pumpcheck.spec.schema import schema
from pumpcheck.units import kinds
from pumpcheck.units.quantities import parse
from tests.helpers import ROOT, SMALL, changed, checked, data_of, finding, write

SOUND = data_of(ROOT / "tests" / "verdicts" / "cases" / "sound-station.pump.yaml")
ROWS = [line.split("\t") for line in (Path(__file__).parent / "typed.tsv").read_text("utf-8").splitlines()[1:]]
RELATIVES = """
inflow.max | 60 (lps) | 60 L/s
inflow.max | Qmáx: 60 l/s aprox. | 60 L/s
inflow.max | 216 metros cúbicos por hora | 60 L/s
inflow.max | 2 cubic feet per second | 2 cfs
inflow.max | 0,06 m³·s⁻¹ | 60 L/s
inflow.max | 60 L s-1 | 60 L/s
inflow.max | 951 gallons per minute | 951 gpm
inflow.max | 5184 m3 al día | 60 L/s
inflow.max | 60 L/s (216 m3/h) | 60 L/s
inflow.max | 60 L/s (año 2040) | 60 L/s
inflow.max | 60 L/s (90 L/s) | doubt
inflow.max | 50 a 60 L/s | doubt
inflow.max | 1.200 L/s | doubt
inflow.max | 1.250 m3/s | 1250 L/s
inflow.max | 30 L/s (x2) | refused
inflow.max | > 60 L/s | refused
inflow.population.supply | 200 L/(hab·día) | 200 L/d
inflow.population.supply | 200 litros por habitante por día | 200 L/d
inflow.population.supply | 200 lt/hab.dia | 200 L/d
inflow.population.supply | 100 gallons per capita per day | 100 gpd
inflow.population.people | 12 500 habitantes | 12500
inflow.population.peaking | M = 2,17 | 2.17
inflow.gauging.time | 1:07:05 | 4025 s
inflow.gauging.time | 4min 30s | 270 s
inflow.gauging.time | 2 horas y 15 minutos | 135 min
inflow.gauging.time | 1 h 90 min | refused
site.altitude | 2240 m sobre el nivel del mar | 2240 m
site.altitude | 2.240 m | doubt
site.water_temperature | 68 ℉ | 20 °C
wet_well.diameter | 10 ft 6 in | 10.5 ft
wet_well.diameter | 8' 4 1/2" | 100.5 in
wet_well.diameter | 3.400 m | 3.4 m
wet_well.diameter | D = 3,40 m de diámetro | 3.4 m
wet_well.floor | N.P.T. -2.50 m | -2.5 m
wet_well.floor | -2'-6" | -2.5 ft
wet_well.floor | ±0.00 m | 0 m
wet_well.floor | 8.640 m | 8.64 m
wet_well.floor | 2.450 msnm | doubt
wet_well.floor | Elev. 9.1 m AOD | 9.1 m
wet_well.useful_volume | 9.388 m3 | 9388 L
pumps.head | 16 m.c.a. | 16 m
pumps.head | 52 feet of head | 52 ft
pumps.head | 16 mH₂O | 16 m
pumps.speed | 1750 min⁻¹ | 1750 rpm
pumps.speed | 1750 revoluciones por minuto | 1750 rpm
pumps.motor_power | 1/2 HP | 0.5 HP
pumps.motor_power | 20/25 HP | doubt
pumps.efficiency | η = 72 por ciento | 72 %
pumps.discharge_nozzle | DN100 | 100 mm
pumps.discharge_nozzle | 2-1/2" Ø | 2.5 in
pumps.discharge_nozzle | 100 mm (4") | 100 mm
pumps.allowed_starts | 10 starts per hour | 10/h
pumps.allowed_starts | 10 arranques/hora | 10/h
pumps.nameplate.voltage | 3 x 380 V | 380 V
pumps.nameplate.voltage | 440/220 V | doubt
pumps.nameplate.voltage | 4.160 V | doubt
pumps.installation | dry pit | flooded
pumps.installation | Bomba de cámara seca | flooded
pumps.installation | autocebante | suction_lift
service | Aguas Residuales | sewage
service | wastewater | sewage
service | aguas lluvias | storm
service | agua potable | potable
screen.type | mecánica | mechanical
force_main.segments.length | km 1+250.5 | 1250.5 m
force_main.segments.length | 26+00 ft | 2600 ft
force_main.segments.length | 5.250 m | doubt
force_main.segments.wall_thickness | 5.500 mm | 5.5 mm
force_main.segments.pressure_rating | PN16 | 16 bar
force_main.segments.pressure_rating | 10 kg por cm2 | 100 m
force_main.segments.elastic_modulus | 2.1×10⁶ kg/cm² | 2100000 kg/cm2
force_main.segments.fittings | [2 codos de 45°, check] | [elbow_45, elbow_45, check_valve]
force_main.segments.fittings | [Válvula mariposa x 2] | [butterfly_valve, butterfly_valve]
force_main.segments.fittings | [90 degree elbow, válvula de pie, colador] | [elbow_90, foot_valve, strainer]
force_main.segments.fittings | [2 45° bends] | [elbow_45, elbow_45]
force_main.segments.length | 450 ml | 450 m
force_main.segments.length | 450 metros lineales | 450 m
force_main.segments.length | 450 linear feet | 450 ft
force_main.segments.fittings | [codo 60°] | refused
"""
ROWS += [line.split(" | ") for line in RELATIVES.strip().splitlines()]


def with_value(key, text):
    path = [each for step in key.split(".") for each in ([step, 0] if step in ("pumps", "segments") else [step])]
    value = text[1:-1].split(", ") if text.startswith("[") else text
    spec = changed(SOUND, wet_well__area=None) if key == "wet_well.diameter" else SOUND
    return changed(spec, **{"__".join(map(str, path)): value}), tuple(path)


def read(key, text):
    spec, path = with_value(key, text)
    return value_at(checked(spec).case.sheet.spec, path)


@pytest.mark.parametrize(("key", "typed", "right"), ROWS)
def test_a_value_as_it_is_typed(key, typed, right):
    spec, _ = with_value(key, typed)
    if right == "refused":
        assert pumpcheck.check(spec).verdict == "invalid"
        return
    jsonschema.validate(spec, schema(Voice())) if len(typed) % 4 == 0 else None
    if right == "doubt":
        assert read(key, typed) is None
        assert [notice for notice in checked(spec).notices if "may mean" in notice]
    else:
        expected = read(key, right)
        assert read(key, typed) == (pytest.approx(expected) if isinstance(expected, float) else expected)


def test_a_doubt_gives_both_readings_and_a_decimal_mark_settles_it():
    spec = changed(SOUND, inflow__max="8.640 m3/día")
    result = checked(spec)
    assert result.verdict == "incomplete"
    assert [(item.key, "8640 m3/día or 8.64 m3/día" in item.reason) for item in result.to_supply] == [
        ("inflow.max", True)
    ]
    assert checked(changed(spec, decimal_mark="coma")).facts["inflow.max"].value == pytest.approx(0.1)


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({"pumps__0__nameplate": {"voltage": "230/460 V"}}, "pass"),
        ({"force_main__outlet_pressure": "1.500 kPa"}, "incomplete"),  # with no value, the outlet would be free
        ({"pumps__0__curve": [["0 L/s", "20 m"], ["1.100 gpm", "15 m"]]}, "incomplete"),
    ],
)
def test_a_doubt_blocks_a_pass_unless_no_reading_matters(change, verdict):
    assert checked(changed(SOUND, **change)).verdict == verdict


def test_a_name_cut_short_by_a_hash_gets_a_notice():
    text = "pumpcheck: 1\nname: EB #4\nservice: sewage # not a name\npumps: [{id: A}]\n"
    assert ["“#4”" in notice for notice in checked(text).notices] == [True]


@pytest.mark.parametrize(
    ("fittings", "total"),
    [
        ([{"name": "control valve", "k": "3.5", "count": 2}, "exit"], 8),
        (["medidor K = 2.5", "codo 90 (2)"], 4.3),
        ({"butterfly_valve": {"k": "0.3", "count": 2}, "salida": 1}, 1.6),
    ],
)
def test_a_fitting_may_carry_its_own_loss(fittings, total):
    def friction(**keys):
        return checked(changed(SOUND, **{f"force_main__segments__0__{k}": v for k, v in keys.items()})).facts[
            "head.friction"
        ]

    assert friction(fittings=fittings).value == pytest.approx(friction(loss_coefficient=total).value)


@pytest.mark.parametrize(("typed", "hinted"), [("chek valve", True), ("ball valve", False), ("elbow_30", False)])
def test_a_hint_is_only_for_a_slip_of_the_pen(typed, hinted):
    (error,) = pumpcheck.check(changed(SOUND, force_main__segments__0__fittings=[typed])).errors
    assert ("Did you mean" in error.message) == hinted


def test_a_hint_keeps_the_sign():
    (error,) = pumpcheck.check(changed(SOUND, wet_well__floor="-8,800 m")).errors
    assert "-8800 or -8.8." in error.message


def test_figures_follow_the_specs_decimal_mark(cli):
    spec = changed(SOUND, control__start="11,8 m", inflow__min="9 L/s")
    assert "33,33 min" in finding(checked(spec), "siapa/retention").message
    assert json.loads(cli("check", write("a.yaml", spec), "-f", "json").out)["specs"][0]["verdict"] == "fail"


PIECES = [
    "0",
    "1",
    "12",
    "450",
    ".",
    ",",
    "/",
    "-",
    "+",
    "x10^",
    "e",
    "(",
    ")",
    "[",
    "]",
    "=",
    ":",
    "'",
    '"',
    "½",
    "Ø",
    "DN",
    "PN",
    "NPT",
    "m",
    "ft",
    "h",
    "min",
    "L",
    "s",
    "por",
    "de",
    "agua",
    "hab",
    "²",
    "⁻¹",
    "V",
    "a",
    "%",
]


@given(st.lists(st.sampled_from([*PIECES, " ", " "]), max_size=9).map("".join), st.sampled_from(["unstated", "comma"]))
def test_any_phrase_is_a_finite_value_or_a_clear_refusal(text, mark):
    for kind in (None, kinds.LENGTH, kinds.LEVEL, kinds.HEAD, kinds.TIME, kinds.DAILY, kinds.VOLTAGE, kinds.RATIO):
        try:
            assert abs(parse(text, kind, mark).value) < 1e14
        except Invalid as error:
            assert Voice().say(error.what)


@pytest.mark.parametrize("typed", ["55 L/s (+20 %)", "900 gpm (imperiales)", "55 L/s (200 L/s con lluvia)"])
def test_a_remark_that_changes_the_value_is_not_dropped(typed):
    assert pumpcheck.check(changed(SMALL, inflow__max=typed)).verdict == "invalid"
