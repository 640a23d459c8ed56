"""The calculation sheet: computes each fact once, when it is asked for, and keeps how it got there."""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import lru_cache
from typing import Any, TypeVar, overload

from pumpcheck.language.messages import Message
from pumpcheck.reading.problems import KeyPath
from pumpcheck.sheet.entries import Entry
from pumpcheck.sheet.gaps import Gap, Need, all_known, known, unworkable
from pumpcheck.sheet.handles import STATION, Computed, Handle, Name, Stated
from pumpcheck.sheet.registry import FACTS
from pumpcheck.spec.paths import SCOPES, key_name, replaced, value_at
from pumpcheck.spec.station import Spec
from pumpcheck.units.kinds import Kind

A = TypeVar("A")
B = TypeVar("B")
C = TypeVar("C")
D = TypeVar("D")

_SHARED = Name("", "other")


@lru_cache(maxsize=4096)
def _absent(key: Stated[object], owner: KeyPath) -> Entry:
    """Most keys that are asked for are not given, and such an entry is the same on every sheet."""
    path = owner + key.steps
    return Entry(key.definition, owner, Gap((Need(path),)), path)


class Sheet:
    """The station's sheet, or the view of it from one item of a list, such as a segment."""

    def __init__(self, spec: Spec, station: "Sheet | None" = None, scope: str = STATION, path: KeyPath = ()) -> None:
        self.spec, self.scope, self.path = spec, scope, path
        self.station: Sheet = station or self
        self.index = int(path[-1]) if path else 0  # of the item in its list
        self._item = value_at(spec, path)
        self.entries: dict[Hashable, Entry] = {}
        self._members: dict[str, list[Sheet]] = {}
        self.other_ends: dict[KeyPath, Sheet] = {}
        # The facts being computed, innermost last. What is read from outside any fact goes to the first.
        self._open: list[Entry] = station._open if station else [Entry(_SHARED, (), None)]

    def members(self, scope: str) -> list["Sheet"]:
        station = self.station
        if scope == STATION:
            return [station]
        if scope not in station._members:
            count = len(value_at(self.spec, SCOPES[scope]) or ())
            station._members[scope] = [Sheet(self.spec, station, scope, (*SCOPES[scope], i)) for i in range(count)]
        return station._members[scope]

    def subjects(self, scope: str) -> list["Sheet"]:
        """The members; or, where the spec does not say whether there are any, one of which nothing is known."""
        if (members := self.members(scope)) or value_at(self.spec, SCOPES[scope]) is not None:
            return members
        return [Sheet(self.spec, self.station, scope, (*SCOPES[scope], 0))]

    def close(self) -> None:
        """Untie a station's sheet that is finished with, so that it is freed at once and with no garbage collection."""
        for sheet in (*(member for members in self._members.values() for member in members), self):
            sheet.entries.clear()
            vars(sheet).clear()

    def at_other_ends(self) -> list[tuple[KeyPath, "Sheet"]]:
        """The same sheet with each missing key that has a range at the other end of it."""
        return [(path, other.subjects(self.scope)[self.index]) for path, other in self.station.other_ends.items()]

    def supposing(self, subject: Entry, value: float) -> "Sheet":
        """Another sheet of the station, on which one key, or one fact of the station, has a given value."""
        if subject.path:
            return Sheet(replaced(self.spec, subject.path, value))
        other = Sheet(self.spec)
        other.entries[FACTS[subject.name.name]] = Entry(subject.name, (), value)
        return other

    def full_name(self, name: str) -> str:
        """A fact's name as claims and JSON have it, with its item's own name in place of its scope."""
        return f"{key_name(self.spec, self.path)}.{name.partition('.')[2]}" if self.path else name

    def entry(self, handle: Handle[object]) -> Entry:
        found = self.entries.get(handle)
        if found is None:
            if handle.scope != self.scope:
                assert handle.scope == STATION, f"{handle.definition.name} is asked of the {self.scope}"
                found = self.station.entry(handle)
            elif type(handle) is Computed:
                found = self._compute(handle.definition, handle.compute)
            else:
                assert type(handle) is Stated
                value = self._item
                for step in handle.steps:
                    if value is None:
                        break
                    value = getattr(value, step)
                if value is None:
                    found = _absent(handle, self.path)
                else:
                    found = Entry(handle.definition, self.path, value, self.path + handle.steps)
            self.entries[handle] = found
        return found

    def _compute(self, definition: Name, compute: Callable[["Sheet"], object]) -> Entry:
        entry = Entry(definition, self.path, None)
        entry.formula = definition.formula
        self._open.append(entry)
        try:
            entry.value = compute(self)
            if type(entry.value) is float and not math.isfinite(entry.value):
                raise OverflowError
        except Gap as gap:
            entry.value = gap.with_traceback(None)
        except (ArithmeticError, ValueError):  # values of absurd size, which the plausibility rules point out
            entry.value = unworkable("out_of_range")
        finally:
            self._open.pop()
        return entry

    def numbers(self) -> Iterator[tuple[str, Entry]]:
        """Every numeric fact that can be computed, under its full name."""
        for scope in (STATION, *SCOPES):
            numeric = [each for each in FACTS.values() if each.scope == scope and each.definition.type == "number"]
            for member in self.members(scope):
                for entry in map(member.entry, numeric):
                    if type(entry.value) is not Gap:
                        yield member.full_name(entry.name.name), entry

    def peek(self, handle: Handle[A]) -> A | None:
        """A value, or None. It is not recorded in the working."""
        value: A | Gap = (self.entries.get(handle) or self.entry(handle)).value
        return None if type(value) is Gap else value

    # What follows is for the functions that compute facts. Each call is recorded in the working.

    def get(self, handle: Handle[A]) -> A | Gap:
        """A value, or its gap."""
        entry = self.entries.get(handle) or self.entry(handle)
        self._open[-1].sources.append(entry)
        value: A | Gap = entry.value
        return value

    def one(self, handle: Handle[A]) -> A:
        """A value. Without it, the fact at hand has its gap."""
        value = self.get(handle)
        return known(value) if type(value) is Gap else value

    @overload
    def need(self, a: Handle[A], b: Handle[B], /) -> tuple[A, B]: ...
    @overload
    def need(self, a: Handle[A], b: Handle[B], c: Handle[C], /) -> tuple[A, B, C]: ...
    @overload
    def need(self, a: Handle[A], b: Handle[B], c: Handle[C], d: Handle[D], /) -> tuple[A, B, C, D]: ...
    def need(self, *handles: Handle[Any]) -> tuple[Any, ...]:
        """Several values, or one gap for all that they lack."""
        return tuple(all_known(list(map(self.get, handles))))

    def require(self, *handles: Handle[object]) -> None:
        """Name at once all that some values lack, before they are read one by one."""
        all_known(list(map(self.get, handles)))

    def terms(self, **symbols: Handle[float]) -> list[float]:
        """Numbers that are terms of the formula, each under its symbol."""
        values = all_known(list(map(self.get, symbols.values())))
        entry = self._open[-1]
        for (symbol, handle), value in zip(symbols.items(), values, strict=True):
            entry.noted += ((symbol, value, handle.definition.kind, handle.definition.label),)
        return values

    def shown(self, symbol: str, handle: Handle[float]) -> float:
        """One such term."""
        value = self.one(handle)
        self._open[-1].noted += ((symbol, value, handle.definition.kind, handle.definition.label),)
        return value

    def each(self, handle: Handle[A], members: Iterable["Sheet"] | None = None) -> list[A]:
        """A value for every item of its list, or for some of them."""
        return all_known(
            [member.get(handle) for member in (self.members(handle.scope) if members is None else members)]
        )

    def stated(self, key: Stated[A]) -> A | None:
        """A key's value, or None."""
        return None if self.peek(key) is None else self.one(key)

    def lacking(self, *keys: Stated[object], reason: Message | None = None) -> Gap:
        return Gap(tuple(Need(self.entry(key).path or (), reason) for key in keys))

    def once(self, key: Hashable, compute: Callable[[], A]) -> A | Gap:
        """A step that takes arguments, computed once for the station."""
        entries = self.station.entries
        if (entry := entries.get(key)) is None:
            entry = entries[key] = self.station._compute(_SHARED, lambda _: compute())
        self._open[-1].sources.append(entry)
        value: A | Gap = entry.value
        return value

    def term(self, symbol: str, value: float, kind: Kind) -> float:
        self._open[-1].noted += ((symbol, value, kind, None),)
        return value

    def formula(self, text: str) -> None:
        self._open[-1].formula = text

    def as_stated(self, value: float) -> float:
        """Return a value that the spec gives outright, so that no formula is shown for it."""
        self.formula("")
        return value

    def total(self, symbol: str, values: Iterable[tuple[int, float]], kind: Kind) -> float:
        """A sum of values, each some number of times, with its formula."""
        parts = [(f"{symbol}{place}", count, value) for place, (count, value) in enumerate(values, 1) if count]
        self.formula(" + ".join(name if count == 1 else f"{count} × {name}" for name, count, _ in parts))
        return float(sum(count * self.term(name, value, kind) for name, count, value in parts))

    def assume(self, key: str, /, **values: object) -> None:
        self._open[-1].assumptions += (Message(f"assume.{key}", **values),)

    def governs(self, state: Message) -> None:
        self._open[-1].state = state

    def could_also_be(self, key: Stated[float], value: float) -> None:
        """Say that a missing key is taken at one end of its range, and that this is the other."""
        path = self.entry(key).path or ()
        self.station.other_ends[path] = Sheet(replaced(self.spec, path, value))

    def basis(self, key: str, /, **values: object) -> None:
        self._open[-1].basis = Message(f"basis.{key}", **values)
