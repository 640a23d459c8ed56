"""Holds a station against the rules."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from pumpcheck.engine.audit import audit
from pumpcheck.engine.claims import Claim
from pumpcheck.engine.findings import FAIL, NOT_APPLICABLE, PASS, UNDETERMINED, Case, Finding
from pumpcheck.engine.judging import DOES_NOT_APPLY, Gates, judge
from pumpcheck.packs.format import SEVERITIES
from pumpcheck.sheet.handles import STATION
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.spec.paths import SCOPES, key_name

_WORST_FIRST = (FAIL, UNDETERMINED, PASS, NOT_APPLICABLE)
_NOT_YET = tuple(Finding._field_defaults.values())[1:]  # the fields after the owner, without the constructor's cost


class Submission(NamedTuple):
    """A station that is read, and not yet judged."""

    case: Case
    claims: Sequence[Claim] = ()


def evaluate(*submissions: Submission) -> list[list[Finding]]:
    """What each rule says of each subject of each station. Rules about waivers and doubts come later.

    The stations take turns at each rule, while its code is in the processor's cache. That saves a quarter of the time.
    """
    findings: list[list[Finding]] = [[] for _ in submissions]
    for _ in zip_longest(*map(_rule_by_rule, submissions, findings)):
        pass
    return [
        _strictest(found) if case.rules.in_several_versions else found
        for (case, _), found in zip(submissions, findings, strict=True)
    ]


def _rule_by_rule(submission: Submission, findings: list[Finding]) -> Iterator[None]:
    """Adds to the findings, and pauses after each rule."""
    case, claims = submission
    sheet, answers = case.sheet, case.answers
    subjects: dict[str, list[tuple[str, Sheet, Gates]]] = {
        scope: [(_subject(member), member, {}) for member in sheet.subjects(scope)] for scope in (STATION, *SCOPES)
    }
    for rule in case.rules.rules:
        scope = rule.entry.scope
        if members := subjects.get(scope):
            for subject, member, gates in members:
                judgement = judge(rule, member, answers, gates)
                findings.append(tuple.__new__(Finding, (rule, subject, judgement, case, member.path, *_NOT_YET)))
        elif scope in subjects:
            findings.append(Finding(rule, STATION, DOES_NOT_APPLY, case))
        elif scope == "claim":
            findings += audit(rule, case, claims)
        yield


def _subject(member: Sheet) -> str:
    return key_name(member.spec, member.path) if member.path else STATION


def _leniency(finding: Finding) -> tuple[bool, int, int, float]:
    unmet = finding.outcome in (FAIL, UNDETERMINED)
    severity = SEVERITIES.index(finding.severity) if unmet else 0
    return not unmet, severity, _WORST_FIRST.index(finding.outcome), -finding.judgement.miss


def _strictest(findings: list[Finding]) -> list[Finding]:
    """Where the packs hold a rule in several versions, each is judged, and the hardest to meet speaks for them."""
    versions: dict[tuple[str, str], list[Finding]] = {}
    for finding in findings:
        versions.setdefault((finding.rule, finding.subject), []).append(finding)
    return [min(each, key=_leniency) for each in versions.values()]
