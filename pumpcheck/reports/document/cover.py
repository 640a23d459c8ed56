"""Page one: enough to decide on. Long lists are cut short here, and say so; the checklist has them whole."""

from collections.abc import Iterator, Sequence
from string import ascii_uppercase

from pumpcheck.engine.findings import Finding
from pumpcheck.engine.results import Result
from pumpcheck.facts.running import capacity, head
from pumpcheck.facts.tank import drawdown
from pumpcheck.facts.well import volumes
from pumpcheck.language.messages import clip
from pumpcheck.language.voice import Voice, inline
from pumpcheck.packs.rules import CORE, Pack
from pumpcheck.reading.sections import slots
from pumpcheck.reports import checklist, sentences, wording
from pumpcheck.reports.document import blocks
from pumpcheck.reports.document.blocks import Block
from pumpcheck.spec.site import Project

_ROOM = 30  # lines of small type that are left on the page
_LINE = 115  # characters
_MOST_WAIVERS = 3
_MAIN_FIGURES = (capacity.needed, capacity.duty, head.total, volumes.useful, drawdown.of_lead)
_ALWAYS = ("name", "applicant", "file_number", "revision")


def identity(result: Result, date: str) -> Iterator[Block]:
    voice = result.voice
    if result.case is None:
        return
    project = result.case.sheet.spec.project or Project()
    rows = [
        (voice.say(slot.key.label), voice.say(clip(getattr(project, key) or voice.t("report.not_stated"), 100)))
        for key, slot in slots(Project).items()
        if key in _ALWAYS or getattr(project, key)
    ]
    letters = _letters(result)
    packs = [f"{letters.get(pack, '')} {voice.say(pack.title)}".strip() for pack, _ in checklist.by_pack(result)]
    rows += [(voice.t("report.checked_against"), "; ".join(packs)), (voice.t("report.date"), date)]
    entries = [entry for name in _MAIN_FIGURES if isinstance((entry := result.case.sheet.entry(name)).value, float)]
    figures = (f"{inline(voice.say(each.name.label))} {voice.amount(each.value, each.name.kind)}" for each in entries)
    yield blocks.fields([*rows, (voice.t("report.key_figures"), "; ".join(figures))] if entries else rows)


def _letters(result: Result) -> dict[Pack, str]:
    """With several packs, a letter says whose clause a number is."""
    packs = [pack for pack, _ in checklist.by_pack(result) if pack.name != CORE]
    return {pack: f"[{letter}]" for pack, letter in zip(packs, ascii_uppercase, strict=False) if len(packs) > 1}


def _lines(text: str, width: int = _LINE) -> int:
    return 1 + len(text) // width


def _rest(count: int, voice: Voice) -> Iterator[Block]:
    if count > 0:
        yield blocks.paragraph(voice.t("report.more", count=count), small=True)


def _brief(finding: Finding) -> str:
    voice, lines = finding.case.voice, checklist.figures(finding)
    if finding.claim:
        return voice.t("report.claimed", theirs=lines[0].value, ours=lines[0].limit)
    if finding.judgement.faults or finding.definition.entry.scope == "waiver" or not lines:
        return clip(" ".join(map(voice.say, finding.judgement.faults)) or finding.message, 200)
    return voice.t("report.against", value=lines[0].value, limit=lines[0].limit)


def _failures(result: Result, room: int) -> Iterator[Block]:
    """A rule that fails for several pumps takes one row."""
    t = result.voice.t
    grouped: dict[tuple[str, str], list[Finding]] = {}
    for finding in result.failures:
        grouped.setdefault((finding.rule, finding.subject if finding.claim else ""), []).append(finding)
    rows, left = list[Block](), len(result.failures)
    for first, *others in grouped.values():
        about = clip(", ".join(filter(None, (each.about for each in (first, *others)))), 90)
        title = t("report.claim_differs", figure=about) if first.claim else first.title
        title += f" ({about})" if about and not first.claim else ""
        said = f"{clip(first.about, 30)}: {_brief(first)}" if others else _brief(first)
        letter = next((letter for pack, letter in _letters(result).items() if first.definition in pack.rules), "")
        own = first.definition.pack != CORE and not first.definition.entry.document
        clause = f"{letter} {first.citation.clause if own else ''}".strip()
        room -= max(_lines(title, 52), _lines(said, 36)) + (len(rows) % 2)
        if room < 0 and len(rows) > 2:
            break
        rows.append(blocks.row(blocks.cell(t(f"outcome.{first.severity}"), mark=first.severity), title, said, clause))
        left -= 1 + len(others)
    columns = (("severity", 14), ("unmet", 43), ("finding", 30), ("clause", 13))
    yield blocks.table([(t(f"report.{key}"), width) for key, width in columns], rows)
    yield from _rest(left, result.voice)


def _to_supply(result: Result, room: int) -> list[str]:
    """What the verdict waits for, and then what lesser rules do, each cut to the room that it has."""
    voice, lines = result.voice, []
    for key, blocking in (("blocking", True), ("lesser", False)):
        items = [item for item in result.to_supply if result.blocks(item.findings[0]) == blocking]
        labels = [item.label for item in items if not wording.is_question(item)]
        questions = len(items) - len(labels)
        labels += [item.label for item in items if wording.is_question(item) and questions <= 2]
        allowed = _LINE * (room if blocking else 2)
        shown = [label for index, label in enumerate(labels) if len("; ".join(labels[: index + 1])) < allowed]
        shown += [voice.t("report.further", count=len(labels) - len(shown))] if len(labels) > len(shown) else []
        shown += [voice.t("report.questions", count=questions)] if questions > 2 else []
        lines += [voice.t(f"report.supply_{key}", labels="; ".join(shown))] if shown else []
    return lines


def _waivers(waived: Sequence[Finding]) -> list[str]:
    return [clip(f"{wording.headline(each)}. {sentences.waived(each)}", 2 * _LINE) for each in waived[:_MOST_WAIVERS]]


def grounds(result: Result) -> Iterator[Block]:
    voice = result.voice
    if result.case is None:
        yield blocks.items(voice.t("report.error", **error._asdict()) for error in result.errors)
        return
    to_supply, waivers = _to_supply(result, 4 if result.failures else 12), _waivers(result.waived)
    if result.notices:
        yield blocks.items(result.notices)
    room = _ROOM - sum(map(_lines, (*to_supply, *waivers, *result.notices)))
    yield blocks.heading(voice.t("report.failures"))
    yield from _failures(result, room) if result.failures else [blocks.paragraph(voice.t("report.no_failures"))]
    yield blocks.heading(voice.t("report.to_supply"))
    yield blocks.items(to_supply) if to_supply else blocks.paragraph(voice.t("report.nothing_missing"))
    yield blocks.heading(voice.t("report.waivers"))
    yield blocks.items(waivers) if waivers else blocks.paragraph(voice.t("report.no_waivers_used"))
    yield from _rest(len(result.waived) - _MOST_WAIVERS, voice)
