"""What one rule says of one subject, for every value that the missing data could take."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from pumpcheck.engine.findings import FAIL, NOT_APPLICABLE, PASS, UNDETERMINED, Judgement
from pumpcheck.packs.logic import Context, Evidence, Run
from pumpcheck.packs.rules import Rule
from pumpcheck.sheet.entries import Entry
from pumpcheck.sheet.gaps import Gap, Need, merged
from pumpcheck.sheet.sheet import Sheet

DOES_NOT_APPLY = Judgement(NOT_APPLICABLE)
_judgement = partial(tuple.__new__, Judgement)  # from all its fields, at half the cost of its constructor

Gates = dict[Run, bool | Gap | Judgement]  # true, unknown, or the judgement of a rule that it rules out


def judge(rule: Rule, sheet: Sheet, values: Mapping[Any, Any], gates: Gates | None = None) -> Judgement:
    """A missing value that has a range settles a rule only if both ends of the range give the same outcome.

    `gates` keeps the conditions already judged on this sheet with these values, for the rules that follow.
    """
    judgement = _on_one_sheet(rule, sheet, values, {} if gates is None else gates)
    if sheet.station.other_ends and judgement.outcome in (PASS, FAIL):
        for path, other in sheet.at_other_ends():
            if _on_one_sheet(rule, other, values, {}).outcome != judgement.outcome:
                needs = (Need(path),)
                return Judgement(UNDETERMINED, (), judgement.read, needs, (), needs)
    return judgement


def _without_guards(evidence: list[Evidence]) -> list[Evidence]:
    """In `not given(x) or x > limit`, what is wrong is the comparison, and not that x is given."""
    if not any(each.bound and not each.holds for each in evidence):
        return evidence
    kept, after_guard = [], False
    for each in evidence:
        is_guard = each.relation == "given" and bool(each.value)
        if not is_guard:
            kept.append(each._replace(alternative=False) if after_guard else each)
        after_guard = is_guard
    return kept


def _gate(gate: Run, context: Context) -> bool | Gap | Judgement:
    truth: bool | Gap = gate(context)
    if truth is not False:
        return truth
    deciding: list[Entry] = []
    for each in context.evidence:
        if not each.bound:
            deciding += each.read
    return _judgement((NOT_APPLICABLE, (), (), (), (), (), deciding))


def _on_one_sheet(rule: Rule, sheet: Sheet, values: Mapping[Any, Any], gates: Gates) -> Judgement:
    """Where it is unknown whether a rule applies, it passes if its requirement holds anyway, and no more is said."""
    unknown = []
    for gate in rule.applies:
        if (truth := gates.get(gate)) is None:
            truth = gates[gate] = _gate(gate, Context(sheet, values))
        if truth is not True:
            if type(truth) is Judgement:
                return truth
            unknown.append(truth)
    context = Context(sheet, values)
    holds = rule.require(context)
    if holds is True:
        return _judgement((PASS, context.evidence, context.read, (), (), (), ()))
    if unknown:
        applies = merged(unknown)
        gap = merged([applies, holds])
        return Judgement(UNDETERMINED, (), context.read, gap.needs, gap.faults, applies.needs)
    if holds is False:
        return Judgement(FAIL, _without_guards(context.evidence), context.read)
    if holds.faults:
        return Judgement(FAIL, (), context.read, faults=holds.faults)
    unmet = [each for each in context.evidence if each.bound and not each.holds]  # why an alternative is asked for
    return Judgement(UNDETERMINED, unmet, context.read, holds.needs, (), holds.needs)
