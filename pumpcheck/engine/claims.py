"""Reads the designer's own figures, each under the name of a fact."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from pumpcheck.language.messages import Invalid, Message, clip
from pumpcheck.reading.keys import hint
from pumpcheck.reading.problems import KeyPath, Problem
from pumpcheck.reading.tree import Tree
from pumpcheck.sheet.handles import Handle
from pumpcheck.sheet.registry import FACTS
from pumpcheck.spec.paths import SCOPES
from pumpcheck.units import kinds, quantities
from pumpcheck.units.quantities import Quantity

MAX_CLAIMS = 500


class Claim(NamedTuple):
    name: str  # as the user wrote it, such as `pumps.B.duty_flow`
    fact: Handle[float]
    member: int  # which pump, segment or check flow
    stated: Quantity
    path: KeyPath


def _flattened(node: dict[str, Any], path: KeyPath) -> Iterator[tuple[KeyPath, Any]]:
    for name, value in node.items():
        if isinstance(value, dict):
            yield from _flattened(value, (*path, name))
        elif value is not None:
            yield (*path, name), value


def _members(tree: Tree) -> dict[str, tuple[str, int]]:
    """The prefix of each pump, segment and check flow that the spec has, with its scope and place."""
    found = {}
    for scope, path in SCOPES.items():
        items = tree.typed(path)
        for index, item in enumerate(items if isinstance(items, list) else ()):
            tag = (item.get("id") if isinstance(item, dict) else None) or index + 1
            found[f"pumps.{tag}" if scope == "pump" else f"{'.'.join(path)}[{index}]"] = (scope, index)
    return found


def read_claims(tree: Tree, mark: str, problems: list[Problem]) -> list[Claim]:
    written = list(_flattened(tree.entries("claims"), ("claims",)))
    if len(written) > MAX_CLAIMS:
        problems.append(tree.problem(("claims",), Message("value.too_many", limit=MAX_CLAIMS)))
        return []
    members = _members(tree) if written else {}
    found = []
    for path, typed in written:
        name = ".".join(map(str, path[1:]))
        owner, _, last = name.rpartition(".")
        scope, index = members.get(owner, ("station", 0))
        fact = FACTS.get(name if scope == "station" else f"{scope}.{last}")
        if fact is None or fact.definition.type != "number" or fact.scope != scope:
            close = hint(name, _claimable(members)) if len(problems) < 20 else ""
            problems.append(tree.problem(path, Message("value.unknown_fact", key=clip(name), hint=close), key=True))
            continue
        try:
            found.append(Claim(name, fact, index, _figure(typed, fact.definition.kind, mark), path))
        except Invalid as error:
            problems.append(tree.problem(path, error.what))
    return found


def _figure(typed: Any, kind: kinds.Kind, mark: str) -> Quantity:
    if not isinstance(typed, str):
        raise Invalid("value.single")
    bare_rate = kind == kinds.RATE and re.fullmatch(r"[\d.,]+", typed)  # the fact's own name says "an hour"
    return quantities.parse(f"{typed} /h" if bare_rate else typed, kind, mark)


def _claimable(members: dict[str, tuple[str, int]]) -> Iterator[str]:
    for name, fact in FACTS.items():
        if fact.definition.type == "number" and fact.scope == "station":
            yield name
        elif fact.definition.type == "number":
            owners = (owner for owner, (scope, _) in members.items() if scope == fact.scope)
            yield from (f"{owner}.{name.partition('.')[2]}" for owner in owners)
