"""What became of each finding between a submission and its revision. Only a change of design mends a failure."""

from collections.abc import Iterator
from typing import Any

from pumpcheck.engine.findings import FAIL, NOT_APPLICABLE, PASS, UNDETERMINED, Case, Finding
from pumpcheck.engine.judging import judge
from pumpcheck.engine.results import Result, by_severity
from pumpcheck.packs.rules import CORE
from pumpcheck.reading.problems import KeyPath
from pumpcheck.reading.sections import Section
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.spec.paths import replaced
from pumpcheck.spec.station import Spec

CHANGES = (
    "newly_failing",
    "still_failing",
    "newly_waived",
    "now_undetermined",
    "no_longer_checked",
    "data_removed",
    "limit_loosened",
    "fixed",
    "settled",
)


def _removed(old: Section, new: Section, path: KeyPath = ()) -> Iterator[tuple[KeyPath, Any]]:
    """The values that one section had and the other lacks, but for those given another way, as area for diameter."""
    for name in old.model_fields_set:
        before, after = getattr(old, name), getattr(new, name)
        rivals = (other for group in old.one_of if name in group for other in group)
        if after is None and before is not None and all(getattr(new, other, None) is None for other in rivals):
            yield (*path, name), before
        elif isinstance(before, Section) and isinstance(after, Section):
            yield from _removed(before, after, (*path, name))
        elif name in ("segments", "runoff", "start") and after is not None:
            if len(after) < len(before):
                yield (*path, name), (*after, *before[len(after) :])
            for index, (one, other) in enumerate(zip(before, after, strict=False)):
                if isinstance(one, Section):
                    yield from _removed(one, other, (*path, name, index))


def _with_nothing_removed(old: Spec, new: Spec) -> Spec:
    removed = list(_removed(old, new))
    earlier = {old.pump_id(index): pump for index, pump in enumerate(old.pumps)}
    for index, pump in enumerate(new.pumps):
        if before := earlier.get(new.pump_id(index)):
            removed += _removed(before, pump, ("pumps", index))
    for path, value in removed:
        new = replaced(new, path, value)
    return new


def _outcome(rule_of: Finding, subject_of: Finding, sheet: Sheet, case: Case) -> str:
    """What the rule of one finding says of the subject of another, on some sheet."""
    rule = rule_of.definition
    answers = {asked.id: value for asked, value in case.answers.items()}
    asked = (each for same_id in rule_of.case.rules.declarations.values() for each in same_id)
    member = sheet.subjects(rule.entry.scope)[int(subject_of.owner[-1]) if subject_of.owner else 0]
    return judge(rule, member, {each: answers[each.id] for each in asked if each.id in answers}).outcome


def _how_mended(before: Finding, after: Finding, restored: Sheet) -> str:
    if not after.definition.is_of_the_design:
        return "fixed"
    if _outcome(before, after, after.case.sheet, after.case) != PASS:
        return "limit_loosened"
    return "data_removed" if _outcome(after, after, restored, after.case) == FAIL else "fixed"


def _state(finding: Finding | None) -> str:
    return NOT_APPLICABLE if finding is None else "waived" if finding.waiver else finding.outcome


def _change(old: Finding | None, new: Finding | None, restored: Sheet) -> str | None:
    before, after = _state(old), _state(new)
    if after == FAIL:
        return "still_failing" if before == FAIL else "newly_failing"
    if before == after or (before, after) == (NOT_APPLICABLE, PASS):
        return None
    if old and new and after == PASS:
        return "settled" if before == UNDETERMINED and not old.cause else _how_mended(old, new, restored)
    if old and after == NOT_APPLICABLE:
        return None if before == PASS and old.definition.pack == CORE else "no_longer_checked"
    return "now_undetermined" if after == UNDETERMINED else "newly_waived"


def changed_findings(old: Result, new: Result) -> dict[str, list[Finding]]:
    assert old.case and new.case
    restored = Sheet(_with_nothing_removed(old.case.sheet.spec, new.case.sheet.spec))
    before, after = ({(f.rule, f.subject): f for f in result.findings} for result in (old, new))
    grouped: dict[str, list[Finding]] = {change: [] for change in CHANGES}
    for key, finding in (before | after).items():
        if change := _change(before.get(key), after.get(key), restored):
            grouped[change].append(finding)
    return {change: by_severity(findings) for change, findings in grouped.items()}
