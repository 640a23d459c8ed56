"""Two specs side by side: a submission and its revision, or two alternatives."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from pumpcheck.design.resubmission import changed_findings
from pumpcheck.engine.findings import Finding
from pumpcheck.engine.results import Result, in_base_units
from pumpcheck.language.numbers import same
from pumpcheck.language.voice import Voice
from pumpcheck.reports import sentences
from pumpcheck.units import kinds
from pumpcheck.units.kinds import Amount
from pumpcheck.version import FORMAT


class Change(NamedTuple):
    name: str
    label: str
    old: str
    new: str
    share: str
    values: tuple[Any, Any]


class Comparison(NamedTuple):
    old: Result
    new: Result
    inputs: list[Change]
    facts: list[Change]
    costs: list[Change]  # energy and cost, whether they moved or not
    findings: dict[str, list[Finding]]

    def as_data(self) -> dict[str, Any]:
        def changes(listed: list[Change]) -> list[dict[str, Any]]:
            return [
                {"name": each.name, "old": _plain(each.values[0]), "new": _plain(each.values[1])} for each in listed
            ]

        return {
            "format": FORMAT,
            "old": {"path": self.old.path, "verdict": self.old.verdict},
            "new": {"path": self.new.path, "verdict": self.new.verdict},
            **({"phase": self.new.phase} if self.new.phase else {}),
            "inputs": changes(self.inputs),
            "facts": changes(self.facts),
            "energy_and_cost": changes(self.costs),
            "findings": {
                change: [{"rule": f.rule, "subject": f.subject, "message": f.message} for f in findings]
                for change, findings in self.findings.items()
            },
            "notices": self.new.notices,
        }


def _plain(value: Any) -> Any:
    if isinstance(value, Amount):
        return {"value": in_base_units(*value), "unit": value.kind.base}
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    return getattr(value, "key", "").partition(".")[2] or value  # a choice goes by its own name


def _same(old: Any, new: Any) -> bool:
    if isinstance(old, Amount) and isinstance(new, Amount):
        return same(old.value, new.value)
    if type(old) is tuple and type(new) is tuple:
        return len(old) == len(new) and all(map(_same, old, new))
    return bool(old == new)


Values = Mapping[str, tuple[Any, Any]]  # by name: a label and a value


def _changes(old: Values, new: Values, voice: Voice) -> Iterator[Change]:
    for name, (label, _) in {**old, **new}.items():
        before, after = (values[name][1] if name in values else None for values in (old, new))
        shown, share = [voice.say(before), voice.say(after)], ""
        if isinstance(before, Amount) and isinstance(after, Amount):
            shown = voice.apart([before.value, after.value], before.kind)
            if before.value > 1e-9 and before.kind not in (kinds.LEVEL, kinds.TEMPERATURE) and not _same(before, after):
                share = voice.decimals(f"{(after.value / before.value - 1) * 100:+.1f} %")
        yield Change(name, voice.say(label), shown[0], shown[1], share, (before, after))


def _facts(result: Result) -> Values:
    assert result.case
    return {
        name: (sentences.fact_label(entry, result.case), Amount(entry.value, entry.name.kind))
        for name, entry in result.case.sheet.numbers()
    }


def changed_inputs(old: Result, new: Result) -> list[Change]:
    before, after = ({each.name: (each.label, each.value) for each in result.inputs} for result in (old, new))
    return [change for change in _changes(before, after, new.voice) if not _same(*change.values)]


def compare(old: Result, new: Result) -> Comparison:
    voice, inputs = new.voice, changed_inputs(old, new)
    facts = list(_changes(_facts(old), _facts(new), voice))
    costs = [change for change in facts if change.name.startswith(("energy.", "cost."))]
    shown = {change.name for change in (*inputs, *costs)}
    moved = [change for change in facts if change.name not in shown and not _same(*change.values)]
    return Comparison(old, new, inputs, moved, costs, changed_findings(old, new))


def compare_phases(old: Result, new: Result) -> list[Comparison]:
    """Each phase against the one of its name or, if there was none, against the worst there was."""
    earlier = {each.phase: each for each in old.each_phase}
    return [compare(earlier.get(each.phase, old), each) for each in new.each_phase]
