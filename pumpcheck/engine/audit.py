"""Holds the designer's figures against ours, and looks for the reason where they differ."""

import math
from collections.abc import Iterator, Sequence

from pumpcheck.engine.claims import Claim
from pumpcheck.engine.findings import FAIL, PASS, UNDETERMINED, Case, Explanation, Finding, Judgement
from pumpcheck.engine.judging import judge
from pumpcheck.packs.rules import Rule
from pumpcheck.sheet.entries import Entry, trace
from pumpcheck.sheet.gaps import Gap, Need
from pumpcheck.sheet.registry import FACTS
from pumpcheck.sheet.sheet import Sheet

# Facts that go by one name in the trade. A figure that matches another of its group differs only in definition.
_NEIGHBOURS = (
    ("head.static", "head.geometric"),
    ("head.friction", "head.pipe_friction", "head.main_friction"),
    ("check_flow.friction", "check_flow.pipe_friction"),
    ("check_flow.head", "check_flow.total_head"),
    ("inflow.max", "inflow.sewage_peak"),
    ("surge.rise", "surge.slow_rise"),
    ("surge.peak_pressure", "surge.slow_peak_pressure"),
    ("surge.wave_speed", "surge.wave_speed_by_outside"),
    ("pump.shaft_power", "pump.theoretical_power", "pump.greatest_shaft_power"),
    ("pump.npsh_available", "pump.critical_npsh_available"),
    ("cycle.shortest", "cycle.lead_shortest"),
)
# Results that a sheet carries forward as if they were data, so that a slip in one runs through all that follows.
_CARRIED = ("wet_well.useful_volume", "inflow.max", "inflow.average", "inflow.min")
_MOST_SUSPECTS, _MOST_SOLVED, _MOST_CAUSES = 30, 5, 3


def _entry(sheet: Sheet, claim: Claim) -> Entry:
    return sheet.members(claim.fact.scope)[claim.member].entry(claim.fact)


def _judged(rule: Rule, case: Case, claim: Claim, entry: Entry) -> Judgement:
    if type(entry.value) is Gap:  # even where the design cannot work: another rule fails for that
        needs = entry.value.needs or tuple(Need(claim.path, fault) for fault in entry.value.faults)
        return Judgement(UNDETERMINED, (), [entry], needs, entry.value.faults, needs)
    stated = claim.stated
    fields = {"claim.stated": stated.value, "claim.computed": entry.value, "claim.last_digit": stated.last_digit}
    return judge(rule, case.sheet, {**case.answers, **fields})._replace(read=[entry])


def _neighbours(sheet: Sheet, claim: Claim) -> Iterator[Entry]:
    own = claim.fact.definition.name
    for name in next((group for group in _NEIGHBOURS if own in group), ()):
        if name != own:
            yield _entry(sheet, claim._replace(fact=FACTS[name]))


def _finding(rule: Rule, case: Case, claim: Claim) -> Finding:
    judgement = _judged(rule, case, claim, _entry(case.sheet, claim))
    finding = Finding(rule, claim.name, judgement, case, claim.path, claim)
    if judgement.outcome == FAIL:
        for other in _neighbours(case.sheet, claim):
            if (agreed := _judged(rule, case, claim, other)).outcome == PASS:
                return finding._replace(judgement=agreed._replace(read=judgement.read), matches=other)
    return finding


def _suspects(wrong: Sequence[Finding]) -> list[tuple[Entry, list[Claim]]]:
    """Each value on which two or more wrong figures rest. Those under the most come first, and results before keys."""
    resting: dict[Entry, list[Claim]] = {}
    for finding in wrong:
        for entry in trace(finding.judgement.read):
            if finding.claim and type(entry.value) is float and (entry.path or entry.name.name in _CARRIED):
                resting.setdefault(entry, []).append(finding.claim)
    shared = [(entry, claims) for entry, claims in resting.items() if len(claims) > 1 and entry.value]
    return sorted(shared, key=lambda each: (-len(each[1]), bool(each[0].path)))[:_MOST_SUSPECTS]


def _solved(sheet: Sheet, suspect: Entry, claim: Claim) -> float | None:
    """The value of the suspect that gives the designer's figure, by the secant method."""
    last, last_miss = suspect.value, _entry(sheet, claim).value - claim.stated.value
    value: float = 1.001 * last
    for _ in range(12):
        figure = _entry(sheet.supposing(suspect, value), claim).value
        if type(figure) is Gap or (miss := figure - claim.stated.value) == last_miss:
            return None
        if abs(miss) <= 1e-5 * abs(claim.stated.value):
            return value
        guess = value - miss * (value - last) / (miss - last_miss)
        last, last_miss, value = value, miss, guess if guess * value > 0 else value / 2
    return None


def _explanation(rule: Rule, case: Case, suspect: Entry, claims: Sequence[Claim]) -> Explanation | None:
    """The roundest value of the suspect with which the most figures agree."""
    values = [value for claim in claims[:_MOST_SOLVED] if (value := _solved(case.sheet, suspect, claim))]
    if not values:
        return None
    from statistics import median  # slow to import, and seldom needed

    trials = []
    for value in dict.fromkeys(
        float(f"{each:.{digits}g}") for digits in (2, 3, 6) for each in (median(values), *values)
    ):
        sheet = case.sheet.supposing(suspect, value)
        agreeing = (each for each in claims if _judged(rule, case, each, _entry(sheet, each)).outcome == PASS)
        trials.append(Explanation(suspect, value, tuple(each.name for each in agreeing)))
    best = max(trials, key=lambda each: len(each.claims))
    return best if _are_evidence([each for each in claims if each.name in best.claims]) else None


def _are_evidence(claims: Sequence[Claim]) -> bool:
    """Any input can be bent to fit one figure, and so to fit it written twice, or as a time and as a rate."""
    first, *others = [each.stated.value for each in claims] or [0.0]
    return any(not (math.isclose(other, first) or math.isclose(other * first, 1, rel_tol=0.01)) for other in others)


def audit(rule: Rule, case: Case, claims: Sequence[Claim]) -> list[Finding]:
    findings = [_finding(rule, case, claim) for claim in claims]
    for _ in range(_MOST_CAUSES):
        wrong = [each for each in findings if each.outcome == FAIL and not each.explanation]
        found = (_explanation(rule, case, suspect, resting) for suspect, resting in _suspects(wrong))
        if (best := max(filter(None, found), key=lambda each: len(each.claims), default=None)) is None:
            break
        findings = [each._replace(explanation=best) if each.subject in best.claims else each for each in findings]
    return findings
