"""What a spec states, with labels, ready to be said in any language and units."""

from collections.abc import Iterator
from datetime import date
from typing import Any, NamedTuple

from pumpcheck.engine.findings import Case
from pumpcheck.language.messages import Message
from pumpcheck.reading.keys import Choice, Key, Measure, choice_label
from pumpcheck.reading.problems import KeyPath
from pumpcheck.spec.paths import given, key_name, slot_at
from pumpcheck.units import kinds
from pumpcheck.units.kinds import Amount
from pumpcheck.units.quantities import Quantity


class Input(NamedTuple):
    name: str
    label: Any
    value: Any
    path: KeyPath


def _sayable(value: Any, key: Key | None) -> Any:
    if isinstance(value, Quantity):
        return Amount(value.value, value.kind)
    if isinstance(value, tuple):
        return tuple(_sayable(item, key) for item in value) or Message("choice.none")
    if isinstance(value, float):
        return Amount(value, key.kind if isinstance(key, Measure) else kinds.RATIO)
    if isinstance(value, str) and isinstance(key, Choice | Measure):
        return choice_label(value)
    if value is None:
        return Message("choice.unknown")
    return value.isoformat() if isinstance(value, date) else value


def inputs(case: Case) -> Iterator[Input]:
    """The keys of the spec, and then its answers to the packs in use."""
    spec = case.sheet.spec
    for path, value in given(spec):
        slot = slot_at(path)
        yield Input(key_name(spec, path), case.label(path), _sayable(value, slot.key if slot else None), path)
    for asked, value in {asked.id: (asked, value) for asked, value in case.answers.items()}.values():
        yield Input(f"declared.{asked.id}", asked.ask, _sayable(value, asked.reader), ("declared", asked.id))
