"""Holds a station against the rules, and applies its waivers."""

import datetime
from collections.abc import Iterator, Sequence

from pumpcheck.engine.claims import Claim
from pumpcheck.engine.findings import FAIL, UNDETERMINED, Case, Finding, Judgement
from pumpcheck.engine.judging import DOES_NOT_APPLY, judge
from pumpcheck.packs.rules import Rule
from pumpcheck.sheet.gaps import Gap, Need
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.spec.paths import SCOPES, key_name
from pumpcheck.spec.waivers import Waiver

STATION = "station"


def evaluate(case: Case, claims: Sequence[Claim], today: datetime.date | None) -> tuple[Finding, ...]:
    """Every finding of a station. With no date, its waivers are set aside."""
    sheet = case.sheet
    subjects = {scope: [(_subject(member), member) for member in sheet.subjects(scope)] for scope in (STATION, *SCOPES)}
    findings: list[Finding] = []
    for rule in case.rules.rules:
        scope = rule.entry.scope
        if scope == "claim":
            findings += (_claim(rule, case, claim) for claim in claims)
        elif scope != "waiver":
            for subject, member in subjects[scope]:
                findings.append(Finding(rule, subject, judge(rule, member, case.answers), case, member.path))
            if not subjects[scope]:
                findings.append(Finding(rule, STATION, DOES_NOT_APPLY, case))
    if today is None or not sheet.spec.waivers:
        return tuple(findings)
    return tuple(_waive(case, findings, sheet.spec.waivers, today))


def _subject(member: Sheet) -> str:
    return key_name(member.spec, member.path) if member.path else STATION


def _claim(rule: Rule, case: Case, claim: Claim) -> Finding:
    entry = case.sheet.members(claim.fact.scope)[claim.member].entry(claim.fact)
    if type(entry.value) is Gap:  # even where the design cannot work: another rule fails for that
        needs = entry.value.needs or tuple(Need(claim.path, fault) for fault in entry.value.faults)
        judgement = Judgement(UNDETERMINED, (), [entry], needs, (), needs)
    else:
        stated = claim.stated
        fields = {"claim.stated": stated.value, "claim.computed": entry.value, "claim.last_digit": stated.last_digit}
        judgement = judge(rule, case.sheet, {**case.answers, **fields})._replace(read=[entry])
    return Finding(rule, claim.name, judgement, case, claim.path, claim)


def _covers(waiver: Waiver, finding: Finding) -> bool:
    named = waiver.subject is None or finding.subject in (waiver.subject, f"pumps.{waiver.subject}")
    return named and finding.rule == waiver.rule and finding.outcome == FAIL


def _waive(case: Case, findings: list[Finding], waivers: Sequence[Waiver], today: datetime.date) -> Iterator[Finding]:
    """The findings with their waivers, and then the findings about the waivers themselves."""
    current = [waiver for waiver in waivers if waiver.expires is None or waiver.expires >= today]
    for finding in findings:
        waiver = next((each for each in current if _covers(each, finding)), None)
        yield finding._replace(waiver=waiver) if waiver else finding
    for index, waiver in enumerate(waivers):
        used = any(_covers(waiver, finding) for finding in findings)
        fields = {**case.answers, "waiver.expired": waiver not in current, "waiver.used": used}
        for rule in case.rules.rules:
            if rule.entry.scope == "waiver":
                yield Finding(rule, f"waivers[{index}]", judge(rule, case.sheet, fields), case, ("waivers", index))
