"""Every name that a rule or a claim can read: the facts, and the keys of the spec."""

from functools import cache
from typing import Any

from pumpcheck.reading.keys import Choice, Flag, Key, Measure, Whole
from pumpcheck.sheet.handles import Computed, Handle, Name, Stated
from pumpcheck.spec.paths import SCOPES, walk
from pumpcheck.units import kinds

FACTS: dict[str, Computed[Any]] = {}


def _described(name: str, key: Key) -> Name:
    described = Name(name, "other", key.label, key.kind if isinstance(key, Measure) else kinds.RATIO)
    if isinstance(key, Measure | Whole) and not key.many and not hasattr(key, "options"):
        return described._replace(type="number")
    if isinstance(key, Flag):
        return described._replace(type="flag")
    if isinstance(key, Choice) and not key.many:
        return described._replace(type="choice", options=key.options)
    return described


@cache
def stated_keys() -> dict[str, Stated[Any]]:
    """The spec's keys under the names that rules use for them, such as `pump.suction.diameter`."""
    found: dict[str, Stated[Any]] = {}
    lists: list[tuple[str, ...]] = []
    for path, slot in walk():
        inside = next((above for above in reversed(lists) if path[: len(above)] == above), ())
        scope = next((prefix for prefix, above in SCOPES.items() if above == inside), None)
        if slot.repeated:
            lists.append(path)
        if inside and not scope:
            continue
        steps = path[len(inside) :]
        name = ".".join((scope, *steps) if scope else steps)
        found[name] = Stated(_described(name, slot.key), steps)
    return found


@cache
def handles() -> dict[str, Handle[Any]]:
    """What a rule can read. A fact hides the key of the same name, and gives the key's value where it is stated."""
    return {**stated_keys(), **FACTS}


@cache
def names() -> dict[str, Name]:
    return {name: handle.definition for name, handle in handles().items()}


@cache
def facts() -> dict[str, Name]:
    return {name: handle.definition for name, handle in FACTS.items()}
