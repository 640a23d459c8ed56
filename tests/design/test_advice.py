"""Suggestions and `size` are as sound as verdicts."""

import math
import random

import pytest

from pumpcheck.engine import trials
from pumpcheck.reports import advice
from tests.helpers import ROOT, changed, checked, data_of, finding

CASES = ROOT / "tests" / "verdicts" / "cases"
SOUND = data_of(CASES / "sound-station.pump.yaml")


def test_no_suggestion_drowns_the_inlet():
    result = checked(CASES / "advice-drowned-inlet.pump.yaml", suggest=True)
    starts = [each.max for found in result.failures for each in found.suggestions if each.input == "control.start"]
    assert starts and max(starts) <= 12.70
    assert "above the inlet" in " ".join(advice.would_pass(finding(result, "siapa/min-cycle-large")))


def test_a_suggestion_is_for_the_bore_and_takes_the_nominal_size_with_it():
    found = finding(checked(CASES / "advice-nominal-size.pump.yaml", suggest=True), "texas/main-diameter")
    assert [each.input for each in found.suggestions] == ["force_main.segments[0].diameter"]
    assert "nominal size" in advice.would_pass(found)[0]


def test_a_suggestion_that_breaks_a_warning_says_so():
    # For 16 m of head the main must be 300 mm or more, where 65 L/s runs at 0.92 m/s; from 400 mm it is under 0.61.
    spec = changed(SOUND, pumps__0__head="14.75 m", rules=["siapa", "practice"])
    found = finding(checked(spec, suggest=True), "core/rated-head")
    (wider,) = (each for each in found.suggestions if each.input.endswith("diameter"))
    assert wider.breaks == ("practice/scouring-velocity",)
    assert found.suggestions[0].breaks == ()


def test_a_search_that_gave_up_says_so(monkeypatch):
    monkeypatch.setattr(trials, "_BUDGET", 2)
    found = finding(checked(changed(SOUND, inflow__min="9 L/s"), suggest=True), "siapa/retention")
    assert (found.suggestions, "stopped" in advice.would_pass(found)[0]) == ((), True)


@pytest.mark.parametrize("seed", range(8))
def test_a_sized_design_still_passes_with_an_ordinary_curve(seed, cli):
    rng = random.Random(seed)
    peak, pack = rng.choice([12, 40, 90, 250]), ["siapa", "formosa"][seed % 2]
    brief = ["--min", f"{0.4 * peak} L/s", "--max", f"{peak} L/s", "--static-head", f"{rng.randint(5, 30)} m"]
    assert cli("size", *brief, "--length", f"{rng.randint(100, 1500)} m", "--rules", pack, "-o", "a.yaml").code == 0
    spec, shut_off = data_of("a.yaml"), rng.uniform(1.2, 1.4)
    assert checked(spec).counts["error"] == 0
    flow, head, best = (float(spec["pumps"][0][key].split()[0]) for key in ("flow", "head", "efficiency"))
    curve = [
        {
            "flow": f"{flow * x:.3f} L/s",
            "head": f"{head * (shut_off - (shut_off - 1) * x * x):.3f} m",
            "efficiency": f"{best * x * (2 - x):.1f} %",
        }
        for x in (0, 0.25, 0.5, 0.75, 1, 1.2, 1.4, 1.6, 1.8)
    ]
    result = checked(changed(spec, pumps__0__curve=curve))
    assert [each.message for each in result.failures if each.severity == "error"] == []
    most, bell = (
        result.facts["pumps.A.greatest_flow"].value,
        float(spec["pumps"][0]["intake_diameter"].split()[0]) / 1000,
    )
    froude = most / (math.pi * bell**2 / 4) / math.sqrt(9.80665 * bell)
    assert result.facts["wet_well.least_depth"].value >= bell * (1.3 + 2.3 * froude)  # with 0.3 D under the bell
