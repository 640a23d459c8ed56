"""A result as the page shows it. Every sentence comes from the functions that the other formats use."""

import math
import re
from collections.abc import Iterable
from functools import cache, partial
from typing import Any

from pumpcheck.design.resubmission import changed_findings
from pumpcheck.engine.findings import Finding
from pumpcheck.engine.results import Result
from pumpcheck.language.messages import Text
from pumpcheck.language.numbers import number
from pumpcheck.language.voice import Voice
from pumpcheck.reading.problems import Problem
from pumpcheck.reports import advice, sentences, wording
from pumpcheck.reports.drawings import drawings
from pumpcheck.reports.writers import data_address
from pumpcheck.sheet.registry import facts
from pumpcheck.spec.paths import key_label, walk
from pumpcheck.units.figures import unmistakable


@cache
def _labels() -> dict[str, Text]:
    """Of the keys and facts whose names are no words of either language."""
    of_keys = {name: slot.key.label for path, slot in walk() for name in (path[-1], ".".join(path))}
    return {
        name: label
        for name, label in ({n: f.label for n, f in facts().items()} | of_keys).items()
        if re.search("[._]", name)
    }


def without_keys(text: str, voice: Voice) -> str:
    """A message for someone who sees the form's labels, and not the file's keys."""

    def label(found: re.Match[str]) -> str:
        return voice.t("word.quoted", text=_labels()[found[0]]) if found[0] in _labels() else found[0]

    return re.sub(r"\b[a-z]+(?:[._][a-z]+)+\b", label, text)


def problems(found: Iterable[Problem], voice: Voice) -> list[dict[str, Any]]:
    return [
        {"message": without_keys(voice.say(each.what), voice), "path": each.path, "line": each.span.line}
        for each in found
    ]


def _tries(finding: Finding) -> list[dict[str, Any]]:
    """For each suggestion, the edits that take its nearest value."""
    voice, tries = finding.case.voice, []
    for each in finding.suggestions:
        values = each.sizes or (each.min, each.max)
        nearest = min(values, key=partial(_distance, each.now))
        figure, space, unit = voice.amount(nearest, each.kind, 7, each.unit).partition(" ")
        typed = each.pipes[values.index(nearest)] if each.pipes else unmistakable(figure) + space + unit
        edits: list[dict[str, Any]] = [{"path": (*each.path[:-1], "pipe") if each.pipes else each.path, "value": typed}]
        if each.with_nominal_size or each.pipes:
            edits.append({"path": (*each.path[:-1], "nominal_size"), "value": None})
        if each.pipes:
            edits.append({"path": each.path, "value": None})
        label = key_label(finding.case.sheet.spec, each.path, short=True)
        tries.append({"label": voice.t("web.try", label=label, value=typed), "edits": edits})
    return tries


def _distance(first: float, second: float) -> float:
    return abs(first - second)


def _bound(finding: Finding) -> str:
    """The failing figure, rounded away from its limit, as the bound of a waiver."""
    unmet = [each for each in finding.judgement.evidence if each.bound and not each.holds]
    if len(unmet) != 1 or unmet[0].at_best or not unmet[0].value or finding.claim:
        return ""
    (evidence,), voice = unmet, finding.case.voice
    unit = voice.unit(evidence.subject.kind)
    value = evidence.subject.kind.express(evidence.value, unit)
    step = 10.0 ** (math.floor(math.log10(abs(value) or 1)) - 2)
    outward = math.floor if evidence.relation.startswith(">") else math.ceil
    return f"{unmistakable(number(outward(value / step) * step))} {voice.symbol(unit)}".strip()


def changes(old: Result, new: Result) -> list[dict[str, Any]]:
    """What became of each finding since the earlier submission."""
    if old.case is None or new.case is None:
        return []
    return [
        {
            "title": new.voice.t(f"terminal.findings_{change}"),
            "lines": [wording.fault(each) if each.outcome == "fail" else wording.headline(each) for each in findings],
        }
        for change, findings in changed_findings(old, new).items()
        if findings
    ]


def _notices(result: Result) -> list[str]:
    """One about a line of the file is told by its field's label."""
    case, voice = result.case, result.voice
    by_label = {
        voice.t(
            "result.doubt", line=each.problem.span.line, doubt=each.problem.what
        ): f"{voice.say(case.label(each.problem.path))}: {voice.say(each.problem.what)}"
        for each in (case.doubts if case else ())
        if case
    }
    return [without_keys(by_label.get(notice, notice), voice) for notice in result.notices]


def _finding(finding: Finding) -> dict[str, Any]:
    voice = finding.case.voice
    notes = (sentences.waived(finding), wording.remedy(finding))
    return {
        "rule": finding.rule,
        "mark": "waived" if finding.waiver else finding.severity if finding.outcome == "fail" else "pass",
        "state": wording.outcome(finding)
        + ("" if finding.outcome == "pass" else f" · {voice.t(f'outcome.{finding.severity}')}"),
        "title": wording.fault(finding) if finding.outcome == "fail" else wording.headline(finding),
        "requirement": wording.requirement(finding) if finding.outcome == "fail" else "",
        "message": without_keys(" ".join(filter(None, (finding.message, *notes))), voice),
        "subject": finding.subject,
        "waivable": finding.outcome == "fail" and finding.definition.waivable and not finding.waiver,
        "bound": _bound(finding) if finding.outcome == "fail" else "",
        "tries": [] if finding.waiver else _tries(finding),
        "suggestions": advice.would_pass(finding, titled=True),
        "citation": sentences.cited(finding),
        "path": finding.path,
        "line": finding.line,
    }


def of(result: Result) -> dict[str, Any]:
    case, notices = result.case, _notices(result)
    drawn = drawings(result, notices)
    return {
        "verdict": result.shown_verdict,
        "verdict_text": result.verdict_text,
        "counts": wording.counts(result) if case else "",
        "pack_verdicts": [f"{result.voice.say(pack.title)}: {said}" for pack, said in result.pack_verdicts],
        "notices": notices,
        "is_waived": bool(result.waived),
        "errors": problems(result.problems, result.voice),
        "failures": [
            _finding(each) | ({"tries": []} if result.phases else {}) for each in (*result.failures, *result.waived)
        ],
        "passes": [_finding(each) for each in result.passes],
        "to_supply": [
            {
                "label": item.label,
                "reason": without_keys(item.reason, result.voice),
                "blocks": result.blocks(item.findings[0]),
                "rules": list(dict.fromkeys(each.title for each in item.findings))[:3],
                "path": item.path,
                "line": case.tree.span(item.path).line,
            }
            for item in result.to_supply
            if case
        ],
        "assumptions": result.assumptions,
        "drawings": [{"title": d.title, "note": d.note, "image": data_address(d.svg)} for d in drawn],
    }
