"""Values with two fair readings. Each opens as missing, and keeps a station from complying unless it cannot matter."""

import itertools
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from pumpcheck.engine.findings import FAIL, UNDETERMINED, Case, Finding
from pumpcheck.engine.judging import judge
from pumpcheck.reading.problems import KeyPath, Unreadable
from pumpcheck.reading.sections import Doubtful
from pumpcheck.reading.tree import Tree
from pumpcheck.sheet.gaps import Gap, Need
from pumpcheck.spec.paths import key_name

_MOST_READINGS = 16


def _with(node: Any, path: KeyPath, text: str) -> Any:
    if not path:
        return text
    changed = node.copy()
    changed[path[0]] = _with(node[path[0]], path[1:], text)
    return changed


def _readings(tree: Tree, doubts: Sequence[Doubtful]) -> Iterator[Tree]:
    for texts in itertools.product(*(doubt.readings for doubt in doubts)):
        data = tree.data
        for doubt, text in zip(doubts, texts, strict=True):
            data = _with(data, doubt.problem.path, text)
        yield Tree(data, settled=True)


def _unmet(findings: Sequence[Finding]) -> set[tuple[str, str]]:
    return {(each.rule, each.subject) for each in findings if each.outcome in (FAIL, UNDETERMINED) and not each.claim}


def _may_matter(case: Case, found: Sequence[Finding], check: Callable[[Tree], Sequence[Finding]]) -> bool:
    """Whether any reading of the doubtful values leaves unmet a rule that is met without them."""
    readings = list(itertools.islice(_readings(case.tree, case.doubts), _MOST_READINGS + 1))
    try:
        return not 0 < len(readings) <= _MOST_READINGS or any(_unmet(check(tree)) - _unmet(found) for tree in readings)
    except Unreadable:
        return True


def findings_of_doubt(
    case: Case, found: Sequence[Finding], check: Callable[[Tree], Sequence[Finding]]
) -> Iterator[Finding]:
    waited_for = {need.path for each in found for need in each.judgement.needs}
    matters = _may_matter(case, found, check)
    for doubt in case.doubts:
        path = doubt.problem.path
        asked = any(need[: len(doubt.dropped)] == doubt.dropped for need in waited_for)
        settled = Gap((Need(path, doubt.problem.what),)) if matters or asked else True
        for rule in case.rules.rules:
            if rule.entry.scope == "doubt":
                judgement = judge(rule, case.sheet, {**case.answers, "doubt.harmless": settled})
                yield Finding(rule, key_name(case.sheet.spec, doubt.dropped), judgement, case, doubt.dropped)
