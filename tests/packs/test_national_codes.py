"""One station against each code's text, by hand; and several codes at once."""

import json

import pytest

from pumpcheck.packs import loading
from tests.helpers import SPECS, changed, checked, data_of, finding, printed

EXAMPLES = {pack: next((SPECS / pack).glob("*.pump.yaml")) for pack in ("colombia", "peru", "chile", "conagua")}
# 10 m² × 1.2 m = 12 m³; 70 L/s in 200 mm is 2.23 m/s; NPSH available is 10.11 + 0.5 m.
STATION = {
    "pumpcheck": 1,
    "name": "By hand",
    "service": "sewage",
    "site": {"altitude": "0 m"},
    "inflow": {"min": "5 L/s", "average": "9 L/s", "max": "50 L/s"},
    "wet_well": {"area": "10 m2", "floor": "9 m", "inlet_invert": "13 m"},
    "control": {"stop": "10 m", "start": "11.2 m", "alternating": "no"},
    "pumps": {
        "standby": 1,
        "installation": "submersible",
        "flow": "70 L/s",
        "efficiency": "70 %",
        "motor_power": "15 kW",
        "npsh_required": "10 m",
        "axis": "9.5 m",
        "solids_passage": "50 mm",
        "nameplate": {"efficiency": "90 %"},
    },
    "force_main": {"outlet": "20 m", "segments": {"diameter": "200 mm", "length": "100 m", "hazen_williams": 140}},
}


@pytest.mark.parametrize(
    ("rule", "outcome", "value", "limit"),
    [
        ("colombia/min-volume", "pass", "12.0", 10.5),  # 2.5 × 4.2 m³/min
        ("colombia/retention", "fail", "1333", 1200),
        ("colombia/retention-at-minimum", "fail", "2400", 1200),
        ("colombia/main-velocity", "pass", "2.23", 1.5),
        ("colombia/npsh-margin", "pass", "0.61", 0.5),
        ("colombia/efficiency", "fail", "0.63", 0.65),
        ("peru/retention", "pass", "1333", 1800),
        ("peru/retention-at-minimum", "fail", "2400", 1800),
        ("peru/npsh-margin", "fail", "0.61", 0.8),
        ("chile/retention", "pass", "1333", 43200),
        ("chile/solids", "fail", "0.050", 0.05),
        ("chile/start-level", "fail", "11.2", 11),
        ("conagua/time-between-starts", "fail", "686", 900),  # 4 × 12 m³ / 70 L/s
        ("conagua/usual-retention", "fail", "1333", 600),
    ],
)
def test_a_station_by_hand(rule, outcome, value, limit):
    found = finding(checked(STATION, rule.partition("/")[0]), rule)
    deciding = next(each for each in found.judgement.evidence if each.bound)
    assert (found.outcome, deciding.value, deciding.limit) == (outcome, printed(value), pytest.approx(limit))


@pytest.mark.parametrize("pack", EXAMPLES)
def test_the_example_complies(pack):
    result = checked(EXAMPLES[pack])
    assert (result.verdict, result.failures, result.undetermined) == ("pass", [], [])


def test_each_pack_has_its_own_verdict(cli):
    (spec,) = json.loads(cli("check", EXAMPLES["peru"], "--rules", "peru", "--rules", "colombia", "-f", "json").out)[
        "specs"
    ]
    assert spec["pack_verdicts"] == {"peru": "pass", "colombia": "fail"}
    assert "peru: Complies" in cli("check", EXAMPLES["peru"], "--rules", "peru", "--rules", "colombia").out


def test_a_shared_question_is_asked_once_and_in_one_way():
    result = checked(changed(data_of(EXAMPLES["peru"]), declared=None), "peru", "texas")
    (asked,) = (each for each in result.to_supply if each.key == "declared.restricted_access")
    assert {each.definition.pack for each in asked.findings} == {"peru", "texas"}
    readers = {}
    for each in (each for name in loading.builtin_names() for each in loading.builtin(name).declarations):
        kind = getattr(each.reader, "kind", None)
        assert readers.setdefault(each.id, (type(each.reader), kind)) == (type(each.reader), kind)


def test_a_manual_gives_no_errors():
    assert {rule.entry.severity for rule in loading.builtin("conagua").rules} == {"warning", "advice"}


def test_size_names_the_limits_that_conflict(cli):
    run = cli("size", "--max", "100 L/s", "--average", "2 L/s", "--rules", "colombia")
    assert run.code == 1
    assert "colombia/retention" in run.err


@pytest.mark.parametrize("pack", EXAMPLES)
def test_size_gives_a_design_that_fails_nothing(cli, pack):
    brief = ("--max", "60 L/s", "--average", "30 L/s", "--static-head", "12 m", "--length", "600 m")
    assert cli("size", *brief, "--installation", "submersible", "--rules", pack, "-o", "a.pump.yaml").code == 0
    assert checked("a.pump.yaml").counts["error"] == 0
