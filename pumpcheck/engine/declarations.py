"""Reads a spec's answers to the questions of its packs."""

from collections.abc import Iterator
from typing import Any

from pumpcheck.language.messages import Invalid, Message, clip
from pumpcheck.packs import loading
from pumpcheck.packs.rules import Declaration, Ruleset
from pumpcheck.reading.keys import hint, nearest
from pumpcheck.reading.problems import Problem
from pumpcheck.reading.tree import Tree

_MOST_PROBLEMS = 500


def read_declarations(
    tree: Tree, mark: str, rules: Ruleset, problems: list[Problem], *, own_packs: bool
) -> dict[Declaration, Any]:
    """The answers that these packs ask for. A spec may also hold answers to packs that are not in use."""
    answers = {}
    written = tree.entries("declared")
    for name, typed in written.items():
        path = ("declared", name)
        for asked in rules.declarations.get(name, ()):
            try:
                answers[asked] = asked.reader.load(typed, mark)
            except Invalid as error:
                problems.append(tree.problem(path, error.what))
        if name not in rules.declarations and len(problems) < _MOST_PROBLEMS:
            close = nearest(name, [other for other in rules.declarations if other not in written], 0.8)
            if (own_packs or close) and not any(name == each.id for each in _builtin_declarations()):
                what = Message("value.unknown_question", key=clip(name), hint=hint(name, list(rules.declarations)))
                problems.append(tree.problem(path, what, key=True))
    return answers


def _builtin_declarations() -> Iterator[Declaration]:
    for name in loading.builtin_names():
        yield from loading.builtin(name).declarations
