"""Runs the examples that rules carry, as `pumpcheck test-rules` does."""

import datetime
import math

from pumpcheck.engine.evaluation import evaluate
from pumpcheck.engine.findings import FAIL, NOT_APPLICABLE, PASS, UNDETERMINED, Finding
from pumpcheck.engine.pipeline import concluded, read_submission
from pumpcheck.language.messages import Message, clip
from pumpcheck.language.voice import Voice
from pumpcheck.packs import loading
from pumpcheck.packs.examples import Example, station
from pumpcheck.packs.rules import Pack
from pumpcheck.reading.keys import hint
from pumpcheck.reading.problems import Problem, Unreadable
from pumpcheck.reading.tree import from_data
from pumpcheck.reports import sentences

EXPECTATIONS = {outcome: outcome for outcome in (PASS, FAIL, UNDETERMINED, NOT_APPLICABLE)}
EXPECTATIONS |= {"pass_at_limit": PASS, "fail_at_limit": FAIL}

_TODAY = datetime.date(2030, 1, 1)  # examples of waivers must not age


def run(pack: Pack, example: Example, voice: Voice) -> Problem | None:
    """What is wrong with an example, if anything."""
    origin = example.origin
    what = _fault(pack, example, voice)
    return origin.tree.problem(origin.path, what)._replace(file=origin.file) if what else None


def _fault(pack: Pack, example: Example, voice: Voice) -> Message | None:
    if example.expects not in EXPECTATIONS:
        options = ["given", *EXPECTATIONS]
        return Message("value.choice", text=clip(example.expects), options=options, hint=hint(example.expects, options))
    if not isinstance(example.changes, dict):
        return Message("value.section")
    try:
        read = read_submission(from_data(station(pack, example)), lambda _: loading.ruleset([pack]), voice, sentences)
        findings = concluded(read.case, evaluate(read)[0], _TODAY, one_failure_a_cause=False)
    except Unreadable as error:
        return Message("pack.example_unreadable", rule=example.rule.id, errors=[each.what for each in error.problems])
    own = [finding for finding in findings if finding.definition is example.rule]
    ranked = sorted(own, key=lambda finding: (FAIL, UNDETERMINED, PASS, NOT_APPLICABLE).index(finding.outcome))
    outcome, said = (ranked[0].outcome, ranked[0].message) if ranked else (NOT_APPLICABLE, "")
    if outcome != EXPECTATIONS[example.expects]:
        wanted, got = (Message(f"outcome.{each}") for each in (EXPECTATIONS[example.expects], outcome))
        return Message("pack.example_differs", rule=example.rule.id, wanted=wanted, got=got, said=said)
    if example.expects.endswith("at_limit") and not _at_limit(ranked[0]):
        return Message("pack.example_not_at_limit", rule=example.rule.id, said=said)
    return None


def _at_limit(finding: Finding) -> bool:
    return any(
        each.bound and math.isclose(each.value, each.limit, rel_tol=1e-3, abs_tol=1e-9)
        for each in finding.judgement.evidence
    )
