"""Holds a station against the rules."""

from collections.abc import Sequence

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


def evaluate(case: Case, claims: Sequence[Claim]) -> list[Finding]:
    """What each rule says of each of its subjects. Rules about waivers and doubts come later."""
    sheet = case.sheet
    subjects: dict[str, list[tuple[str, Sheet, Gates]]] = {
        scope: [(_subject(member), member, {}) for member in sheet.subjects(scope)] for scope in (STATION, *SCOPES)
    }
    findings: list[Finding] = []
    for rule in case.rules.rules:
        scope = rule.entry.scope
        if scope == "claim":
            findings += audit(rule, case, claims)
        elif scope in subjects:
            for subject, member, gates in subjects[scope]:
                judgement = judge(rule, member, case.answers, gates)
                findings.append(tuple.__new__(Finding, (rule, subject, judgement, case, member.path, *_NOT_YET)))
            if not subjects[scope]:
                findings.append(Finding(rule, STATION, DOES_NOT_APPLY, case))
    return _strictest(findings) if case.rules.in_several_versions else findings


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
