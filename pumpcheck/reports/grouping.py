"""Says once what holds for several like pumps."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from pumpcheck.engine.findings import Finding
from pumpcheck.engine.results import Result, ToDo
from pumpcheck.language.messages import Message
from pumpcheck.reading.problems import KeyPath
from pumpcheck.reports import sentences
from pumpcheck.spec.paths import slot_at


def _general(path: KeyPath) -> KeyPath:
    return ("pumps", *path[2:]) if path[:1] == ("pumps",) and len(path) > 2 else path


def alike(findings: Iterable[Finding]) -> list[list[Finding]]:
    """Findings of one rule that differ only in their pump or segment."""
    groups: dict[object, list[Finding]] = {}
    for each in findings:
        needs = tuple((_general(need.path), bool(need.reason)) for need in each.judgement.needs)
        apart = each.subject if not each.definition.is_of_the_design else ""
        said = sentences.found(each) if each.outcome != "undetermined" else each.cause and each.cause[:2]
        groups.setdefault((each.definition, each.outcome, bool(each.waiver), apart, needs, said), []).append(each)
    return list(groups.values())


def by_rule(findings: Iterable[Finding]) -> list[list[Finding]]:
    """A rule's failures for several pumps or segments. Each of the designer's figures stands alone."""
    groups: dict[object, list[Finding]] = {}
    for each in findings:
        apart = each.subject if not each.definition.is_of_the_design else ""
        groups.setdefault((each.rule, bool(each.waiver), apart), []).append(each)
    return list(groups.values())


def subjects(group: Sequence[Finding]) -> str:
    first = group[0]
    if len(group) == 1 or first.owner[:1] != ("pumps",):
        return ", ".join(filter(None, (each.about for each in group)))
    tags = [first.case.sheet.spec.pump_id(int(each.owner[1])) for each in group]
    return first.case.voice.t("word.pumps", tags=tags)


class Wanted(NamedTuple):
    """One key, of one pump or of several."""

    label: str
    item: ToDo  # with the findings of all
    keys: list[str]


def wanted(items: Iterable[ToDo], result: Result) -> list[Wanted]:
    groups: dict[object, list[ToDo]] = {}
    for item in items:
        groups.setdefault((_general(item.path), item.reason, item.severity), []).append(item)
    found = []
    for first, *others in groups.values():
        label = first.label
        if others and result.case and slot_at(first.path):
            tags = [result.case.sheet.spec.pump_id(int(each.path[1])) for each in (first, *others)]
            label = result.voice.t(
                "word.within", outer=Message("word.pumps", tags=tags), inner=label.partition(" › ")[2]
            )
        item = first._replace(findings=[finding for each in (first, *others) for finding in each.findings])
        found.append(Wanted(label, item, [each.key for each in (first, *others)]))
    return found
