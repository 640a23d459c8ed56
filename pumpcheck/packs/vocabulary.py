"""Turns a pack's limits, questions and tables into the terms that its expressions name."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

from pumpcheck.language.messages import Invalid, Message, clip
from pumpcheck.language.numbers import same
from pumpcheck.packs.expressions import alike, constant
from pumpcheck.packs.format import Question, Table
from pumpcheck.packs.logic import Context, Term
from pumpcheck.packs.rules import Declaration
from pumpcheck.reading.keys import Choice, Flag, Measure, Value, slug
from pumpcheck.sheet.entries import Entry, trace
from pumpcheck.sheet.gaps import Gap, Need
from pumpcheck.sheet.handles import Name
from pumpcheck.units import kinds, quantities


def _field(name: str, type_: str) -> tuple[str, Term]:
    return name, Term(lambda context: context.values[name], type_, Message(f"finding.{name.replace('.', '_')}"))


# What a rule `for: claim` or `for: waiver` can read of its subject. A claim's figures are in SI units.
FIELDS = {
    "claim": dict(_field(f"claim.{name}", "number") for name in ("stated", "computed", "last_digit")),
    "doubt": dict([_field("doubt.harmless", "flag")]),
    "waiver": dict(_field(f"waiver.{name}", "flag") for name in ("expired", "used", "allowed", "exceeded")),
}


def limit(text: Any, mark: str, kind: kinds.Kind | None = None) -> Term:
    if not isinstance(text, str):
        raise Invalid("value.single")
    quantity = quantities.parse(text, kind, mark)
    return constant(quantity.value, quantity.kind)


def declaration(question: Question) -> Declaration:
    reader: Value = Flag()
    if question.choices:
        reader = Choice(" ".join(map(slug, question.choices)))
    elif question.unit:
        typed = quantities.parse("1" if question.unit in ("1", "number") else f"1 {question.unit}")
        kind = typed.kind._replace(si=typed.unit, us=typed.unit)  # shown as the source has it
        reader = Measure(kind, least=-quantities.LARGEST if kind.name == "temperature" else 0, largest=0)
    return Declaration(question.id, question.ask, reader)


def answer(asked: Declaration) -> Term:
    reader, path = asked.reader, ("declared", asked.id)
    name, unanswered = Name(".".join(path), "other", asked.ask), Gap((Need(path),))

    def run(context: Context) -> Any:
        value = context.values.get(asked, unanswered)
        context.read.append(Entry(name, (), value, path))
        return value

    if isinstance(reader, Measure):
        return Term(run, "number", asked.ask, reader.kind)
    if isinstance(reader, Choice):
        return Term(run, "choice", asked.ask, options=reader.options)
    return Term(run, "flag", asked.ask)


def lookup(table: Table, mark: str) -> Callable[[Term], Term]:
    """A table as a function of one value."""
    first = [quantities.parse(cell, None, mark).kind for cell in table.rows[0]]
    rows = [
        tuple(quantities.parse(c, kind, mark).value for c, kind in zip(row, first, strict=True)) for row in table.rows
    ]
    if any(later[0] <= row[0] for row, later in pairwise(rows)):
        raise Invalid("pack.rows")

    def value_at(x: float) -> float | None:
        if exact := [row for row in rows if same(row[0], x)]:
            return exact[0][1]
        if x < rows[0][0]:
            return rows[0][1] if table.below == "first" else None
        for (x0, y0), (x1, y1) in pairwise(rows):
            if x < x1:
                return {"previous": y0, "next": y1}.get(table.between, y0 + (y1 - y0) * (x - x0) / (x1 - x0))
        return rows[-1][1] if table.above == "last" else None

    def apply(argument: Term) -> Term:
        scale = alike(argument, constant(1.0, first[0]))[1].label.value

        def run(context: Context) -> Any:
            mark = len(context.read)
            x = argument.run(context)
            if type(x) is Gap:
                return Gap(x.needs, x.faults)
            if (y := value_at(x / scale)) is not None:
                return y
            ends = [kinds.Amount(row[0] * scale, argument.kind) for row in (rows[0], rows[-1])]
            reason = Message("reason.outside_table", name=argument.label, low=ends[0], high=ends[1])
            path = next((entry.path for entry in trace(context.read[mark:]) if entry.path), ("rules",))
            return Gap((Need(path, reason),))

        return Term(
            run, "number", Message("word.from_table", name=clip(table.id), of=argument.label), first[1], fixed=True
        )

    return apply
