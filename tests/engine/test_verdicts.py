"""Overrides, waivers and exemptions; one failure for one cause; and what `diff` calls fixed."""

import json

import pytest

import pumpcheck
from pumpcheck.reports import formats
from tests.helpers import ROOT, changed, checked, data_of, finding, write

CASES = ROOT / "tests" / "verdicts" / "cases"
SOUND = data_of(CASES / "sound-station.pump.yaml")
STANDING = changed(SOUND, inflow__min="9 L/s")  # idle for 18 m3 / 9 L/s, which is 33.3 min
LOOSE = CASES / "loose.yaml"
WAIVER = {"rule": "siapa/retention", "reason": "Odour control", "approved_by": "Permit office"}


@pytest.mark.parametrize("pack", ["core", "buildings"])
def test_a_check_in_which_no_guideline_rule_applied_is_incomplete(pack, cli):
    run = cli("check", write("a.yaml", SOUND), "--rules", pack)
    assert (run.code, checked(SOUND, pack).verdict) == (3, "incomplete")
    assert "no guideline rule applies" in run.out


@pytest.mark.parametrize("packs", [("siapa", LOOSE), (LOOSE, "siapa"), ("town.yaml", LOOSE)])
def test_a_named_pack_keeps_its_limits_and_those_that_it_extends(packs):
    write("town.yaml", "pack: town\ndocument: {title: By-law}\nextends: siapa\n")
    found = finding(checked(STANDING, *packs), "siapa/retention")
    assert (found.outcome, found.citation.clause[:4]) == ("fail", "13.7")


def test_a_spec_cannot_bring_a_pack_that_loosens_the_projects(cli):
    write("pumpcheck.toml", 'rules = ["siapa"]')
    assert cli("check", write("a.yaml", changed(STANDING, rules=[str(LOOSE)]))).code == 1


@pytest.mark.parametrize("name", formats.names())
def test_an_override_is_named_beside_the_verdict_in_every_format(name, cli):
    run = cli("check", write("a.yaml", STANDING), "--rules", LOOSE, "--format", name)
    assert (run.code, "Developer pack" in run.out) == (0, True)


def test_a_statement_that_turns_a_rule_off_is_named(cli):
    spec = changed(SOUND, force_main={"outlet": "25 m", "segments": []})
    (exemption,) = json.loads(cli("check", write("a.yaml", spec), "-f", "json").out)["specs"][0]["exemptions"]
    assert (exemption["kind"], "siapa/air-valves" in exemption["rules"]) == ("statement", True)
    assert checked(SOUND).verdict_text.count("exemptions") == 0


def test_a_declaration_in_place_of_a_figure_is_named():
    spec = changed(data_of(CASES / "standby-larger-surge.pump.yaml"), declared__surge_control="yes")
    assert [each.rule for exemption in checked(spec).exemptions for each in exemption.findings].count(
        "texas/surge-control"
    )


@pytest.mark.parametrize(
    ("bound", "verdict"), [("35 min", "pass"), ("2000 s", "pass"), ("0.55 h", "fail"), ("35 m", "invalid")]
)
def test_a_waiver_holds_up_to_its_bound(bound, verdict):
    assert pumpcheck.check(changed(STANDING, waivers=[WAIVER | {"up_to": bound}])).verdict == verdict


@pytest.mark.parametrize(("bound", "verdict"), [("15 years", "pass"), ("18 years", "fail")])
def test_the_bound_of_a_least_value_is_a_floor(bound, verdict):
    waiver = WAIVER | {"rule": "siapa/design-period", "up_to": bound}
    assert checked(changed(SOUND, design_period="15 years", waivers=[waiver])).verdict == verdict


def test_physics_cannot_be_waived_and_plausibility_can():
    waivers = [WAIVER | {"rule": rule} for rule in ("core/motor-load", "siapa/motor-power", "core/plausible-friction")]
    spec = changed(SOUND, pumps__0__motor_power="5 HP", force_main__segments__0__hazen_williams=161, waivers=waivers)
    assert [each.rule for each in checked(spec).failures if each.severity != "advice"] == [
        "core/motor-load",
        "core/waiver-allowed",
    ]


def test_a_pump_off_its_curve_is_one_failure():
    result = checked(ROOT / "tests" / "stations" / "three-point-curves.pump.yaml")
    off = [each for each in result.failures if "end of its curve" in each.message and "P1" in each.message]
    assert [(each.rule, each.subject) for each in off] == [("core/duty-point", "pumps.P1")]
    waiting = finding(result, "siapa/npsh", "pumps.P1")
    assert (waiting.outcome, waiting.missing, "core/duty-point" in waiting.message) == ("undetermined", [], True)


def test_levels_out_of_order_are_one_failure():
    failures = checked(changed(SOUND, control__start="9.9 m")).failures
    assert [each.rule for each in failures if each.severity == "error"] == ["core/levels-in-order"]


def test_the_last_digit_excuses_only_a_rounding():
    flagged = {each.subject for each in checked(CASES / "number-claims.pump.yaml").failures}
    assert flagged >= {"force_main.length", "force_main.velocity_min", "capacity.firm", "cycle.idle_at_min"}
    assert not flagged & {"cycle.shortest", "cycle.max_starts"}


def changes(cli, old, new):
    diff = json.loads(cli("diff", write("old.yaml", old), write("new.yaml", new), "-f", "json").out)
    return {each["rule"]: change for change, found in diff["findings"].items() for each in found}


def test_diff_does_not_call_fixed_what_a_looser_limit_passes(cli):
    assert changes(cli, STANDING, changed(STANDING, rules=[str(LOOSE)]))["siapa/retention"] == "limit_loosened"


@pytest.mark.parametrize("key", [{"high_point": "27 m"}, {"outlet_pressure": "3 m"}])
def test_diff_does_not_call_fixed_what_passes_with_data_removed(cli, key):
    old = changed(SOUND, force_main=SOUND["force_main"] | key)
    assert changes(cli, old, SOUND)["core/rated-head"] == "data_removed"
    assert changes(cli, old, changed(SOUND, pumps__0__head="19 m"))["core/rated-head"] == "fixed"


def test_diff_lists_a_rule_that_passed_and_stopped_applying(cli):
    assert changes(cli, SOUND, changed(SOUND, service="storm"))["siapa/retention"] == "no_longer_checked"
