"""The pages after the first: checklist, the designer's figures, drawings, working, inputs and what is left out."""

import re
from collections.abc import Iterator
from itertools import groupby

from pumpcheck.engine.findings import NOT_APPLICABLE, UNDETERMINED, Case, Finding
from pumpcheck.engine.results import Result
from pumpcheck.engine.stated_values import Input
from pumpcheck.language.voice import Voice, inline
from pumpcheck.packs.rules import CORE
from pumpcheck.reading.problems import KeyPath
from pumpcheck.reports import advice, checklist, sentences, wording
from pumpcheck.reports.document import blocks
from pumpcheck.reports.document.blocks import Block
from pumpcheck.reports.drawings import drawings
from pumpcheck.reports.sentences import Figures
from pumpcheck.sheet.entries import trace


def _columns(voice: Voice, **widths: int) -> list[tuple[str, int]]:
    return [(voice.t(f"report.{key}"), width) for key, width in widths.items()]


def _outcome(finding: Finding) -> Block:
    severity = "" if finding.outcome == "pass" else finding.case.voice.t(f"outcome.{finding.severity}")
    return blocks.cell(wording.outcome(finding), severity, mark="waived" if finding.waiver else finding.outcome)


def _notes(finding: Finding, *, first: bool) -> Iterator[str]:
    voice, entry = finding.case.voice, finding.definition.entry
    if finding.outcome == UNDETERMINED:
        yield wording.missing(finding)
    else:
        yield from map(voice.say, finding.judgement.faults)
        surveyed = any(pump.measured for pump in finding.case.sheet.spec.pumps)
        yield " ".join(sentences.bases(finding.judgement.read, voice)) if surveyed or finding.outcome == "fail" else ""
    if entry.scope == "waiver":
        waiver = (finding.case.sheet.spec.waivers or ())[int(finding.owner[1])]
        titles = {rule.id: rule.entry.title for rule in finding.case.rules.rules}
        yield voice.t("report.waiver_of", rule=titles.get(waiver.rule, waiver.rule), who=waiver.approved_by)
    yield sentences.waived(finding)
    yield " ".join([wording.remedy(finding), *advice.would_pass(finding, titled=True)]).strip()
    if first and entry.document:
        yield voice.t("report.from", source=sentences.cited(finding))
    if first and entry.interpretation:
        yield voice.t("report.reading", text=entry.interpretation)


def _rows(finding: Finding, *, first: bool) -> Iterator[Block]:
    lines = [] if finding.definition.is_plausibility and finding.outcome == "pass" else checklist.figures(finding)
    for index, line in enumerate(lines := lines or [Figures("", "", "", "")]):
        label = inline(line.label) if line.label != finding.title else ""
        figures = (blocks.cell(line.value, label), line.limit, line.margin)
        notes = _notes(finding, first=first) if index == len(lines) - 1 else ()
        if index:
            yield blocks.row("", "", *figures, "", notes=notes, continues=True)
        else:
            clause = "" if finding.definition.pack == CORE else finding.citation.clause
            yield blocks.row(
                clause, blocks.cell(finding.title, finding.about), *figures, _outcome(finding), notes=notes
            )


def _checklist(result: Result, case: Case) -> Iterator[Block]:
    voice = case.voice
    yield blocks.heading(voice.t("report.checklist"), new_page=True)
    columns = _columns(voice, clause=10, requirement=30, value=20, limit=14, margin=11, outcome=15)
    for pack, findings in checklist.by_pack(result):
        yield blocks.heading(voice.say(pack.title), 3)
        document = pack.head.document
        source = voice.say([part for part in (document.title, document.author, document.edition) if part])
        yield blocks.paragraph(voice.t("report.from", source=source), small=True)
        listed = [finding for finding in findings if not finding.claim]
        runs = (run for _, run in groupby(listed, key=lambda finding: finding.definition))
        if rows := [row for run in runs for n, finding in enumerate(run) for row in _rows(finding, first=not n)]:
            yield blocks.table(columns, rows)
        idle = {f.definition for f in result.findings if f.outcome == NOT_APPLICABLE} - {f.definition for f in listed}
        titles = dict.fromkeys(inline(voice.say(rule.entry.title)) for rule in pack.rules if rule in idle)
        if titles and listed and pack.name != CORE and case.sheet.spec.kind_of_system() == "wet_well":
            yield blocks.paragraph(voice.t("report.not_applicable", rules="; ".join(titles)), small=True)


def _claims(result: Result, voice: Voice) -> Iterator[Block]:
    def row(finding: Finding) -> Block:
        why = wording.missing(finding) if finding.outcome == UNDETERMINED else sentences.slip(finding)
        notes = (why, sentences.waived(finding))
        return blocks.row(finding.about, *sentences.claim_figures(finding), _outcome(finding), notes=notes)

    if claims := [finding for finding in result.findings if finding.claim]:
        yield blocks.heading(voice.t("report.claims"))
        yield blocks.paragraph(voice.say(claims[0].definition.entry.interpretation), small=True)
        columns = _columns(voice, figure=35, designer=15, recomputed=15, difference=20, outcome=15)
        yield blocks.table(columns, map(row, claims))


def _working(result: Result, case: Case) -> Iterator[Block]:
    """Every figure that has a formula, and those without one on which a finding rests directly."""
    read = {
        entry
        for finding in result.findings
        if finding.definition.pack != CORE or finding.claim
        for entry in finding.judgement.read
    }
    rests = set(trace(read))
    rows = []
    for _, entry in case.sheet.numbers():
        formula, numbers, value = sentences.working(entry, case.voice)
        if (formula and (entry in rests or not entry.owner or entry.owner[0] != "pumps")) or entry in read:
            label = case.voice.say(sentences.fact_label(entry, case))
            rows.append(
                blocks.row(label, blocks.cell(formula, numbers and f"= {numbers}", case.voice.say(entry.state)), value)
            )
    if rows:
        yield blocks.heading(case.voice.t("report.working"))
        yield blocks.table(_columns(case.voice, figure=33, formula=52, result=15), rows)


def _row_of(item: Input) -> KeyPath:
    """The points of a curve or a table share a line."""
    return item.path[:-2] if len(item.path) > 2 and item.path[-3] in ("curve", "areas") else item.path


def _inputs(result: Result, case: Case) -> Iterator[Block]:
    voice, rows = case.voice, []
    shown = (each for each in result.inputs if each.path[0] not in ("pumpcheck", "rules", "declared", "waivers"))
    for path, group in groupby((each for each in shown if each.path[-1] != "id"), key=_row_of):
        points = groupby(group, key=lambda item: item.path[:-1])
        value, typed = (
            "; ".join(voice.say([item.value for item in point]) for _, point in points),
            case.tree.typed(path),
        )
        if isinstance(typed, list) and all(isinstance(item, str) for item in typed):
            typed = voice.say(typed)
        converted = isinstance(typed, str) and re.match(r"-?[\d.,]", typed) and voice.say(typed) != value
        rows.append(blocks.row(voice.say(case.label(path)), value, voice.say(typed) if converted else ""))
    yield blocks.heading(voice.t("report.inputs"))
    yield blocks.table(_columns(voice, input=52, value=32, as_written=16), rows)


def sections(result: Result, case: Case) -> Iterator[Block]:
    voice = case.voice
    yield from _checklist(result, case)
    yield from _claims(result, voice)
    yield from _working(result, case)
    notices: list[str] = []
    if (drawn := drawings(result, notices)) or notices:
        yield blocks.heading(voice.t("report.drawings"))
        yield from map(blocks.figure, drawn)
        yield from map(blocks.paragraph, notices)
    yield from _inputs(result, case)
    yield blocks.heading(voice.t("report.assumptions"))
    read = (entry for finding in (*result.passes, *result.failures) for entry in finding.judgement.read)
    yield blocks.items([*result.assumptions, *sentences.bases(read, voice), voice.t("report.steady")])
    if uncovered := [pack for pack in case.rules.packs if pack.head.not_covered]:
        yield blocks.heading(voice.t("report.not_covered"))
        for pack in uncovered:
            yield blocks.heading(voice.say(pack.title), 3)
            yield blocks.items(map(voice.say, pack.head.not_covered))
