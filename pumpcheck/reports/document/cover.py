"""The opening of a report: enough to decide on, with nothing left out."""

from collections.abc import Iterator, Sequence

from pumpcheck.engine.findings import Finding
from pumpcheck.engine.results import Result
from pumpcheck.facts.flows import inflow
from pumpcheck.facts.pipes import force_main
from pumpcheck.facts.running import capacity, head
from pumpcheck.facts.tank import drawdown
from pumpcheck.facts.well import cycles, volumes
from pumpcheck.language.messages import clip
from pumpcheck.language.voice import Voice, inline
from pumpcheck.packs.rules import CORE
from pumpcheck.reading.keys import choice_label
from pumpcheck.reading.sections import slots
from pumpcheck.reports import checklist, grouping, sentences, wording
from pumpcheck.reports.document import blocks
from pumpcheck.reports.document.blocks import Block
from pumpcheck.reports.drawings import small_section
from pumpcheck.spec.site import Project

_MAIN_FIGURES = (
    inflow.average,
    capacity.needed,
    capacity.duty,
    head.static,
    head.total,
    volumes.useful,
    cycles.shortest,
    force_main.length,
    force_main.velocity_max,
    drawdown.of_lead,
)
_MOST_QUESTIONS = 2  # more are counted here, and listed in the checklist


def identity(result: Result, date: str) -> Iterator[Block]:
    voice = result.voice
    if result.case is None:
        return
    project = result.case.sheet.spec.project or Project()
    rows = [
        (voice.say(slot.key.label), voice.say(clip(value, 100)))
        for key, slot in slots(Project).items()
        if (value := getattr(project, key))
    ]
    packs = [voice.say(pack.title) for pack, _ in checklist.by_pack(result)]
    yield blocks.fields([*rows, (voice.t("report.checked_against"), "; ".join(packs)), (voice.t("report.date"), date)])


def _station(result: Result) -> Block:
    """In a few figures, beside its section."""
    assert result.case
    voice, sheet, printed = result.voice, result.case.sheet, sentences.near_limits(result.findings)
    duty, standby = (sum(getattr(pump, key) or 0 for pump in sheet.spec.pumps) for key in ("duty", "standby"))
    is_known = all(pump.standby is not None for pump in sheet.spec.pumps)
    rows = [
        (voice.t("report.service"), voice.say(choice_label(sheet.spec.service))),
        (
            voice.t("report.pumps"),
            voice.t("report.units" if is_known else "report.duty_units", duty=duty, standby=standby),
        ),
    ]
    for entry in map(sheet.entry, _MAIN_FIGURES):
        if isinstance(entry.value, float):
            rows.append((voice.say(entry.name.label), sentences.working(entry, voice, printed)[2]))
    return blocks.fields(rows, beside=small_section(result))


def _brief(finding: Finding) -> str:
    voice, lines = finding.case.voice, checklist.figures(finding)
    if finding.claim:
        return voice.t("report.claimed", theirs=lines[0].value, ours=lines[0].limit)
    if finding.judgement.faults or finding.definition.entry.scope == "waiver" or not lines:
        return " ".join(map(voice.say, finding.judgement.faults)) or sentences.found(finding)
    return voice.t("report.against", value=lines[0].value, limit=lines[0].limit)


def short_citation(finding: Finding) -> str:
    """The clause, after the name by which its document is known."""
    voice, rule = finding.case.voice, finding.definition
    if rule.pack == CORE and not rule.entry.document:
        return voice.t("report.own_method", clause=finding.citation.clause)
    title, author = voice.say(rule.document.title), voice.say(rule.document.author)
    name = min(filter(None, (title.partition(",")[0], author.partition(",")[0])), key=len)
    return ", ".join(filter(None, (name, finding.citation.clause)))


def _failure(group: Sequence[Finding]) -> Block:
    first, alike = group[0], grouping.alike(group)
    said = [f"{grouping.subjects(same)}: {_brief(same[0])}" for same in alike] if len(alike) > 1 else [_brief(first)]
    severity = blocks.cell(first.case.voice.t(f"outcome.{first.severity}"), mark=first.severity)
    return blocks.row(
        severity, wording.fault(first, about=grouping.subjects(group)), ". ".join(said), short_citation(first)
    )


def _to_supply(result: Result, voice: Voice) -> Iterator[str]:
    """What the verdict waits for, and then what lesser rules do."""
    for key, blocking in (("blocking", True), ("lesser", False)):
        items = [item for item in result.to_supply if result.blocks(item.findings[0]) == blocking]
        questions = [item.label for item in items if wording.is_question(item)]
        labels = [
            each.label for each in grouping.wanted((each for each in items if not wording.is_question(each)), result)
        ]
        labels += [voice.t("report.questions", count=len(questions))] if len(questions) > _MOST_QUESTIONS else questions
        if labels:
            yield voice.t(f"report.supply_{key}", labels="; ".join(labels))


def grounds(result: Result) -> Iterator[Block]:
    voice = result.voice
    if result.case is None:
        yield blocks.items(voice.t("report.error", **error._asdict()) for error in result.errors)
        return
    if result.pack_verdicts:
        yield blocks.paragraph(
            "; ".join(f"{voice.say(pack.title)}: {inline(said)}" for pack, said in result.pack_verdicts) + "."
        )
    yield _station(result)
    exempt = [voice.say(each.sentence) for each in result.exemptions]
    waived = [
        f"{wording.fault(each[0], about=grouping.subjects(each))}. {sentences.waived(each[0])}"
        for each in grouping.by_rule(result.waived)
    ]
    others = [voice.say(each.sentence) for each in result.exemptions if each.kind != "waiver"]
    yield blocks.heading(voice.t("report.waivers"))
    yield blocks.items([*waived, *others]) if exempt else blocks.paragraph(voice.t("report.no_waivers_used"))
    yield blocks.heading(voice.t("report.failures"))
    columns = [
        (voice.t(f"report.{key}"), width)
        for key, width in (("severity", 14), ("unmet", 36), ("finding", 28), ("clause", 22))
    ]
    rows = [_failure(group) for group in grouping.by_rule(result.failures)]
    yield blocks.table(columns, rows) if rows else blocks.paragraph(voice.t("report.no_failures"))
    if to_supply := list(_to_supply(result, voice)):
        yield blocks.heading(voice.t("report.to_supply"))
        yield blocks.items(to_supply)
    if notices := [notice for notice in result.notices if notice not in exempt]:
        yield blocks.heading(voice.t("report.notices"))
        yield blocks.items(notices)
