"""Runs the rules themselves on a design with one dimension changed."""

from collections.abc import Iterator, Sequence

from pumpcheck.engine.adjustments import Dimension
from pumpcheck.engine.findings import FAIL, NOT_APPLICABLE, PASS, UNDETERMINED, Case, Finding, Judgement
from pumpcheck.engine.judging import DOES_NOT_APPLY, judge
from pumpcheck.packs.rules import Rule
from pumpcheck.reading.problems import KeyPath
from pumpcheck.sheet.sheet import Sheet

# The search is bounded by work and not by the clock, so that the same spec always gets the same suggestions.
_BUDGET = 1500


class Spent(Exception):
    """The budget of work has run out."""


class Trials:
    def __init__(self, case: Case, findings: Sequence[Finding]) -> None:
        self.case = case
        design = [each for each in findings if each.definition.is_of_the_design and not each.cause]
        self.guards = [each for each in design if each.outcome != FAIL and each.definition.entry.severity != "advice"]
        self.failing = [each for each in design if each.severity == "error" and each.outcome == FAIL]
        self.versions: dict[str, list[Rule]] = {}
        for rule in case.rules.rules:
            self.versions.setdefault(rule.id, []).append(rule)
        self._sheets: dict[tuple[KeyPath, float], Sheet] = {}
        self._broken: dict[tuple[KeyPath, float], list[Finding]] = {}
        spec = case.sheet.spec
        curves, stages = sum(bool(pump.curve) for pump in spec.pumps), sum(pump.duty for pump in spec.pumps)
        self._cost = (len(spec.pumps) + stages) / 2 * (1 + curves)

    def _judged(self, rule: Rule, finding: Finding, item: Dimension, value: float) -> Judgement:
        if (sheet := self._sheets.get((item.path, value))) is None:
            if (len(self._sheets) + 1) * self._cost > _BUDGET:
                raise Spent
            sheet = self._sheets[item.path, value] = Sheet(item.set_to(value))
        if not (members := sheet.subjects(rule.entry.scope)):
            return DOES_NOT_APPLY
        return judge(rule, members[int(finding.owner[-1]) if finding.owner else 0], self.case.answers)

    def _outcomes(self, finding: Finding, item: Dimension, value: float) -> set[str]:
        return {self._judged(rule, finding, item, value).outcome for rule in self.versions[finding.rule]}

    def passes(self, finding: Finding, item: Dimension, value: float) -> bool:
        return self._outcomes(finding, item, value) == {PASS}

    def broken(self, item: Dimension, value: float) -> list[Finding]:
        """The errors and warnings that are in order now and would not be, or that are open now and would fail."""
        if (item.path, value) not in self._broken:
            self._broken[item.path, value] = [
                guard
                for guard in self.guards
                if self._outcomes(guard, item, value) - {PASS, NOT_APPLICABLE} - ({UNDETERMINED} & {guard.outcome})
            ]
        return self._broken[item.path, value]

    def worsened(self, item: Dimension, value: float) -> Iterator[Finding]:
        """The errors that fail now, and would fail by more."""
        for each in self.failing:
            if self._judged(each.definition, each, item, value).miss > 1.001 * each.judgement.miss > 0:
                yield each
