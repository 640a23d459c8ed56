"""A result as the page shows it. Every sentence comes from the functions that the other formats use."""

from collections.abc import Iterable
from typing import Any

from pumpcheck.engine.findings import Finding
from pumpcheck.engine.results import Result
from pumpcheck.language.voice import Voice
from pumpcheck.reading.problems import Problem
from pumpcheck.reports import advice, sentences, wording
from pumpcheck.reports.drawings import drawings
from pumpcheck.reports.writers import data_address


def problems(found: Iterable[Problem], voice: Voice) -> list[dict[str, Any]]:
    return [{"message": voice.say(each.what), "path": each.path, "line": each.span.line} for each in found]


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
        "message": " ".join(filter(None, (finding.message, *notes))),
        "suggestions": advice.would_pass(finding, titled=True),
        "citation": sentences.cited(finding),
        "path": finding.path,
        "line": finding.line,
    }


def of(result: Result) -> dict[str, Any]:
    case, notices = result.case, list(result.notices)
    drawn = drawings(result, notices)
    return {
        "verdict": result.shown_verdict,
        "verdict_text": result.verdict_text,
        "counts": wording.counts(result) if case else "",
        "notices": notices,
        "errors": problems(result.problems, result.voice),
        "failures": [_finding(each) for each in (*result.failures, *result.waived)],
        "passes": [_finding(each) for each in result.passes],
        "to_supply": [
            {
                "label": item.label,
                "reason": item.reason,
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
