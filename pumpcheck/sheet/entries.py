"""The lines of a calculation sheet, each with its working and what it rests on."""

from collections.abc import Iterable, Iterator, Mapping
from types import MappingProxyType
from typing import Any

from pumpcheck.language.messages import Message, Text
from pumpcheck.reading.problems import KeyPath
from pumpcheck.sheet.handles import Name
from pumpcheck.units.kinds import Amount


class Entry:
    """One value on the sheet. `path` is set where it was read from the spec."""

    formula = ""
    terms: tuple[tuple[str, Amount], ...] = ()
    labels: Mapping[str, Text] = MappingProxyType({})  # of the terms that are facts or keys themselves
    assumptions: tuple[Message, ...] = ()
    basis: Message | None = None  # which of several possible sources gave the value
    state: Message | None = None  # the state of operation that governs it

    def __init__(self, name: Name, owner: KeyPath, value: Any, path: KeyPath | None = None) -> None:
        self.name, self.owner, self.value, self.path = name, owner, value, path
        self.sources: list[Entry] = []


def trace(entries: Iterable[Entry]) -> Iterator[Entry]:
    """The entries and all that they rest on, each once, in the order in which they were asked for."""
    seen: set[Entry] = set()
    pending = list(entries)[::-1]
    while pending:
        if (entry := pending.pop()) not in seen:
            seen.add(entry)
            yield entry
            pending += entry.sources[::-1]
