"""From a tree to findings, with every fault of the spec, its declarations, its claims and its packs told at once."""

import datetime
from collections.abc import Callable

from pumpcheck.engine.causes import with_one_failure_a_cause
from pumpcheck.engine.claims import read_claims
from pumpcheck.engine.declarations import read_declarations
from pumpcheck.engine.doubts import findings_of_doubt
from pumpcheck.engine.evaluation import Submission, evaluate
from pumpcheck.engine.findings import Case, Finding, Wording
from pumpcheck.engine.waivers import with_waivers
from pumpcheck.language.voice import Voice
from pumpcheck.packs.rules import Ruleset
from pumpcheck.reading.problems import Problem, Unreadable
from pumpcheck.reading.sections import Doubtful, in_order, settled
from pumpcheck.reading.tree import Tree
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.spec import station
from pumpcheck.spec.waivers import Waiver


def read_submission(
    tree: Tree,
    choose: Callable[[station.Spec | None], Ruleset],
    voice: Voice,
    wording: Wording,
    *,
    own_packs: bool = True,
    granted: Callable[[str], tuple[Waiver, ...]] | None = None,
) -> Submission:
    """Where some waivers are `granted` to a station by name, the spec's own are requests."""
    station.require_known_format(tree)
    tree = settled(station.Spec, tree)
    mark = station.decimal_mark(tree)
    problems: list[Problem] = []
    doubts: list[Doubtful] = []
    spec = None
    try:
        spec = station.load(tree, mark, doubts)
    except Unreadable as error:
        problems += error.problems
    try:
        rules = choose(spec)
        declared = read_declarations(tree, mark, rules, problems, own_packs=own_packs)
    except Unreadable as error:
        problems += error.problems
    claims = read_claims(tree, mark, problems)
    if problems or spec is None:
        raise Unreadable(*in_order(problems))
    requests = (spec.waivers or ()) if granted else ()
    if granted:
        spec = spec.model_copy(update={"waivers": granted(spec.name)})
    case = Case(tree, Sheet(spec), rules, declared, voice._replace(mark=mark), wording, doubts, requests)
    return Submission(case, claims)


def concluded(
    case: Case, findings: list[Finding], today: datetime.date | None, *, one_failure_a_cause: bool = True
) -> tuple[Finding, ...]:
    """The rules' findings, with doubts, shared causes and waivers. With no date, waivers are set aside."""

    def as_read(reading: Tree) -> list[Finding]:
        sheet = Sheet(station.load(reading, case.voice.mark, []))
        return evaluate(Submission(case._replace(sheet=sheet)))[0]

    if case.doubts:
        findings = [*findings, *findings_of_doubt(case, findings, as_read)]
    if one_failure_a_cause:
        findings = with_one_failure_a_cause(findings)
    waivers = case.sheet.spec.waivers
    return tuple(with_waivers(case, findings, waivers, today) if today and waivers else findings)
