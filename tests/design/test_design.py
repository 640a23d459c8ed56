"""Starters, sizing and comparison."""

import json
from pathlib import Path

import pytest

from pumpcheck.design.starters import KINDS
from tests.helpers import EXAMPLE, GALLON, SPECS, changed, checked, data_of, finding, printed, write


@pytest.mark.parametrize("lang", ["en", "es"])
@pytest.mark.parametrize("kind", KINDS)
def test_a_starter_reads_and_does_not_pass(cli, kind, lang):
    assert cli("init", kind, "--lang", lang).code == 0
    result = checked("station.pump.yaml")
    assert (result.verdict, result.failures) == ("incomplete", [])
    assert cli("init", kind).code == 2


MAIN = ("--static-head", "10 m", "--length", "800 m")


@pytest.mark.parametrize(
    "options",
    [
        ("--min", "15 L/s", "--max", "60 L/s", *MAIN),
        ("--min", "3 L/s", "--max", "60 L/s", "--rules", "siapa", "--rules", "formosa", "--installation", "flooded"),
        ("--max", "2 m3/s", "--service", "storm", *MAIN),
        (
            "--average",
            "200 gpm",
            "--max",
            "400 gpm",
            "--rules",
            "new-jersey",
            "--rules",
            "texas",
            "--units",
            "us",
            *MAIN,
        ),
    ],
)
def test_a_sized_station_fails_no_error_and_leaves_the_rest_open(cli, options):
    assert cli("size", *options, "-o", "a.yaml").code == 0
    result = checked("a.yaml")
    assert (result.verdict, result.counts["error"]) == ("incomplete", 0)
    assert data_of("a.yaml")["pumps"][0]["axis"] is None


def test_sizing_allows_for_a_large_pump_and_shows_the_guidelines_volumes(cli):
    out = cli("size", "--min", "15 L/s", "--max", "60 L/s", *MAIN, "-o", "a.yaml").out
    assert ("18 m³, with a pump of 75 L/s" in out, "18 m³, with a pump of 90 L/s" in out, "Q t / 4" in out) == (
        True,
    ) * 3
    result = checked("a.yaml")
    assert {finding(result, f"siapa/{rule}").outcome for rule in ("min-cycle-large", "retention")} == {"pass"}


def test_a_sized_tank_gives_a_large_motor_its_minute(cli):
    assert (
        cli(
            "size",
            "--max",
            "336 gpm",
            "--cut-in",
            "90 psi",
            "--cut-out",
            "110 psi",
            "--altitude",
            "2800 m",
            "-o",
            "a.yaml",
        ).code
        == 0
    )
    result = checked("a.yaml")
    assert result.counts["error"] == 0
    assert (
        336 <= result.facts["tank.drawdown"].value / GALLON <= 500
    )  # an ordinary curve gives up to half as much again over the band


def test_a_very_low_minimum_names_the_conflict(cli):
    code, _, err = cli("size", "--min", "0.3 L/s", "--max", "60 L/s", "-o", "a.yaml")
    assert (code, "siapa/min-cycle + siapa/retention" in err, Path("a.yaml").exists()) == (1, True, False)


def test_a_resubmission(cli):
    new = data_of(EXAMPLE)
    old = write("old.yaml", changed(new, inflow__min="10 L/s", design_period="10 years", pumps__0__axis="965 cm"))
    code, out, _ = cli(
        "diff", old, write("new.yaml", changed(new, design_period=None, pumps__0__motor_power="10 HP")), "-f", "json"
    )
    diff = json.loads(out)
    assert code == 1
    assert {each["name"] for each in diff["inputs"]} == {"design_period", "inflow.min", "pumps.B.motor_power"}
    assert "cycle.idle_at_min" in {each["name"] for each in diff["facts"]}
    changes = {change: [each["rule"] for each in found] for change, found in diff["findings"].items() if found}
    assert changes == {
        "fixed": ["siapa/retention"],
        "newly_failing": ["core/motor-load", "siapa/motor-power"],
        "now_undetermined": ["siapa/design-period"],
    }


def test_a_failure_whose_pack_is_dropped_is_not_fixed(cli):
    old = changed(data_of(EXAMPLE), design_period="10 years")
    out = cli("diff", write("old.yaml", old), write("new.yaml", changed(old, rules=["practice"]))).out
    assert ("No longer checked" in out, "\nFixed" in out) == (True, False)


@pytest.mark.parametrize(("other", "dearer"), [("large-tank", "125"), ("constant-pressure", "169")])
def test_a_choice_between_alternatives(cli, other, dearer):
    out = cli("diff", SPECS / "skiros" / "lift.pump.yaml", SPECS / "skiros" / f"{other}.pump.yaml").out
    purchase = next(line for line in out.partition("Energy and cost")[2].splitlines() if "Purchase cost" in line)
    assert float(purchase.rpartition("(")[2].rstrip(" %)")) == printed(dearer)
