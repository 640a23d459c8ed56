"""The pages after the first: checklist, the designer's figures, drawings, working, inputs and what is left out."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from pumpcheck.engine.findings import NOT_APPLICABLE, UNDETERMINED, Case, Finding
from pumpcheck.engine.results import Result
from pumpcheck.engine.stated_values import Input
from pumpcheck.language.voice import Voice, inline
from pumpcheck.packs.rules import CORE
from pumpcheck.reading.problems import KeyPath
from pumpcheck.reports import advice, checklist, grouping, sentences, wording
from pumpcheck.reports.document import blocks
from pumpcheck.reports.document.blocks import Block
from pumpcheck.reports.drawings import drawings
from pumpcheck.reports.sentences import Figures
from pumpcheck.sheet.entries import Entry, trace

_ALWAYS = ("head.total", "head.static", "head.friction", "surge.rise", "surge.lowest_pressure", "energy.yearly")


def _columns(voice: Voice, **widths: int) -> list[tuple[str, int]]:
    return [(voice.t(f"report.{key}"), width) for key, width in widths.items()]


def _outcome(finding: Finding) -> Block:
    t = finding.case.voice.t
    if finding.outcome == UNDETERMINED:
        return blocks.cell(t("report.pending"), mark=UNDETERMINED)
    if finding.outcome == "pass":
        return (
            blocks.cell(t("report.declared"), mark="declared")
            if finding.definition.is_asked
            else blocks.cell(wording.outcome(finding), mark="pass")
        )
    return blocks.cell(
        wording.outcome(finding), t(f"outcome.{finding.severity}"), mark="waived" if finding.waiver else "fail"
    )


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


def _rows(group: Sequence[Finding], *, first: bool) -> Iterator[Block]:
    finding = group[0]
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
                clause, blocks.cell(finding.title, grouping.subjects(group)), *figures, _outcome(finding), notes=notes
            )


def _checklist(result: Result, case: Case) -> Iterator[Block]:
    voice = case.voice
    yield blocks.heading(voice.t("report.checklist"))
    columns = _columns(voice, clause=10, requirement=30, value=20, limit=14, margin=11, outcome=15)
    for pack, findings in checklist.by_pack(result):
        yield blocks.heading(voice.say(pack.title), 3)
        document = pack.head.document
        source = voice.say([part for part in (document.title, document.author, document.edition) if part])
        yield blocks.paragraph(voice.t("report.from", source=source), small=True)
        listed = [finding for finding in findings if not finding.claim]
        quiet = [each for each in listed if pack.name == CORE and each.outcome == "pass"]
        for asked in (False, True):
            part = [
                each
                for each in listed
                if each.definition.is_asked == asked and (pack.name != CORE or each.outcome != "pass")
            ]
            runs = (grouping.alike(run) for _, run in groupby(part, key=lambda finding: finding.definition))
            if rows := [row for run in runs for n, group in enumerate(run) for row in _rows(group, first=not n)]:
                yield from [blocks.paragraph(voice.t("report.declarations"))] if asked else ()
                yield blocks.table(columns, rows)
        if quiet:
            yield blocks.paragraph(voice.t("report.core_passes", count=len(quiet)))
        idle = {f.definition for f in result.findings if f.outcome == NOT_APPLICABLE} - {f.definition for f in listed}
        titles = dict.fromkeys(inline(voice.say(rule.entry.title)) for rule in pack.rules if rule in idle)
        if titles and listed and pack.name != CORE and case.sheet.spec.kind_of_system() == "wet_well":
            yield blocks.paragraph(voice.t("report.not_applicable", rules="; ".join(titles)), small=True)


def _claims(result: Result, voice: Voice) -> Iterator[Block]:
    def row(finding: Finding) -> Block:
        why = wording.missing(finding) if finding.outcome == UNDETERMINED else sentences.slip(finding)
        matched = (
            voice.t("report.other_definition", label=inline(voice.say(finding.matches.name.label)))
            if finding.matches
            else ""
        )
        notes = (why, matched, sentences.waived(finding), voice.say(finding.case.source_of(finding.owner)))
        return blocks.row(finding.about, *sentences.claim_figures(finding), _outcome(finding), notes=notes)

    if claims := [finding for finding in result.findings if finding.claim]:
        yield blocks.heading(voice.t("report.claims"))
        yield blocks.paragraph(voice.say(claims[0].definition.entry.interpretation), small=True)
        columns = _columns(voice, figure=35, designer=15, recomputed=15, difference=20, outcome=15)
        yield blocks.table(columns, map(row, claims))


def _under_a_formula(entry: Entry, numbers: str, voice: Voice) -> tuple[str, ...]:
    return (
        (f"= {numbers}", sentences.symbols(entry, voice), voice.say(entry.state))
        if numbers
        else (voice.say(entry.state),)
    )


def _working(result: Result, case: Case) -> Iterator[Block]:
    """Every figure that has a formula, and those without one on which a finding rests directly."""
    read = {
        entry
        for finding in result.findings
        if finding.definition.pack != CORE or finding.claim or finding.outcome == "fail"
        for entry in finding.judgement.read
    }
    rests = set(trace(read))
    rows, printed = [], sentences.near_limits(result.findings)
    for _, entry in case.sheet.numbers():
        formula, numbers, value = sentences.working(entry, case.voice, printed)
        if (formula and (entry in rests or entry.name.name in _ALWAYS)) or entry in read:
            label = case.voice.say(sentences.fact_label(entry, case))
            rows.append(
                blocks.row(
                    label, blocks.cell(formula, *_under_a_formula(entry, numbers, case.voice), mark="formula"), value
                )
            )
    if rows:
        yield blocks.heading(case.voice.t("report.working"))
        yield blocks.paragraph(case.voice.t("report.constants"), small=True)
        yield blocks.table(_columns(case.voice, figure=33, formula=52, result=15), rows)


def _row_of(item: Input) -> KeyPath:
    """The points of a curve or a table share a line."""
    return item.path[:-2] if len(item.path) > 2 and item.path[-3] in ("curve", "areas", "profile") else item.path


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
        rows.append(
            blocks.row(
                voice.say(case.label(path)),
                blocks.cell(value, voice.say(case.source_of(path))),
                voice.say(typed) if converted else "",
            )
        )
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
        for number, each in enumerate(drawn, 1):
            yield blocks.figure(each._replace(title=voice.t("report.numbered_figure", number=number, title=each.title)))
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
