"""The parts of a compiled expression, and how they are evaluated in three-valued logic.

A truth is True, False or a `Gap`. Negation is pushed down to the comparisons when an expression is compiled, so the
evidence that each leaves can be shown as it stands.
"""

import itertools
import math
import operator
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from pumpcheck.language.numbers import same
from pumpcheck.sheet.entries import Entry
from pumpcheck.sheet.gaps import Gap, merged, unworkable
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds
from pumpcheck.units.kinds import Kind


class Context:
    """What one evaluation reads from, and what it leaves behind."""

    __slots__ = ("evidence", "read", "sheet", "values")

    def __init__(self, sheet: Sheet, values: Mapping[Any, Any]) -> None:
        self.sheet = sheet
        self.values = values  # declarations, and the fields of the claim or waiver at hand
        self.evidence: list[Evidence] = []
        self.read: list[Entry] = []


Run = Callable[[Context], Any]


class Term(NamedTuple):
    run: Run
    type: str  # number, flag, choice, text or other
    label: Any = ""  # in words, for a reader
    kind: Kind = kinds.RATIO
    options: tuple[str, ...] = ()
    fixed: bool = False  # it comes from the pack, not from the station


class Evidence(NamedTuple):
    """One comparison that decided a rule."""

    subject: Term
    value: Any
    relation: str  # an order such as `<=`; or `is`, `in`, `not in`, `given`
    bound: Term | None
    limit: Any
    holds: bool
    read: Sequence[Entry] = ()
    at_best: bool = False  # the value is unknown, but can be no nearer the limit than this
    alternative: bool = False  # it would do in place of the one before


_evidence = partial(tuple.__new__, Evidence)  # from all its fields, at half the cost of its constructor

ORDERS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


def _ordered(relation: str, first: float, second: float) -> bool:
    if same(first, second):
        return relation in ("<=", ">=", "==")
    return bool(ORDERS[relation](first, second))


def compare(subject: Term, relation: str, bound: Term) -> Run:
    left, right = subject.run, bound.run

    def run(context: Context) -> Any:
        mark = len(context.read)
        value, limit = left(context), right(context)
        at_best = type(value) is Gap
        if at_best or type(limit) is Gap:
            if (decided := _within_bounds(relation, value, limit)) is None:
                return merged((value, limit))
            value, limit = decided
        holds = _ordered(relation, value, limit)
        context.evidence.append(
            _evidence((subject, value, relation, bound, limit, holds, context.read[mark:], at_best, False))
        )
        return holds

    return run


def _within_bounds(relation: str, value: Any, limit: Any) -> tuple[float, float] | None:
    """The closest pair of values, if the comparison comes out the same wherever in their bounds they lie."""
    ranges: list[Any] = [(None if x.faults else x.bounds) if type(x) is Gap else (x, x) for x in (value, limit)]
    if None in ranges or relation in ("==", "!="):
        return None
    pairs = [(ranges[0][0], ranges[1][1]), (ranges[0][1], ranges[1][0])]
    if _ordered(relation, *pairs[0]) != _ordered(relation, *pairs[1]):
        return None
    closest = min(pairs, key=lambda pair: abs(pair[0] - pair[1]))
    return closest if math.isfinite(closest[0] - closest[1]) else None


def test(subject: Term, relation: str, wanted: Any) -> Run:
    """A flag against a truth, a choice against some options, or whether a value is given at all."""
    read = subject.run
    of_options, among = relation in ("in", "not in"), relation == "in"

    def run(context: Context) -> Any:
        mark = len(context.read)
        value = read(context)
        if relation == "given":
            value = type(value) is not Gap or bool(value.faults)
        elif type(value) is Gap:
            return value
        holds = (value in wanted) == among if of_options else value == wanted
        context.evidence.append(
            _evidence((subject, value, relation, None, wanted, holds, context.read[mark:], False, False))
        )
        return holds

    return run


def every(parts: Iterable[Run], context: Context) -> Any:
    """`and`: one false part settles it, and is then the only evidence."""
    mark, gaps = len(context.evidence), []
    for part in parts:
        start = len(context.evidence)
        truth = part(context)
        if truth is False:
            del context.evidence[mark:start]
            return False
        if truth is not True:
            gaps.append(truth)
    return merged(gaps) if gaps else True


def some(parts: Iterable[Run], context: Context) -> Any:
    """`or`: one true part settles it, and is then the only evidence."""
    evidence, gaps = context.evidence, []
    mark = len(evidence)
    for part in parts:
        start = len(evidence)
        truth = part(context)
        if truth is True:
            del evidence[mark:start]
            return True
        if truth is not False:
            gaps.append(truth)
        elif mark < start < len(evidence):
            evidence[start] = evidence[start]._replace(alternative=True)
    return merged(gaps) if gaps else False


def across(combine: Callable[[Iterable[Run], Context], Any], scope: str, part: Run) -> Run:
    """`any` or `all` over the pumps or the segments."""

    def on(member: Sheet) -> Run:
        def run(context: Context) -> Any:
            outer, context.sheet = context.sheet, member
            truth = part(context)
            context.sheet = outer
            return truth

        return run

    return lambda context: combine(map(on, context.sheet.subjects(scope)), context)


def either(condition: Run, first: Run, second: Run) -> Run:
    """`a if c else b`. Where the condition is unknown, what both branches agree on still holds."""

    def run(context: Context) -> Any:
        mark, read = len(context.evidence), len(context.read)
        truth = condition(context)
        del context.evidence[mark:]
        asked, context.read[read:] = context.read[read:], []
        value = _either(context, truth, first, second)
        context.read += asked  # after the branch's, so that a finding points at the value and not at the condition
        return value

    return run


def _either(context: Context, truth: Any, first: Run, second: Run) -> Any:
    if type(truth) is not Gap:
        return first(context) if truth else second(context)
    values = [first(context), second(context)]
    gap = Gap(merged([truth, *values]).needs, truth.faults)
    if any(type(value) is bool for value in values):
        return values[0] if values[0] is values[1] else gap
    ends: list[Any] = [end for value in values for end in ((value.bounds or [None]) if type(value) is Gap else [value])]
    return gap if None in ends else gap.between(min(ends), max(ends))


def _keeps_its_sign(ends: Sequence[float]) -> bool:
    return len(ends) == 1 or (len(ends) == 2 and 0 < ends[0] * ends[1] < math.inf)


def _over_ranges(function: Callable[..., float], values: list[Any]) -> Gap:
    """Arithmetic on values of which some are known only to lie in a range.

    Its extremes are at the ranges' ends, so long as none of them crosses zero.
    """
    gap = merged(values)
    ranges = [value.bounds or () if type(value) is Gap else (value,) for value in values]
    if gap.faults or len(ranges) > 4 or not all(map(_keeps_its_sign, ranges)):
        return gap
    try:
        ends = [function(*corner) for corner in itertools.product(*ranges)]
    except ArithmeticError:
        return gap
    return gap.between(min(ends), max(ends))


def calculate(function: Callable[..., float], operands: Sequence[Run]) -> Run:
    def run(context: Context) -> Any:
        values = [operand(context) for operand in operands]
        for value in values:
            if type(value) is Gap:
                return _over_ranges(function, values)
        try:
            result = function(*values)
        except ArithmeticError:
            return unworkable("out_of_range")
        return result if math.isfinite(result) else unworkable("out_of_range")

    return run
