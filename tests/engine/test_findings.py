"""Limits, claims, waivers and suggestions."""

import pytest

from pumpcheck.engine.results import exit_code
from tests.helpers import EXAMPLE, SMALL, changed, checked, data_of, finding

STANDING = changed(data_of(EXAMPLE), inflow__min="10 L/s")  # its one failure is retention
WAIVER = {"rule": "siapa/retention", "reason": "Odour control", "approved_by": "Permit office"}


@pytest.mark.parametrize("volume", ["27 m3", "27000 L", "7132.645413670007 gal"])
def test_a_value_at_its_limit_passes_in_any_unit(volume):
    assert finding(checked(changed(SMALL, wet_well__useful_volume=volume)), "siapa/retention").outcome == "pass"


def test_a_near_miss_never_reads_as_equal():
    found = finding(checked(changed(SMALL, wet_well__useful_volume="27.00009 m3")), "siapa/retention")
    assert "30.0001 min; required: at most 30 min" in found.message


def test_an_undetermined_finding_names_its_keys():
    found = finding(checked(changed(SMALL, inflow__min=None)), "siapa/retention")
    assert (found.outcome, found.missing) == ("undetermined", ["inflow.min"])


def test_an_unknown_standby_neither_passes_nor_fails():
    result = checked(changed(SMALL, pumps__0__standby="unknown"))
    assert {finding(result, f"siapa/{rule}").outcome for rule in ("pump-count", "firm-capacity")} == {"undetermined"}


@pytest.mark.parametrize(
    ("verdicts", "lenient", "code"),
    [
        (["pass"], False, 0),
        (["pass", "incomplete"], False, 3),
        (["incomplete"], True, 0),
        (["incomplete", "fail"], True, 1),
        (["fail", "invalid"], False, 2),
    ],
)
def test_exit_codes(verdicts, lenient, code):
    assert exit_code(verdicts, allow_incomplete=lenient) == code


@pytest.mark.parametrize(
    ("claim", "outcome", "slip"),
    [
        ("18.17 m3", "pass", ""),
        ("18.2 m3", "fail", ""),
        ("180 m3", "fail", "power of ten"),
        ("18000 gal", "fail", "gallons"),
    ],
)
def test_a_claim(claim, outcome, slip):
    found = finding(checked(changed(SMALL, claims={"wet_well.useful_volume": claim})), "core/claim")
    assert (found.subject, found.outcome) == ("wet_well.useful_volume", outcome)
    assert slip in found.message


def test_a_waived_failure_stays_a_failure_and_the_verdict_says_so():
    result = checked(changed(STANDING, waivers=[WAIVER]))
    assert (result.verdict, finding(result, "siapa/retention").outcome) == ("pass", "fail")
    assert "waived failures: 1" in result.verdict_text
    assert checked(changed(STANDING, waivers=[WAIVER]), waivers=False).verdict == "fail"


@pytest.mark.parametrize(
    ("change", "flagged"),
    [
        ({"expires": "2001-01-31"}, "core/waiver-current"),
        ({"subject": "B"}, "core/waiver-used"),
        ({"rule": "siapa/npsh"}, "core/waiver-used"),
    ],
)
def test_an_expired_or_unused_waiver_is_flagged(change, flagged, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")  # an old date must not revive it
    result = checked(changed(STANDING, waivers=[WAIVER | change]))
    assert {each.rule for each in result.failures} == {"siapa/retention", flagged}


def test_a_waiver_does_not_cover_missing_data():
    assert checked(changed(STANDING, inflow__min=None, waivers=[WAIVER])).verdict == "incomplete"


def test_a_suggestion_is_bounded_by_the_other_rules():
    spec = changed(SMALL, wet_well__useful_volume="30 m3", pumps__0__suction_nozzle="4 in", control__alternating="no")
    spec["pumps"][0] |= {"motor_power": "25 HP", "installation": "submersible"}
    (suggestion,) = finding(checked(spec, suggest=True), "siapa/retention").suggestions
    # Q t / 4 for 10 min, and 30 min of the minimum inflow.
    assert (suggestion.input, suggestion.min, suggestion.max) == (
        "wet_well.useful_volume",
        pytest.approx(11.25),
        pytest.approx(27),
    )


def test_a_conflict_is_named():
    spec = changed(SMALL, inflow__min="2 L/s", pumps__0__suction_nozzle="4 in", control__alternating="no")
    found = finding(checked(spec, suggest=True), "siapa/retention")
    assert found.suggestions == ()
    assert "siapa/min-cycle" in found.conflicts[0].rules


def test_a_motor_is_offered_in_commercial_sizes():
    spec = changed(
        SMALL,
        pumps__0__suction_nozzle="4 in",
        pumps__0__head="19 m",
        pumps__0__efficiency="70 %",
        pumps__0__motor_power="20 HP",
    )  # needs 26.8
    suggestion = finding(checked(spec, suggest=True), "siapa/motor-power").suggestions[0]
    assert [size / 745.7 for size in suggestion.sizes] == pytest.approx([30, 40, 50, 60])
