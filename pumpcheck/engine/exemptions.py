"""Whatever turns a mandatory rule off, or loosens it. Nothing is exempt in silence."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pumpcheck.engine.findings import NOT_APPLICABLE, PASS, Case, Finding
from pumpcheck.language.messages import Message
from pumpcheck.packs.rules import CORE
from pumpcheck.reading.problems import KeyPath
from pumpcheck.sheet.entries import Entry, trace
from pumpcheck.sheet.gaps import Gap
from pumpcheck.spec.paths import value_at


class Exemption(NamedTuple):
    kind: str  # waiver, override or statement
    findings: list[Finding]
    ground: Message  # who or what grants it

    @property
    def sentence(self) -> Message:
        titles = {each.rule: Message("word.quoted", text=each.definition.entry.title) for each in self.findings}
        return Message("result.exemption", ground=self.ground, rules=list(titles.values()))


def _is_statement(entry: Entry) -> bool:
    """The applicant's word alone, and not a figure or a part of the design."""
    if entry.path is None or isinstance(entry.value, Gap):
        return False
    if entry.path == ("force_main", "segments"):
        return not entry.value
    return entry.path[0] == "declared" or (entry.path == ("wet_well", "constant_flow") and entry.value)


def _exempting(finding: Finding) -> list[Entry]:
    """The statements by which a rule does not apply, or passes in place of the figure that it asks for."""
    judgement = finding.judgement
    if judgement.outcome == NOT_APPLICABLE:
        return [entry for entry in trace(judgement.ruled_out_by) if entry.path and _is_statement(entry)]
    if judgement.outcome != PASS or any(each.bound for each in judgement.evidence):
        return []
    deciding = [entry for each in judgement.evidence for entry in each.read]
    in_place_of_a_figure = any(entry.name.type == "number" for entry in judgement.read)
    return deciding if in_place_of_a_figure and all(map(_is_statement, deciding)) else []


def _statements(case: Case, findings: Sequence[Finding]) -> Iterator[Exemption]:
    exempt: dict[KeyPath, list[Finding]] = {}
    answers: dict[KeyPath, object] = {}
    for finding in findings:
        if finding.definition.pack != CORE and finding.definition.entry.severity == "error":
            for entry in _exempting(finding)[-1:]:
                exempt.setdefault(entry.path or (), []).append(finding)
                answers[entry.path or ()] = Message("choice.none") if entry.value == () else entry.value
    for path, found in exempt.items():
        yield Exemption(
            "statement", found, Message("result.by_statement", label=case.label(path), answer=answers[path])
        )


def _overrides(case: Case, findings: Sequence[Finding]) -> Iterator[Exemption]:
    """Those that stand in place of a rule. One that stands beside it can only tighten it."""
    for pack in (each for each in case.rules.packs if each.bases):
        replacing = {rule.id for rule in pack.rules if rule.amends and rule.amends not in case.rules.rules}
        if found := [each for each in findings if each.rule in replacing]:
            yield Exemption("override", found, Message("result.by_override", pack=pack.title))


def _studies(findings: Sequence[Finding], case: Case) -> Iterator[Exemption]:
    """Rules that pass on the applicant's transient study."""
    study = ("force_main", "surge_study")
    if value_at(case.sheet.spec, study):
        passed = (each for each in findings if each.outcome == PASS and not each.claim)
        if found := [each for each in passed if any((e.path or ())[:2] == study for e in trace(each.judgement.read))]:
            yield Exemption("statement", found, Message("result.by_study"))


def exemptions(case: Case, findings: Sequence[Finding]) -> list[Exemption]:
    waived = [
        Exemption("waiver", [each], Message("result.by_waiver", who=each.waiver.approved_by))
        for each in findings
        if each.waiver
    ]
    return [*waived, *_overrides(case, findings), *_statements(case, findings), *_studies(findings, case)]
