"""Finds what would pass, by running the rules themselves on changed specs. It knows nothing of any one rule."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import takewhile, zip_longest

from pumpcheck.engine.adjustments import Dimension, dimensions
from pumpcheck.engine.findings import FAIL, Conflict, Finding, Suggestion
from pumpcheck.engine.results import Result, by_severity
from pumpcheck.engine.trials import Spent, Trials
from pumpcheck.spec.paths import key_name

MOST_FOR_A_FINDING = 3
_MOST_SIZES = 4


def _rules(findings: Iterable[Finding]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(each.rule for each in findings))


def _along(ladder: list[float], finding: Finding, item: Dimension, trials: Trials) -> Suggestion | Conflict | None:
    """What one direction of change offers: the nearest value that passes, and how far past it is as good."""
    name = key_name(item.spec, item.path)

    def passes(value: float) -> bool:
        return trials.passes(finding, item, value)

    if (first := next((index for index, value in enumerate(ladder) if passes(value)), None)) is None:
        return None
    near = item.edge(ladder[first], ladder[first - 1] if first else item.now, passes)
    if item.drowns_the_inlet(near):
        return Conflict(name, (), item.path)
    broken = trials.broken(item, near)
    against = [each for each in broken if each.definition.entry.severity == "error"]
    if finding.severity != "error":  # a lesser rule is not worth another warning, nor a worse error
        against = [*broken, *trials.worsened(item, near)]
    if against:
        return Conflict(name, _rules(against), item.path)
    accepted = _rules(broken)

    def works(value: float) -> bool:
        return (
            passes(value) and not item.drowns_the_inlet(value) and {*_rules(trials.broken(item, value))} <= {*accepted}
        )

    good = list(takewhile(works, ladder[first : first + _MOST_SIZES] if item.sizes else ladder[first:]))
    beyond = ladder[first + len(good) :]
    far = item.edge(good[-1] if good else near, beyond[0], works) if beyond else good[-1]
    low, high = sorted((near, far))
    if not all(map(works, (low, high, *(() if item.sizes else (item.rounded((low + high) / 2),))))):
        return None
    open_end = "" if beyond else "max" if far > item.now else "min"
    listed = tuple(sorted(good)) if item.sizes else ()
    return Suggestion(
        name,
        low,
        high,
        item.now,
        item.path,
        item.kind,
        item.unit,
        listed,
        open_end,
        accepted,
        item.moves_nominal_size,
        tuple(item.pipes[bore].description for bore in listed if item.pipes),
    )


def _mend(finding: Finding, item: Dimension, trials: Trials) -> Suggestion | Conflict | None:
    def unpromising(ladder: list[float]) -> bool:
        return not (ladder and trials.passes(finding, item, ladder[len(ladder) // 2]))

    conflict = None
    for ladder in sorted(item.ladders(), key=unpromising):
        if isinstance(found := _along(ladder, finding, item, trials), Suggestion):
            return found
        conflict = conflict or found
    return conflict


def _advised(finding: Finding, tried: list[Suggestion | Conflict | None], *, gave_up: bool) -> Finding:
    suggestions = sorted((each for each in tried if isinstance(each, Suggestion)), key=lambda each: len(each.breaks))
    conflicts = [each for each in tried if isinstance(each, Conflict)][: MOST_FOR_A_FINDING - len(suggestions)]
    search = "gave_up" if gave_up else "found" if suggestions else "found_nothing" if tried else ""
    return finding._replace(suggestions=tuple(suggestions), conflicts=tuple(conflicts), search=search)


def with_suggestions(result: Result) -> Result:
    """Each failure gets its first input tried before any gets its second, the most severe first."""
    if result.case is None:
        return result
    trials = Trials(result.case, result.findings)
    failed = by_severity(
        f for f in result.findings if f.outcome == FAIL and not f.waiver and f.definition.is_of_the_design
    )
    tried: dict[int, list[Suggestion | Conflict | None]] = {id(finding): [] for finding in failed}
    unfinished: set[int] = set()
    for items in zip_longest(*map(dimensions, failed)):
        for finding, item in zip(failed, items, strict=True):
            so_far = tried[id(finding)]
            if item and sum(isinstance(each, Suggestion) for each in so_far) < MOST_FOR_A_FINDING:
                try:
                    so_far.append(_mend(finding, item, trials))
                except Spent:
                    unfinished.add(id(finding))
    findings = (_advised(f, tried.get(id(f), []), gave_up=id(f) in unfinished) for f in result.findings)
    return replace(result, findings=tuple(findings))
