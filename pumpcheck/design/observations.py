"""What a letter has to say of one station: a line of argument for each rule that fails, and what is missing."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from pumpcheck.engine.findings import Finding
from pumpcheck.engine.results import Result
from pumpcheck.language.voice import inline
from pumpcheck.reports import advice, grouping, sentences, wording
from pumpcheck.sheet.entries import trace

MISSING = "missing"
_WITHIN = " › "


class Point(NamedTuple):
    """An observation before it has a number."""

    topic: str  # a rule's id, `missing`, or a remark's own key
    heading: str
    found: tuple[str, ...] = ()
    ground: str = ""
    action: str = ""
    severity: str = ""


def in_prose(text: str) -> str:
    """`Pump B › Suction pipe` suits a table. A letter says `Pump B, suction pipe`."""
    first, *inner = text.split(_WITHIN)
    return ", ".join([first, *map(inline, inner)])


def _by_section(labels: Iterable[str]) -> str:
    """`pump B (axis level, speed); design period`."""
    sections: dict[str, list[str]] = {}
    for label in labels:
        section, _, key = label.rpartition(_WITHIN)
        sections.setdefault(in_prose(section), []).append(inline(key))
    listed = (
        f"{inline(section)} ({', '.join(keys)})" if section else "; ".join(keys) for section, keys in sections.items()
    )
    return "; ".join(listed)


def _found(group: list[Finding]) -> Iterator[str]:
    voice, alike = group[0].case.voice, grouping.alike(group)
    for same in alike:
        first = same[0]
        if first.claim:
            theirs, ours, _ = sentences.claim_figures(first)
            said = voice.t("report.claimed", theirs=theirs, ours=ours)
            yield f"{first.about}: {said}. {sentences.slip(first)}".strip()
        else:
            yield (f"{grouping.subjects(same)}. " if len(alike) > 1 else "") + sentences.found(first)
    paths = (entry.path for each in group for entry in trace(each.judgement.read) if entry.path)
    claimed = (each.claim.path for each in group if each.claim)
    if cited := dict.fromkeys(filter(None, map(group[0].case.source_of, (*claimed, *paths)))):
        yield voice.t("letter.taken_from", sources="; ".join(list(cited)[:4]))


def _failure(group: list[Finding], result: Result) -> Point:
    first, voice = group[0], result.voice
    if first.claim:
        heading, causes = voice.t("letter.claims"), tuple(map(voice.say, result.shared_causes))
    else:
        heading, causes = wording.fault(first, about=grouping.subjects(group)), ()
    ways_out = advice.would_pass(first._replace(conflicts=(), search=""), titled=True)[:1]
    action = " ".join([wording.remedy(first) or voice.t("letter.correct"), *ways_out])
    found = tuple(map(in_prose, (*_found(group), *causes)))
    return Point(first.rule, in_prose(heading), found, sentences.cited(first), in_prose(action), first.severity)


def _missing(result: Result) -> Iterator[Point]:
    """Only what the verdict waits for."""
    voice = result.voice
    wanted = [item for item in result.to_supply if result.blocks(item.findings[0])]
    data = grouping.wanted([item for item in wanted if not wording.is_question(item)], result)
    questions = [item.label for item in wanted if wording.is_question(item)]
    found = [voice.t("letter.data", labels=_by_section(each.label for each in data))] if data else []
    found += [voice.t("letter.declarations", labels="; ".join(map(inline, questions)))] if questions else []
    if found:
        yield Point(MISSING, voice.t("letter.missing"), tuple(found), action=voice.t("letter.supply"), severity="error")


def points(result: Result) -> list[Point]:
    """Errors, then what is missing, then warnings. Advice, and findings about the agency's own waivers, are no part."""
    by_rule: dict[str, list[Finding]] = {}
    for finding in result.failures:
        if finding.severity != "advice" and finding.definition.entry.scope != "waiver":
            by_rule.setdefault(finding.rule, []).append(finding)
    found = [*(_failure(group, result) for group in by_rule.values()), *_missing(result)]
    return sorted(found, key=lambda each: each.severity != "error")
