"""From a tree to findings, with every fault of the spec, its declarations, its claims and its packs told at once."""

import datetime
from collections.abc import Callable

from pumpcheck.engine.causes import with_one_failure_a_cause
from pumpcheck.engine.claims import read_claims
from pumpcheck.engine.declarations import read_declarations
from pumpcheck.engine.doubts import findings_of_doubt
from pumpcheck.engine.evaluation import evaluate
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


def inspect(
    tree: Tree,
    choose: Callable[[station.Spec | None], Ruleset],
    voice: Voice,
    wording: Wording,
    today: datetime.date | None,
    *,
    own_packs: bool = True,
    one_failure_a_cause: bool = True,
    granted: Callable[[str], tuple[Waiver, ...]] | None = None,
) -> tuple[Case, tuple[Finding, ...]]:
    """With no date, waivers are set aside. Where some are `granted` to a station by name, the spec's are requests."""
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
    findings = evaluate(case, claims)
    if doubts:

        def as_read(reading: Tree) -> list[Finding]:
            return evaluate(case._replace(sheet=Sheet(station.load(reading, mark, []))), ())

        findings += list(findings_of_doubt(case, findings, as_read))
    if one_failure_a_cause:
        findings = with_one_failure_a_cause(findings)
    return case, tuple(with_waivers(case, findings, spec.waivers, today) if today and spec.waivers else findings)
