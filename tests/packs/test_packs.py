import pytest

import pumpcheck
from pumpcheck.design import rule_tests
from pumpcheck.language.voice import Voice
from pumpcheck.packs import examples, loading
from pumpcheck.packs.logic import ORDERS
from tests.helpers import SMALL, changed, checked, finding, write

BUILT_IN = [loading.builtin(name) for name in loading.builtin_names()]
ONLY_ASK = ("core/rated-head-near", "core/clear-value")
RULES = [(pack, rule) for pack in BUILT_IN for rule in pack.rules]


@pytest.mark.parametrize(("pack", "rule"), RULES, ids=[rule.id for _, rule in RULES])
def test_a_built_in_rule_against_its_examples(pack, rule):
    own, voice = [example for example in examples.examples(pack) if example.rule is rule], Voice()
    assert [voice.say(problem.what) for each in own if (problem := rule_tests.run(pack, each, voice))] == []
    kinds = {example.expects for example in own}
    assert {"pass", "undetermined" if rule.id in ONLY_ASK else "fail"} <= kinds
    # A consistency rule has nothing to say of a value that is not there.
    assert "undetermined" in kinds or pack.name == "core"
    if any(f" {sign} " in rule.entry.require for sign in ORDERS if sign not in ("==", "!=")):
        assert kinds & {"pass_at_limit", "fail_at_limit"}


@pytest.mark.parametrize(("pack", "rule"), RULES, ids=[rule.id for _, rule in RULES])
def test_a_built_in_rule_is_in_both_languages(pack, rule):
    entry = rule.entry
    assert all(
        text.en != text.es for text in filter(None, (entry.title, entry.remedy, entry.rationale, entry.interpretation))
    )
    assert entry.remedy


CITY = """\
pack: city
document: {title: Reglamento}
extends: [siapa]
overrides:
  - {rule: siapa/retention, clause: "4.10", severity: warning, limits: {longest: 15 min}}
declared:
  - {id: generator, ask: Has a generator}
  - {id: lining, ask: Lining, choices: [epoxy, none]}
  - {id: setback, ask: Setback, unit: m}
tables:
  - {id: setback_for, between: next, rows: [[0 L/s, 5 m], [50 L/s, 10 m], [100 L/s, 20 m]]}
rules:
  - id: site
    title: Site
    clause: "5"
    require: declared.generator and declared.lining == "epoxy" and declared.setback >= setback_for(inflow.max)
"""


def test_an_override_cites_its_own_clause():
    retention = finding(checked(SMALL, write("city.yaml", CITY)), "siapa/retention")  # idle for 20 min
    assert (retention.outcome, retention.severity, retention.citation) == ("fail", "warning", ("Reglamento", "4.10"))
    assert finding(checked(SMALL), "siapa/retention").outcome == "pass"


@pytest.mark.parametrize(
    ("declared", "outcome"),
    [
        ({"generator": "sí", "lining": "Epoxy", "setback": "2000 cm"}, "pass"),
        ({"generator": "yes", "lining": "epoxy", "setback": "19 m"}, "fail"),
        ({"generator": "yes", "lining": "epoxy"}, "undetermined"),
        ({"generator": "no"}, "fail"),
    ],
)
def test_a_packs_own_questions_and_tables(declared, outcome):
    write("job/rules/city.yaml", CITY)
    spec = write("job/a.yaml", changed(SMALL, rules=["rules/city.yaml"], declared=declared))
    assert finding(checked(spec), "city/site").outcome == outcome


def one_rule(require, when=None):
    condition = f"    when: {when}\n" if when else ""
    rule = f"  - id: r\n    title: R\n    clause: '1'\n    limits: {{big: 50 L/s}}\n    require: {require}\n{condition}"
    return write("p.yaml", f"pack: p\ndocument: {{title: D}}\nrules:\n{rule}")


TRUE, FALSE, UNKNOWN = "inflow.max > big", "inflow.min > big", "inflow.average > big"


@pytest.mark.parametrize(
    ("when", "require", "outcome"),
    [
        (None, f"{UNKNOWN} or {TRUE}", "pass"),
        (None, f"{UNKNOWN} or {FALSE}", "undetermined"),
        (None, f"{UNKNOWN} and {FALSE}", "fail"),
        (None, f"not {UNKNOWN}", "undetermined"),
        (None, f"not ({TRUE} and {FALSE})", "pass"),
        (UNKNOWN, TRUE, "pass"),
        (UNKNOWN, FALSE, "undetermined"),
        (FALSE, UNKNOWN, "not_applicable"),
        (None, "inflow.max / (inflow.min - inflow.min) > 1", "fail"),
        (None, "all(segment.diameter > 0)", "undetermined"),
    ],
)
def test_three_valued_logic(when, require, outcome):
    assert finding(checked(SMALL, one_rule(require, when)), "p/r").outcome == outcome


@pytest.mark.parametrize(
    ("require", "cause"),
    [
        ("inflow.maxx > big", "Did you mean inflow.max?"),
        ("wet_well.floor > big", "is a flow"),
        ("inflow.max > 50", "plain number"),
        ("inflow.max > 50 L/s", "under limits"),
        ("inflow.max", "neither true nor false"),
        ('service == "sewer"', "Did you mean sewage?"),
        ("pump.flow > big", "for: pump"),
        ('__import__("os").system("touch ran") > 1', "not allowed"),
        ('open("p.yaml") > 1', "no function open"),
        ("inflow.__class__ > big", "is not a fact"),
        ("9 ** 9 ** 9 > 1", "not allowed"),
        (" + ".join(["1"] * 400) + " > 1", "up to 1000 characters"),
        ("not " * 200 + TRUE, "up to 1000 characters"),
    ],
)
def test_a_mistake_in_a_pack_is_an_error_with_its_line(require, cause):
    result = pumpcheck.check(SMALL, one_rule(require))
    assert (result.verdict, result.errors[0].file, result.errors[0].line) == ("invalid", "p.yaml", 8)
    assert cause in result.errors[0].message


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("[siapa]", "[../other.yaml]", "not a built-in pack"),
        ("siapa/retention", "core/keeps-up", "cannot be overridden"),
        ("longest:", "long:", "has no limit long"),
        ("15 min", "15 m", "not a time"),
        ("pack: city", "pack: siapa", "already named"),
        ('clause: "4.10", ', "", "clause is required"),
    ],
)
def test_what_a_pack_may_not_do(old, new, cause):
    assert cause in " ".join(
        e.message for e in pumpcheck.check(SMALL, write("city.yaml", CITY.replace(old, new))).errors
    )
