import csv
import io
import json
from xml.etree import ElementTree

import pytest

from pumpcheck.reports import formats
from tests.helpers import EXAMPLE, SMALL, SPECS, changed, data_of, write

HOSTILE = "=1+1 <b>&amp;</b> {{7*7}} #x *y* [a](b) |\x1b[2J\u202e\n::error ::x"
WAIVER = {"rule": "siapa/retention", "reason": HOSTILE, "approved_by": "@office"}
MIXED = changed(
    SMALL, name=HOSTILE, pumps__0__id=HOSTILE, pumps__0__standby=0, wet_well__useful_volume="30 m3", waivers=[WAIVER]
)


@pytest.fixture
def output(cli):
    return lambda name, *more: cli("check", write("año, 1: a.yaml", MIXED), "--format", name, *more).out


def test_json_has_the_contracts_shape(cli):
    out = json.loads(
        cli("check", write("a.yaml", changed(SMALL, wet_well__useful_volume="30 m3")), "-f", "json", "--suggest").out
    )
    (spec,) = out["specs"]
    assert (out["format"], spec["path"], spec["verdict"], spec["errors"]) == (1, "a.yaml", "fail", [])
    assert spec["facts"]["cycle.shortest"] == {"value": pytest.approx(1600), "unit": "s"}
    assert spec["facts"]["cycle.max_starts"] == {"value": pytest.approx(2.25), "unit": "1/h"}
    (found,) = (each for each in spec["findings"] if each["rule"] == "siapa/retention")
    expected = {"subject": "station", "outcome": "fail", "severity": "error", "missing": [], "waiver": None, "line": 10}
    assert ({key: found[key] for key in expected}, found["citation"]["clause"]) == (expected, "13.7")
    # Until the nozzle is known, 20 min is the only cycle that is sure to do.
    assert found["suggestions"] == [{"input": "wet_well.useful_volume", "min": 22.5, "max": 27.0, "unit": "m3"}]


@pytest.mark.parametrize("name", formats.names())
def test_no_control_character_gets_through(output, name):
    assert not set(output(name, "--show-passes")) & {"\x1b", "\u202e"}
    assert "\n::error ::x" not in output(name)


@pytest.mark.parametrize("name", formats.names())
def test_a_partial_pack_says_so(cli, name):
    assert "217.61" in cli("check", SPECS / "us-duplex.pump.yaml", "--format", name).out


@pytest.mark.parametrize("name", formats.names())
def test_an_unreadable_spec_shows(cli, name):
    assert "tab" in cli("check", write("a.yaml", "pumpcheck: 1\nsite:\n\tx: 1"), "--format", name).out


def test_sarif_has_what_github_needs(output):
    (run,) = json.loads(output("sarif"))["runs"]
    results, rules = run["results"], {rule["id"]: rule for rule in run["tool"]["driver"]["rules"]}
    assert {
        (each["properties"]["outcome"], each["level"])
        for each in results
        if each["ruleId"] in ("siapa/pump-count", "missing-data")
    } == {("fail", "error"), ("undetermined", "warning")}
    assert {each["ruleId"] for each in results} == set(rules) - {"siapa/retention", "siapa/min-cycle"}
    assert all(
        rule["shortDescription"]["text"] and rule["fullDescription"]["text"] and rule["help"]["text"]
        for rule in rules.values()
    )
    assert len({str(each["partialFingerprints"]) for each in results}) == len(results)
    location = results[0]["locations"][0]["physicalLocation"]
    assert location["artifactLocation"]["uri"] == "a%C3%B1o%2C%201%3A%20a.yaml"
    assert set(location["region"]) == {"startLine", "startColumn", "endLine", "endColumn"}
    assert any("{{{{7*7}}}}" in each["message"]["text"] for each in results)


def test_github_annotations_are_escaped(output):
    lines = output("github").splitlines()
    assert lines[0].startswith("::error title=siapa/pump-count,file=año%2C 1%3A a.yaml,line=")
    assert "150 %25" in output("github")
    assert all(line.startswith("::") for line in lines)


def test_junit_shows_only_a_pass_as_passed(output):
    def states(*more):
        cases = ElementTree.fromstring(output("junit", *more)).iter("testcase")
        return {case.get("name").split()[0]: [child.tag for child in case] for case in cases}

    rules = ("pump-count", "design-period", "retention", "full-reserve", "min-cycle")
    assert [states()[f"siapa/{rule}"] for rule in rules] == [["failure"], ["error"], ["skipped"], ["skipped"], []]
    assert states("--allow-incomplete")["siapa/design-period"] == ["skipped"]


def test_csv_opens_in_excel_with_no_formula(output):
    text = output("csv", "--lang", "es")
    rows = list(csv.reader(io.StringIO(text)))
    assert text.startswith("\ufeffArchivo,Estación")
    assert {len(row) for row in rows} == {15}
    assert not [cell for row in rows for cell in row if cell.lstrip().startswith(("=", "+", "-", "@"))]
    assert rows[1][1].startswith("'=1+1 <b>")


def test_concise_is_a_line_for_each_thing(cli):
    lines = cli(
        "check", write("a.yaml", changed(data_of(EXAMPLE), inflow__min="10 L/s")), "-f", "concise"
    ).out.splitlines()
    assert [line.split(": ")[1].split(" [")[0] for line in lines] == ["error siapa/retention", "Does not comply"]
