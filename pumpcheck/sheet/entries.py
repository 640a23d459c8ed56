"""The lines of a calculation sheet, each with its working and what it rests on."""

from collections.abc import Iterable, Iterator
from typing import Any

from pumpcheck.language.messages import Message, Text
from pumpcheck.reading.problems import KeyPath
from pumpcheck.sheet.handles import Name
from pumpcheck.units.kinds import Amount, Kind


class Entry:
    """One value on the sheet. `path` is set where it was read from the spec."""

    formula = ""
    noted: tuple[tuple[str, float, Kind, Text | None], ...] = ()  # each term's symbol, value, kind and any label
    assumptions: tuple[Message, ...] = ()
    basis: Message | None = None  # which of several possible sources gave the value
    state: Message | None = None  # the state of operation that governs it

    def __init__(self, name: Name, owner: KeyPath, value: Any, path: KeyPath | None = None) -> None:
        self.name = name
        self.owner = owner
        self.value = value
        self.path = path
        self.sources: list[Entry] = []

    @property
    def terms(self) -> list[tuple[str, Amount]]:
        return [(symbol, Amount(value, kind)) for symbol, value, kind, _ in self.noted]

    @property
    def labels(self) -> dict[str, Text]:
        """Of the terms that are facts or keys themselves."""
        return {symbol: label for symbol, _, _, label in self.noted if label}


def trace(entries: Iterable[Entry]) -> Iterator[Entry]:
    """The entries and all that they rest on, each once, in the order in which they were asked for."""
    seen: set[Entry] = set()
    pending = list(entries)[::-1]
    while pending:
        if (entry := pending.pop()) not in seen:
            seen.add(entry)
            yield entry
            if entry.sources:
                pending += entry.sources[::-1]
