"""Specs that we write for the user to finish: each open key has a comment that says what goes there."""

import os
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any

from pumpcheck.engine.results import Result
from pumpcheck.packs import loading
from pumpcheck.reading.keys import Words
from pumpcheck.reading.problems import KeyPath
from pumpcheck.reading.sections import slots
from pumpcheck.reports import reference
from pumpcheck.spec import writing
from pumpcheck.spec.paths import slot_at
from pumpcheck.spec.schema import description
from pumpcheck.spec.station import Spec


def pack_names(rules: list[str], path: str) -> list[str]:
    """The packs as a spec at that path must name them."""
    folder, located = os.path.dirname(os.path.abspath(path)), map(loading.locate, rules)
    return [
        each if each in loading.builtin_names() else os.path.relpath(each, folder).replace(os.sep, "/")
        for each in located
    ]


def open_key(data: Any, path: KeyPath) -> None:
    """Add a key with no value, unless it is there."""
    for step, following in pairwise(path):
        if isinstance(data, dict) and data.get(step) is None:
            data[step] = [] if isinstance(following, int) else {}
        elif isinstance(data, list) and step == len(data):
            data.append({})
        data = data[step]
    if isinstance(data, dict):
        data.setdefault(path[-1], None)


def open_needs(data: dict[str, Any], result: Result) -> None:
    """Add, empty, each key that would settle an undetermined rule, and put the sections in their usual order."""
    for item in result.to_supply:
        # An empty segment would say that there is one.
        no_main = item.path[:2] == ("force_main", "segments") and not (data.get("force_main") or {}).get("segments")
        if not item.reason:
            open_key(data, item.path[:2] if no_main else item.path)
    for need in (need for finding in result.undetermined for need in finding.judgement.needs):
        if need.path[0] == "declared":  # also those that only some answers will call for
            open_key(data, need.path)
    for key in slots(Spec):
        if key in data:
            data[key] = data.pop(key)


def _open(node: Any, path: KeyPath = ()) -> Iterator[KeyPath]:
    if node is None:
        yield path
    elif isinstance(node, dict | list):
        for step, value in node.items() if isinstance(node, dict) else enumerate(node):
            yield from _open(value, (*path, step))


def written(data: dict[str, Any], result: Result, heading: list[str], comments: Mapping[KeyPath, str]) -> str:
    assert result.case
    voice, said = result.voice, dict(comments)
    for path in _open(data):
        if path[0] == "declared":
            asked = result.case.rules.declarations[str(path[1])][0]
            said.setdefault(path, f"{voice.say(asked.ask)} ({reference.answers(asked.reader, voice)})")
        elif slot := slot_at(path):
            plain = slot.section or isinstance(slot.key, Words)
            answers = "" if plain else f" ({reference.answers(slot.key, voice, brief=True)})"
            said.setdefault(path, description(slot.key, voice) + answers)
    return writing.document(data, said, heading)
