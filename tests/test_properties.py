import copy
import json
import re

from hypothesis import given, settings
from hypothesis import strategies as st

import pumpcheck
from pumpcheck.packs import loading
from pumpcheck.reports import document, formats, writers
from tests.helpers import EXAMPLE, changed, checked, finding, outcomes
from tests.strategies import leaves, stations, wild_stations, written

FEW = settings(max_examples=settings().max_examples // 3)


def with_value(data, path, value):
    return changed(data, **{"__".join(map(str, path)): value})


@given(stations(), st.integers(1, 3))
def test_the_same_station_in_any_units_gets_the_same_findings(station, choice):
    assert outcomes(checked(written(station, choice))) == outcomes(checked(written(station)))


@given(stations(), st.floats(0.001, 0.35))
def test_no_inflow_gives_a_cycle_shorter_than_the_shortest(station, inflow):
    found = checked(changed(written(station), inflow={"min": f"{inflow:.6e} m3/s"})).facts
    if "cycle.at_min" in found and "cycle.shortest" in found:
        assert found["cycle.at_min"].value >= found["cycle.shortest"].value * (1 - 1e-9)


# These have a default, or another source that the same spec gives in full.
DEFAULTED = {"duty", "standby", "curve", "head", "id", "rules"}


@FEW
@given(stations())
def test_removing_a_key_never_turns_a_failure_into_a_pass(station):
    spec = written(station)
    failures = [each for each in checked(spec).failures if not each.rule.startswith("core/")]
    for path in leaves(spec)[3:]:
        if path[-1] not in DEFAULTED:
            result = checked(with_value(spec, path, None))
            after = {each.rule: finding(result, each.rule, each.subject).outcome for each in failures}
            assert {rule for rule, outcome in after.items() if outcome not in ("fail", "undetermined")} == set(), path


@FEW
@given(stations(), st.sampled_from(["si", "us"]))
def test_a_suggestion_once_applied_passes_and_breaks_no_error(station, units):
    spec = written(station)
    result = checked(spec, suggest=True, units=units)
    sound = [(each.rule, each.subject) for each in result.passes if each.severity == "error"]
    for failure in result.failures:
        for each in failure.suggestions:
            assert not each.input.startswith(("inflow", "site"))
            for value in (each.min, each.max):
                after = checked(with_value(copy.deepcopy(spec), each.path, f"{value:.14e} {each.kind.base}"))
                assert finding(after, failure.rule, failure.subject).outcome == "pass"
                assert {finding(after, *key).outcome for key in sound} <= {"pass", "not_applicable"}


LINES = EXAMPLE.read_text("utf-8").split("\n")
ODD = st.text(max_size=12) | st.text(" \t:-[]{},#&*!|>'\"%@0123456789.m/\\?<=", max_size=12)


@given(
    st.text()
    | st.builds(
        lambda n, at, text: "\n".join([*LINES[:n], LINES[n][:at] + text, *LINES[n + 1 :]]),
        st.integers(0, len(LINES) - 1),
        st.integers(0, 30),
        ODD,
    )
)
def test_any_text_gives_a_result_or_a_clear_error(text):
    result = pumpcheck.check(f"{text}\n")
    assert (result.verdict == "invalid") == bool(result.errors) != bool(result.findings)
    assert all(error.message and error.line >= 1 and error.column >= 1 for error in result.errors)


NOT_A_NUMBER = re.compile(r"(?i)\b(?:nan|inf|infinity)\b")


@given(wild_stations(), st.sampled_from(["en", "es"]), st.sampled_from(["si", "us"]), st.booleans())
def test_no_traceback_nan_or_infinity_reaches_any_output(station, lang, units, suggest):
    result = pumpcheck.check(station, loading.builtin_names(), lang=lang, units=units, suggest=suggest)
    style = formats.Style(result.voice, passes=True)
    outputs = [str(formats.load(name).render(result, style)) for name in formats.names()]
    outputs.append(writers.html(document.build([result], document.House())).decode())
    assert [line for each in outputs for line in each.splitlines() if NOT_A_NUMBER.search(line)] == []
    times = {name: fact.value for name, fact in result.facts.items() if fact.unit == "s"}
    assert min(times.values(), default=0) >= 0, json.dumps(times)
