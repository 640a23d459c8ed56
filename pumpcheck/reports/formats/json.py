"""Everything that a check found, for programs. Values are in SI units whatever `--units` says."""

import json
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from pumpcheck.engine.exemptions import Exemption
from pumpcheck.engine.findings import Finding, Suggestion
from pumpcheck.engine.results import Result, in_base_units
from pumpcheck.reports.formats import Style
from pumpcheck.spec.waivers import Waiver
from pumpcheck.version import FORMAT

FOR_PEOPLE = False


def _suggestion(each: Suggestion) -> dict[str, Any]:
    ends = {"min": in_base_units(each.min, each.kind), "max": in_base_units(each.max, each.kind)}
    sizes = {"sizes": [in_base_units(size, each.kind) for size in each.sizes]} if each.sizes else {}
    return {
        "input": each.input,
        **ends,
        "unit": each.kind.base,
        **sizes,
        **({"pipes": each.pipes} if each.pipes else {}),
        **({"breaks": each.breaks} if each.breaks else {}),
    }


def _waiver(waiver: Waiver) -> dict[str, Any]:
    bound = waiver.up_to and {
        "value": in_base_units(waiver.up_to.value, waiver.up_to.kind),
        "unit": waiver.up_to.kind.base,
    }
    return {
        **{key: getattr(waiver, key) for key in Waiver.model_fields},
        "up_to": bound,
        "expires": waiver.expires and waiver.expires.isoformat(),
    }


def _exemption(each: Exemption, result: Result) -> dict[str, Any]:
    rules = list(dict.fromkeys(finding.rule for finding in each.findings))
    return {"kind": each.kind, "rules": rules, "message": result.voice.say(each.sentence)}


def _finding(finding: Finding) -> dict[str, Any]:
    waiver, span = finding.waiver, finding.span
    return {
        "rule": finding.rule,
        "subject": finding.subject,
        "outcome": finding.outcome,
        "severity": finding.severity,
        "title": finding.title,
        "message": finding.message,
        "citation": finding.citation._asdict(),
        "line": span.line,
        "column": span.column,
        "missing": finding.missing,
        **({"matches": finding.matches.name.name} if finding.matches else {}),
        "waiver": waiver and _waiver(waiver),
        "cause": finding.cause and {"rule": finding.cause.rule, "subject": finding.cause.subject},
        "suggestions": [_suggestion(each) for each in finding.suggestions],
        "search": finding.search or None,
        "conflicts": [{"input": each.input, "rules": each.rules} for each in finding.conflicts],
    }


def render(result: Result, style: Style) -> str:
    spec = {
        "path": result.path,
        "name": result.name,
        **({"phase": result.phase} if result.phase else {}),
        "verdict": result.verdict,
        "counts": result.counts,
        "packs": [pack.name for pack in result.case.rules.packs] if result.case else [],
        "pack_verdicts": {pack.name: each.verdict for pack, each in result.by_pack.items()},
        "notices": result.notices,
        "exemptions": [_exemption(each, result) for each in result.exemptions],
        "errors": [error._asdict() for error in result.errors],
        "facts": {name: fact._asdict() for name, fact in result.facts.items()},
        "assumptions": result.assumptions,
        "findings": [_finding(finding) for finding in result.findings],
    }
    return json.dumps(spec, allow_nan=False)


def assemble(pieces: Iterable[str], verdicts: Mapping[str, int], style: Style) -> Iterator[str]:
    yield f'{{"format": {FORMAT}, "specs": ['
    for index, piece in enumerate(pieces):
        yield f"{',' if index else ''}\n{piece}"
    yield "\n]}\n"
