"""The findings as a checklist: by pack, in clause order, each with its figures."""

import re
from collections.abc import Iterator

from pumpcheck.engine.findings import NOT_APPLICABLE, UNDETERMINED, Finding
from pumpcheck.engine.results import Result
from pumpcheck.packs.rules import CORE, Pack, Rule
from pumpcheck.reports import sentences
from pumpcheck.reports.sentences import Figures


def clause_order(rule: Rule) -> tuple[bool, list[tuple[int, str]]]:
    """13.2 comes before 13.10. A rule that cites another document comes last, and unnumbered ones keep their order."""
    clause = rule.entry.clause.en if rule.entry.clause else ""
    parts = re.findall(r"\d{1,9}|[^\W\d]+", clause) if re.search(r"\d", clause) else []
    return rule.entry.document is not None, [(int(part), "") if part.isdecimal() else (-1, part) for part in parts]


def by_pack(result: Result) -> Iterator[tuple[Pack, list[Finding]]]:
    """The findings that apply, under the pack that each cites. Our own consistency rules come last."""
    for pack in sorted(result.case.rules.packs if result.case else (), key=lambda pack: pack.name == CORE):
        own = set(pack.rules)
        applied = [f for f in result.findings if f.definition in own and f.outcome != NOT_APPLICABLE]
        yield pack, sorted(applied, key=lambda finding: clause_order(finding.definition))


def figures(finding: Finding) -> list[Figures]:
    """A line for each value that decided a finding. The two ends of a range share one, with the nearer margin."""
    voice = finding.case.voice
    if finding.claim:
        return [Figures("", *sentences.claim_figures(finding))]
    if finding.outcome == UNDETERMINED:
        return []
    evidence = finding.judgement.evidence
    lines: dict[tuple[str, str], tuple[Figures, float]] = {}
    for each in [each for each in evidence if each.relation != "given" or not each.holds]:
        line, gap = (
            sentences.figures(each, voice, finding.definition),
            abs(each.value - each.limit) if each.bound else 0.0,
        )
        earlier, nearest = lines.get(line[:2], (None, gap))
        if earlier and earlier.limit != line.limit:
            margin = line.margin if gap < nearest else earlier.margin
            line = line._replace(limit=f"{earlier.limit}; {line.limit}", margin=margin)
        lines[line.label, line.value] = line, min(gap, nearest)
    return [line for line, _ in lines.values()]
