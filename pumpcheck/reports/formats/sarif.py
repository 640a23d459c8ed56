"""SARIF 2.1.0 for code scanning. GitHub opens an alert for every result, so passes and waived failures stay out."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple
from urllib.parse import quote

from pumpcheck.engine.findings import Finding
from pumpcheck.engine.results import Result
from pumpcheck.reading.problems import Span
from pumpcheck.reports import sentences, wording
from pumpcheck.reports.formats import Style
from pumpcheck.version import VERSION

FOR_PEOPLE = False

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_LEVELS = {"error": "error", "warning": "warning", "advice": "note"}
_UNREADABLE, _MISSING = "unreadable", "missing-data"


class Piece(NamedTuple):
    results: list[str]
    missing: list[str]
    rules: dict[str, Any]
    notices: list[str]


def _text(text: str) -> dict[str, str]:
    return {"text": text.replace("{", "{{").replace("}", "}}")}


def _rule(name: str, title: str, full: str, help_: str, level: str) -> dict[str, Any]:
    return {
        "id": name,
        "shortDescription": _text(title[:500]),
        "fullDescription": _text(full[:500]),  # doubled braces included, it stays within GitHub's 1024
        "help": _text(help_),
        "defaultConfiguration": {"level": level},
    }


def _described(finding: Finding) -> dict[str, Any]:
    entry, say = finding.definition.entry, finding.case.voice.say
    full = f"{finding.title}. {sentences.cited(finding)}."
    help_ = " ".join(filter(None, (full, say(entry.rationale), say(entry.interpretation), say(entry.remedy))))
    return _rule(finding.rule, finding.title, full, help_, _LEVELS[finding.severity])


def _result(rule: str, level: str, message: str, file: str, span: Span, subject: str, **properties: Any) -> str:
    uri = quote(wording.repository_path(file), errors="surrogateescape")
    region = {"startLine": span.line, "startColumn": span.column, "endLine": span.line, "endColumn": span.end}
    identity = hashlib.sha256(json.dumps([uri, rule, subject]).encode()).hexdigest()
    return json.dumps(
        {
            "ruleId": rule,
            "level": level,
            "message": _text(message),
            "locations": [{"physicalLocation": {"artifactLocation": {"uri": uri}, "region": region}}],
            "partialFingerprints": {"pumpcheck/v1": identity},
            "properties": properties,
        }
    )


def render(result: Result, style: Style) -> Piece:
    piece = Piece([], [], {}, result.notices)
    for problem in result.problems:
        said, file = style.voice.say(problem.what), problem.file or result.path
        subject = f"{problem.what.key} {problem.path or problem.span.line}"
        piece.results.append(_result(_UNREADABLE, "error", said, file, problem.span, subject, outcome="invalid"))
        piece.rules[_UNREADABLE] = _rule(_UNREADABLE, result.verdict_text, result.verdict_text, said, "error")
    for finding in result.failures:
        level = _LEVELS[finding.severity]
        message, subject = (wording.in_phase(result, text) for text in (wording.in_full(finding), finding.subject))
        state = {"outcome": finding.outcome, "severity": finding.severity}
        piece.results.append(_result(finding.rule, level, message, result.path, finding.span, subject, **state))
        piece.rules[finding.rule] = _described(finding)
    if result.undetermined:
        title, said = style.voice.t("result.missing_data"), wording.missing_data(result)
        open_rules = {
            "outcome": "undetermined",
            "rules": list(dict.fromkeys(each.rule for each in result.undetermined)),
        }
        piece.missing.append(_result(_MISSING, "warning", said, result.path, Span(), "", **open_rules))
        piece.rules[_MISSING] = _rule(_MISSING, title, title, title, "warning")
    return piece


def assemble(pieces: Iterable[Piece], verdicts: Mapping[str, int], style: Style) -> Iterator[str]:
    rules: dict[str, Any] = {}
    notices: dict[str, None] = {}
    yield f'{{"$schema": "{_SCHEMA}", "version": "2.1.0", "runs": [{{"columnKind": "unicodeCodePoints", "results": ['

    def failures_first() -> Iterator[str]:
        missing: list[str] = []
        for piece in pieces:
            rules.update(piece.rules)
            notices.update(dict.fromkeys(piece.notices))
            missing += piece.missing
            yield from piece.results
        yield from dict.fromkeys(missing)  # once, though several phases lack the same

    for index, result in enumerate(failures_first()):
        yield f"{',' if index else ''}\n{result}"
    tool = {"driver": {"name": "pumpcheck", "version": VERSION, "rules": list(rules.values())}}
    notes = [{"level": "note", "message": _text(notice)} for notice in notices]
    invocation = {"executionSuccessful": True, "toolExecutionNotifications": notes}
    yield f'\n], "tool": {json.dumps(tool)}, "invocations": [{json.dumps(invocation)}]}}]}}\n'
