"""One cause gives one failure. A pump off its curve leaves every rule that needs its flow undetermined."""

from collections.abc import Hashable

from pumpcheck.engine.findings import FAIL, UNDETERMINED, Finding
from pumpcheck.language.messages import Message
from pumpcheck.packs.format import SEVERITIES
from pumpcheck.packs.rules import CORE


def _cause(fault: Message) -> Hashable:
    """Faults in one pump's curve, or among the levels, are one, though each state may word it differently."""
    place = tuple(fault.values.get("at", ()))
    return (place[:3] if place[:1] == ("pumps",) else place[:1]) or fault


def _remoteness(finding: Finding, cause: Hashable) -> tuple[int, bool, bool, bool]:
    """The failure stays with the most severe rule, and among those with the one that is about that very fault."""
    own_pump = isinstance(cause, tuple) and finding.owner == cause[:2]
    return SEVERITIES.index(finding.severity), finding.definition.pack != CORE, not finding.names_a_fault, not own_pump


def with_one_failure_a_cause(findings: list[Finding]) -> list[Finding]:
    failing: dict[Hashable, list[Finding]] = {}
    for finding in findings:
        if finding.judgement.faults and finding.outcome == FAIL:
            for fault in finding.judgement.faults:
                failing.setdefault(_cause(fault), []).append(finding)
    if not failing:
        return findings
    roots = {cause: min(each, key=lambda finding: _remoteness(finding, cause)) for cause, each in failing.items()}
    kept = {id(root) for root in roots.values()}

    def pointing(finding: Finding) -> Finding:
        root = next((roots[cause] for cause in map(_cause, finding.judgement.faults) if cause in roots), None)
        if root is None or id(finding) in kept:
            return finding
        waiting = finding.judgement._replace(outcome=UNDETERMINED, needs=(), first_needs=())
        return finding._replace(judgement=waiting, cause=root)

    return list(map(pointing, findings))
