"""Sets aside the failures that someone with authority has accepted, and judges the waivers themselves."""

import datetime
from collections.abc import Iterator, Sequence

from pumpcheck.engine.findings import FAIL, Case, Finding
from pumpcheck.engine.judging import judge
from pumpcheck.language.messages import Message
from pumpcheck.language.numbers import same
from pumpcheck.packs.logic import Evidence
from pumpcheck.reading.problems import Unreadable
from pumpcheck.spec.waivers import Waiver
from pumpcheck.units import kinds
from pumpcheck.units.quantities import Quantity


def _is_about(waiver: Waiver, finding: Finding) -> bool:
    named = waiver.subject is None or finding.subject in (waiver.subject, f"pumps.{waiver.subject}")
    return named and finding.rule == waiver.rule


def _as_figure_of(bound: Quantity, evidence: Evidence) -> float | None:
    """A bound in the terms of a comparison, if it is that sort of quantity."""
    kind = evidence.subject.kind
    factor = kinds.water_column(bound.kind.dimension, kind)
    return bound.value * factor if evidence.bound and (bound.kind.dimension == kind.dimension or factor != 1) else None


def _no_worse(bound: Quantity, evidence: Evidence) -> bool:
    if evidence.at_best or (figure := _as_figure_of(bound, evidence)) is None:
        return False
    return same(evidence.value, figure) or bool(
        (evidence.value > figure) == (evidence.value < evidence.limit or evidence.relation == ">")
    )


def _within(waiver: Waiver, finding: Finding) -> bool:
    """Whether every figure that fails is known, and no worse than the waiver's bound."""
    if (bound := waiver.up_to) is None:
        return True
    unmet = [each for each in finding.judgement.evidence if not each.holds and (each.bound or not each.alternative)]
    return bool(unmet) and all(_no_worse(bound, each) for each in unmet)


def _require_fitting_bound(case: Case, index: int, waiver: Waiver, about: list[Finding]) -> None:
    figures = [each for finding in about for each in finding.judgement.evidence if each.bound]
    if waiver.up_to and figures and all(_as_figure_of(waiver.up_to, each) is None for each in figures):
        what = Message("value.bound_kind", rule=waiver.rule, kind=Message(f"kind.{figures[0].subject.kind.name}"))
        raise Unreadable(case.tree.problem(("waivers", index, "up_to"), what))


def with_waivers(
    case: Case, findings: list[Finding], waivers: Sequence[Waiver], today: datetime.date
) -> Iterator[Finding]:
    """The findings with their waivers, and then the findings about the waivers themselves."""
    current = [waiver for waiver in waivers if waiver.expires is None or waiver.expires >= today]
    for finding in findings:
        open_to = current if finding.outcome == FAIL and finding.definition.waivable else ()
        waiver = next((each for each in open_to if _is_about(each, finding) and _within(each, finding)), None)
        yield finding._replace(waiver=waiver) if waiver else finding
    for index, waiver in enumerate(waivers):
        about = [finding for finding in findings if _is_about(waiver, finding)]
        _require_fitting_bound(case, index, waiver, about)
        failures = [finding for finding in about if finding.outcome == FAIL]
        fields = {
            "waiver.expired": waiver not in current,
            "waiver.used": bool(failures),
            "waiver.allowed": all(finding.definition.waivable for finding in about),
            "waiver.exceeded": not all(_within(waiver, finding) for finding in failures),
        }
        for rule in case.rules.rules:
            if rule.entry.scope == "waiver":
                judgement = judge(rule, case.sheet, {**case.answers, **fields})
                yield Finding(rule, f"waivers[{index}]", judgement, case, ("waivers", index))
