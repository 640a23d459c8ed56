"""Compiles a rule's expression: a small subset of Python's syntax, which is parsed and never run as Python.

Every name, choice and dimension is checked here, so that a mistake in a pack is an error and never a silent pass.
"""

import ast
import operator
import warnings
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, NamedTuple

from pumpcheck.language.messages import Invalid, Message, Text, clip
from pumpcheck.language.voice import inline
from pumpcheck.packs import logic
from pumpcheck.packs.logic import Context, Run, Term
from pumpcheck.reading.keys import hint
from pumpcheck.sheet.handles import scope_of
from pumpcheck.sheet.registry import handles, names
from pumpcheck.units import kinds, table

MAX_LENGTH, MAX_PARTS, MAX_DEPTH = 1000, 300, 25

_RELATIONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_ARITHMETIC = {
    ast.Add: ("+", operator.add),
    ast.Sub: ("−", operator.sub),
    ast.Mult: ("×", operator.mul),
    ast.Div: ("/", operator.truediv),
}


class Vocabulary(NamedTuple):
    """What an expression may name, beside the facts and the spec's keys."""

    scope: str
    terms: Mapping[str, Term]  # limits, declarations, and the fields of a claim or a waiver
    conditions: Mapping[str, ast.expr]
    tables: Mapping[str, Callable[[Term], Term]]


def syntax(text: str) -> ast.expr:
    if len(text) > MAX_LENGTH:
        raise Invalid("pack.too_long", length=MAX_LENGTH, parts=MAX_PARTS)
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(" ".join(text.split()), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise Invalid("pack.syntax", text=clip(text)) from None


def compile_condition(text: str, vocabulary: Vocabulary) -> Run:
    return _Compiler(vocabulary).truth(syntax(text), True, 0)


def compile_gates(text: str, vocabulary: Vocabulary, known: dict[str, list[Run]]) -> list[Run]:
    """A `when`, as the conditions that it joins with `and`. Rules that have one in common get the same object."""
    if found := known.get(f"{vocabulary.scope} {text}"):
        return found
    compiler = _Compiler(vocabulary)

    def gates(node: ast.expr, depth: int) -> list[Run]:
        if isinstance(node, ast.Name) and node.id in vocabulary.conditions:
            return gates(vocabulary.conditions[node.id], compiler.count(depth))
        if isinstance(node, ast.BoolOp) and isinstance(node.op, ast.And):
            depth = compiler.count(depth)
            return [gate for part in node.values for gate in gates(part, depth)]
        return shared(ast.dump(node), [compiler.truth(node, True, depth)])

    def shared(key: str, runs: list[Run]) -> list[Run]:
        return runs if compiler.used_limit else known.setdefault(f"{vocabulary.scope} {key}", runs)

    return shared(text, gates(syntax(text), 0))


def constant(value: float, kind: kinds.Kind) -> Term:
    return Term(lambda _: value, "number", kinds.Amount(value, kind), kind, fixed=True)


def _within(term: Term) -> Any:
    """A term's label as part of a longer one."""
    return Text(*map(inline, term.label)) if isinstance(term.label, Text) else term.label


def _dotted(node: ast.expr) -> str | None:
    parts = []
    while isinstance(node, ast.Attribute):
        parts.append(node.attr)
        node = node.value
    return ".".join([node.id, *reversed(parts)]) if isinstance(node, ast.Name) else None


def _reader(name: str) -> Run:
    handle = handles()[name]

    def run(context: Context) -> Any:
        sheet = context.sheet
        entry = sheet.entries.get(handle) or sheet.entry(handle)
        context.read.append(entry)
        return entry.value

    return run


def alike(first: Term, second: Term) -> tuple[Term, Term]:
    """Two numbers in one dimension. Zero has any, and a limit may give a head as a pressure or the reverse."""
    if first.kind.dimension == second.kind.dimension:
        return first, second
    for one, other in ((first, second), (second, first)):
        if isinstance(one.label, kinds.Amount):
            factor = kinds.water_column(one.kind.dimension, other.kind)
            if factor != 1 or (one.label.value == 0 and not any(one.kind.dimension)):
                changed = constant(one.label.value * factor, other.kind)
                return (changed, second) if one is first else (first, changed)
    first_kind, second_kind = (Message(f"kind.{term.kind.name}") for term in (first, second))
    raise Invalid(
        "pack.dimensions", first=first.label, first_kind=first_kind, second=second.label, second_kind=second_kind
    )


class _Compiler:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.words = vocabulary
        self.scope = vocabulary.scope
        self.parts = 0
        self.quantified = False
        self.used_limit = False  # which is one rule's own

    def count(self, depth: int) -> int:
        self.parts += 1
        if self.parts > MAX_PARTS or depth > MAX_DEPTH:
            raise Invalid("pack.too_long", length=MAX_LENGTH, parts=MAX_PARTS)
        return depth + 1

    def truth(self, node: ast.expr, wanted: bool, depth: int) -> Run:
        """Compile a condition, or its negation where `wanted` is false."""
        depth = self.count(depth)
        if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not):
            return self.truth(node.operand, not wanted, depth)
        if isinstance(node, ast.BoolOp):
            parts = [self.truth(part, wanted, depth) for part in node.values]
            return self.joined(parts, isinstance(node.op, ast.And) == wanted)
        if isinstance(node, ast.Compare):
            pairs = zip([node.left, *node.comparators], node.ops, node.comparators, strict=False)
            return self.joined([self.comparison(*pair, wanted, depth) for pair in pairs], wanted)
        if isinstance(node, ast.IfExp):
            branches = (self.truth(branch, wanted, depth) for branch in (node.body, node.orelse))
            return logic.either(self.truth(node.test, True, depth), *branches)
        if isinstance(node, ast.Name) and node.id in self.words.conditions:
            return self.truth(self.words.conditions[node.id], wanted, depth)
        if isinstance(node, ast.Call) and _dotted(node.func) in ("given", "any", "all"):
            return self.question(node, wanted, depth)
        term = self.value(node, depth)
        if term.type != "flag":
            raise Invalid("pack.not_a_condition", text=clip(ast.unparse(node)))
        return logic.test(term, "is", wanted)

    def joined(self, parts: list[Run], conjunction: bool) -> Run:
        combine = logic.every if conjunction else logic.some
        return parts[0] if len(parts) == 1 else partial(combine, parts)

    def question(self, node: ast.Call, wanted: bool, depth: int) -> Run:
        function = _dotted(node.func)
        if len(node.args) != 1 or node.keywords:
            raise Invalid("pack.arguments", name=function)
        if function == "given":
            if _dotted(node.args[0]) is None:
                raise Invalid("pack.arguments", name=function)
            return logic.test(self.value(node.args[0], depth), "given", wanted)
        scopes = self.scopes(node.args[0]) & {"pump", "segment"}
        if len(scopes) != 1 or self.quantified:
            raise Invalid("pack.any_all", name=function)
        outer, self.scope, self.quantified = self.scope, scopes.pop(), True
        combine = logic.every if (function == "all") == wanted else logic.some
        run = logic.across(combine, self.scope, self.truth(node.args[0], wanted, depth))
        self.scope, self.quantified = outer, False
        return run

    def scopes(self, node: ast.expr) -> set[str]:
        used = {part.id for part in ast.walk(node) if isinstance(part, ast.Name)}
        nested = [self.words.conditions[name] for name in used if name in self.words.conditions]
        return used | {part.id for tree in nested for part in ast.walk(tree) if isinstance(part, ast.Name)}

    def comparison(self, left: ast.expr, op: ast.cmpop, right: ast.expr, wanted: bool, depth: int) -> Run:
        if isinstance(left, ast.Constant) and isinstance(left.value, str) and isinstance(op, ast.Eq | ast.NotEq):
            left, right = right, left
        subject = self.value(left, depth)
        if subject.type == "choice" and isinstance(op, ast.Eq | ast.NotEq | ast.In | ast.NotIn):
            listed = right.elts if isinstance(right, ast.List | ast.Tuple) else [right]
            if isinstance(right, ast.List | ast.Tuple) != isinstance(op, ast.In | ast.NotIn):
                raise Invalid("pack.choice_test", name=subject.label)
            options = tuple(self.option(subject, item) for item in listed)
            return logic.test(subject, "in" if isinstance(op, ast.Eq | ast.In) == wanted else "not in", options)
        truth = str(right.value if isinstance(right, ast.Constant) else _dotted(right)).lower()
        if subject.type == "flag" and isinstance(op, ast.Eq | ast.NotEq) and truth in ("true", "false"):
            return logic.test(subject, "is", ((truth == "true") == isinstance(op, ast.Eq)) == wanted)
        if type(op) not in _RELATIONS:
            raise Invalid("pack.choice_test", name=subject.label)
        subject, bound = alike(self.numeric(subject), self.number(right, depth))
        relation = _RELATIONS[type(op)] if wanted else _OPPOSITE[_RELATIONS[type(op)]]
        if subject.fixed and not bound.fixed:
            subject, relation, bound = bound, _MIRRORED[relation], subject
        return logic.compare(subject, relation, bound)

    def option(self, subject: Term, node: ast.expr) -> str:
        if not (isinstance(node, ast.Constant) and isinstance(node.value, str)):
            raise Invalid("pack.choice_test", name=subject.label)
        if node.value not in subject.options:
            close = hint(node.value, subject.options)
            raise Invalid("value.choice", text=clip(node.value), options=subject.options, hint=close)
        return node.value

    def numeric(self, term: Term) -> Term:
        if term.type != "number":
            raise Invalid("pack.not_a_number", name=term.label)
        return term

    def number(self, node: ast.expr, depth: int) -> Term:
        return self.numeric(self.value(node, depth))

    def value(self, node: ast.expr, depth: int) -> Term:
        depth = self.count(depth)
        if (name := _dotted(node)) is not None:
            return self.named(name)
        if isinstance(node, ast.Constant) and isinstance(node.value, int | float) and not isinstance(node.value, bool):
            if abs(node.value) < 1e15:
                return constant(float(node.value), kinds.RATIO)
        elif isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
            inner = self.number(node.operand, depth)
            label = Message("word.operation", first="", sign="−", second=inner.label)
            return inner._replace(run=logic.calculate(operator.neg, [inner.run]), label=label)
        elif isinstance(node, ast.BinOp) and type(node.op) in _ARITHMETIC:
            return self.arithmetic(node, depth)
        elif isinstance(node, ast.IfExp):
            first, second = alike(self.number(node.body, depth), self.number(node.orelse, depth))
            run = logic.either(self.truth(node.test, True, depth), first.run, second.run)
            label = Message("word.either", first=_within(first), second=_within(second))
            return Term(run, "number", label, first.kind, fixed=first.fixed and second.fixed)
        elif isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and not node.keywords:
            return self.call(node.func.id, node.args, depth)
        raise Invalid("pack.not_allowed", text=clip(ast.unparse(node)))

    def named(self, name: str) -> Term:
        if name in self.words.terms:
            self.used_limit |= self.words.terms[name].fixed
            return self.words.terms[name]
        if (found := names().get(name)) is None:
            raise Invalid("pack.unknown_name", name=clip(name), hint=hint(name, [*self.words.terms, *names()]))
        if scope_of(name) not in ("station", self.scope):
            raise Invalid("pack.wrong_scope", name=name, scope=scope_of(name))
        return Term(_reader(name), found.type, found.label, found.kind, found.options)

    def arithmetic(self, node: ast.BinOp, depth: int) -> Term:
        sign, function = _ARITHMETIC[type(node.op)]
        first, second = self.number(node.left, depth), self.number(node.right, depth)
        if sign in "+−":
            first, second = alike(first, second)
            kind = second.kind if first.fixed else first.kind
        else:
            dimension = table.product(first.kind.dimension, second.kind.dimension, 1 if sign == "×" else -1)
            kept = [term.kind for term in sorted((first, second), key=lambda term: term.fixed)]
            kind = next((kind for kind in kept if kind.dimension == dimension), None) or kinds.usual(dimension)
        sides = zip((node.left, node.right), (first, second), strict=True)
        one, other = (
            Message("word.bracketed", text=t.label) if isinstance(n, ast.BinOp) else _within(t) for n, t in sides
        )
        label = Message("word.operation", first=one, sign=sign, second=other)
        run = logic.calculate(function, [first.run, second.run])
        return Term(run, "number", label, kind, fixed=first.fixed and second.fixed)

    def call(self, name: str, nodes: list[ast.expr], depth: int) -> Term:
        functions: dict[str, Callable[..., float]] = {"min": min, "max": max, "abs": abs}
        if name not in functions and name not in self.words.tables:
            raise Invalid(
                "pack.unknown_function", name=clip(name), names=[*functions, "given", "any", "all", *self.words.tables]
            )
        if len(nodes) < 2 if name in ("min", "max") else len(nodes) != 1:
            raise Invalid("pack.arguments", name=name)
        operands = [self.number(node, depth) for node in nodes]
        if name not in functions:
            return self.words.tables[name](operands[0])
        model = min(operands, key=lambda term: term.fixed)
        operands = [alike(model, term)[1] for term in operands]
        if any(term.kind.dimension != model.kind.dimension for term in operands):
            raise Invalid("pack.arguments", name=name)
        label = Message(f"word.function_{name}", of=[_within(term) for term in operands])
        run = logic.calculate(functions[name], [term.run for term in operands])
        return Term(run, "number", label, model.kind, fixed=model.fixed)
