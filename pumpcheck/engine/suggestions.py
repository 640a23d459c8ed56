"""Finds what would pass, by running the rules themselves on changed specs. It knows nothing of any one rule."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import takewhile, zip_longest

from pumpcheck.engine.findings import FAIL, NOT_APPLICABLE, PASS, Case, Conflict, Finding, Judgement, Suggestion
from pumpcheck.engine.judging import judge
from pumpcheck.engine.results import Result, by_severity
from pumpcheck.hydraulics import sizes
from pumpcheck.reading.keys import Measure
from pumpcheck.reading.problems import KeyPath
from pumpcheck.sheet.entries import trace
from pumpcheck.sheet.gaps import Gap
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.spec.paths import key_name, replaced, slot_at, value_at
from pumpcheck.spec.station import decimal_mark
from pumpcheck.units import kinds, quantities

MOST_FOR_A_FINDING = 3
_MOST_SIZES = 4
# The search is bounded by work and not by the clock, so that the same spec always gets the same suggestions.
_BUDGET = 1500
_RATIOS = (1.05, 1.15, 1.3, 1.6, 2, 3, 5, 10, 30, 100)
_OFFSETS = (0.05, 0.15, 0.3, 0.5, 0.8, 1.2, 2, 3, 5, 8)


class _Spent(Exception):
    pass


class _Input:
    """One value that the designer controls, and the figures that it may take."""

    def __init__(self, case: Case, path: KeyPath, kind: kinds.Kind) -> None:
        self.path, self.kind = path, kind
        self.now: float = value_at(case.sheet.spec, path)
        typed = quantities.parse(case.tree.typed(path), kind, decimal_mark(case.tree)).unit
        self.unit, self.sizes = case.voice.unit(kind), tuple[float, ...]()
        if kind == kinds.BORE:
            imperial = kinds.unit(typed).factor in (kinds.unit("in").factor, kinds.unit("ft").factor)
            self.unit, self.sizes = ("in", sizes.PIPES_IN_INCHES) if imperial else ("mm", sizes.PIPES_IN_MILLIMETRES)
        elif kind == kinds.POWER:
            metric = kinds.unit(typed).factor % 1000 in (0, 1)
            self.unit, self.sizes = ("kW", sizes.MOTORS_IN_KILOWATTS) if metric else ("HP", sizes.MOTORS_IN_HORSEPOWER)

    def rounded(self, value: float) -> float:
        figure = self.kind.express(value, self.unit)
        return (round(figure, 2) if self.kind == kinds.LEVEL else float(f"{figure:.4g}")) * kinds.unit(self.unit).factor

    def ladders(self) -> list[list[float]]:
        """The values to try, going up and going down."""
        if self.sizes:
            return [
                [size for size in self.sizes if size > self.now],
                [size for size in self.sizes[::-1] if size < self.now],
            ]
        if self.kind == kinds.LEVEL or self.now == 0:
            signs = (1, -1) if self.kind == kinds.LEVEL else (1,)
            return [[self.rounded(self.now + sign * offset) for offset in _OFFSETS] for sign in signs]
        return [[self.rounded(self.now * ratio**sign) for ratio in _RATIOS] for sign in (1, -1)]

    def edge(self, good: float, bad: float, holds: Callable[[float], bool]) -> float:
        """The last round figure that holds, on the way from one that does to one that does not."""
        while not self.sizes and (middle := self.rounded((good + bad) / 2)) not in (good, bad):
            if not min(good, bad) < middle < max(good, bad) or abs(good - bad) < 1e-9:
                break
            good, bad = (middle, bad) if holds(middle) else (good, middle)
        return good


class _Search:
    def __init__(self, case: Case, findings: Sequence[Finding]) -> None:
        self.case = case
        self.guards = [
            f for f in findings if _of_the_design(f) and f.severity == "error" and f.outcome in (PASS, NOT_APPLICABLE)
        ]
        self.failing = [f for f in findings if _of_the_design(f) and f.severity == "error" and f.outcome == FAIL]
        self.sheets: dict[tuple[KeyPath, float], Sheet] = {}
        self.verdicts: dict[tuple[KeyPath, float], bool] = {}
        spec = case.sheet.spec
        curves, stages = sum(bool(pump.curve) for pump in spec.pumps), sum(pump.duty for pump in spec.pumps)
        self.cost = (len(spec.pumps) + stages) / 2 * (1 + curves)
        self.spent = 0.0

    def judged(self, finding: Finding, path: KeyPath, value: float) -> Judgement:
        if (sheet := self.sheets.get((path, value))) is None:
            self.spent += self.cost
            if self.spent > _BUDGET:
                raise _Spent
            sheet = self.sheets[path, value] = Sheet(replaced(self.case.sheet.spec, path, value))
        members = sheet.subjects(finding.definition.entry.scope)
        if not members:
            return Judgement(NOT_APPLICABLE)
        return judge(finding.definition, members[int(finding.owner[-1]) if finding.owner else 0], self.case.answers)

    def outcome(self, finding: Finding, path: KeyPath, value: float) -> str:
        return self.judged(finding, path, value).outcome

    def worsened(self, path: KeyPath, value: float) -> Iterator[str]:
        """The error-level rules that fail now, and would fail by more."""
        return (f.rule for f in self.failing if _miss(self.judged(f, path, value)) > 1.001 * _miss(f.judgement) > 0)

    def broken(self, path: KeyPath, value: float) -> Iterator[str]:
        """The error-level rules that are in order now, and would not be."""
        return (guard.rule for guard in self.guards if self.outcome(guard, path, value) not in (PASS, NOT_APPLICABLE))

    def safe(self, path: KeyPath, value: float) -> bool:
        if (path, value) not in self.verdicts:
            self.verdicts[path, value] = not any(self.broken(path, value))
        return self.verdicts[path, value]

    def mend(self, finding: Finding, item: _Input) -> Suggestion | Conflict | None:
        name = key_name(self.case.sheet.spec, item.path)

        def passes(value: float) -> bool:
            return self.outcome(finding, item.path, value) == PASS

        def works(value: float) -> bool:
            return passes(value) and self.safe(item.path, value)

        conflict = None
        up, *down = item.ladders()
        for ladder in sorted([up, *down], key=lambda values: not (values and passes(values[len(values) // 2]))):
            first = next((index for index, value in enumerate(ladder) if passes(value)), None)
            if first is None:
                continue
            near = item.edge(ladder[first], ladder[first - 1] if first else item.now, passes)
            # A lesser rule is not worth mending at the cost of an error that already fails.
            worse = list(self.worsened(item.path, near)) if finding.severity != "error" else []
            if worse or not self.safe(item.path, near):
                against = dict.fromkeys([*self.broken(item.path, near), *worse])
                conflict = conflict or Conflict(name, tuple(against), item.path)
                continue
            good = list(takewhile(works, ladder[first : first + _MOST_SIZES] if item.sizes else ladder[first:]))
            beyond = ladder[first + len(good) :]
            far = item.edge(good[-1] if good else near, beyond[0], works) if beyond else good[-1]
            low, high = sorted((near, far))
            if all(map(works, (low, high, *(() if item.sizes else (item.rounded((low + high) / 2),))))):
                open_end = "" if beyond else "max" if far > item.now else "min"
                listed = tuple(sorted(good)) if item.sizes else ()
                return Suggestion(name, low, high, item.now, item.path, item.kind, item.unit, listed, open_end)
        return conflict


def _miss(judgement: Judgement) -> float:
    """How far a failure is from its limit."""
    return float(sum(abs(each.value - each.limit) for each in judgement.evidence if each.bound and not each.holds))


def _of_the_design(finding: Finding) -> bool:
    return finding.definition.entry.scope not in ("claim", "waiver")


def _inputs(finding: Finding) -> Iterator[_Input]:
    """The adjustable keys on which a failed rule rests, nearest first."""
    if finding.judgement.evidence and not any(each.bound for each in finding.judgement.evidence):
        return
    for entry in trace(finding.judgement.read):
        slot = slot_at(entry.path) if entry.path and type(entry.value) is not Gap else None
        if entry.path and slot and isinstance(slot.key, Measure) and slot.key.adjust:
            for below in [(index,) for index in range(len(entry.value))] if slot.key.many else [()]:
                yield _Input(finding.case, (*entry.path, *below), slot.key.kind)


def with_suggestions(result: Result) -> Result:
    """Each failure gets its first input tried before any gets its second, the most severe first."""
    if result.case is None:
        return result
    search = _Search(result.case, result.findings)
    failed = by_severity(f for f in result.findings if f.outcome == FAIL and not f.waiver and _of_the_design(f))
    found: dict[int, list[Suggestion | Conflict]] = {id(finding): [] for finding in failed}
    try:
        for items in zip_longest(*map(_inputs, failed)):
            for finding, item in zip(failed, items, strict=True):
                mended = found[id(finding)]
                if item and sum(isinstance(each, Suggestion) for each in mended) < MOST_FOR_A_FINDING:
                    mended += filter(None, [search.mend(finding, item)])
    except _Spent:
        pass

    def advised(finding: Finding) -> Finding:
        mended = found.get(id(finding), [])
        suggestions = tuple(each for each in mended if isinstance(each, Suggestion))
        conflicts = tuple(each for each in mended if isinstance(each, Conflict))
        return finding._replace(suggestions=suggestions, conflicts=conflicts[: MOST_FOR_A_FINDING - len(suggestions)])

    return replace(result, findings=tuple(map(advised, result.findings)))
