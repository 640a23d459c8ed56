"""The calculation sheet: computes each fact once, when it is asked for, and keeps how it got there."""

import math
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import Any, TypeVar

from pumpcheck.language.messages import Message
from pumpcheck.reading.problems import KeyPath
from pumpcheck.sheet.gaps import Gap, Need, unworkable, whole
from pumpcheck.sheet.registry import FACTS, SCOPES, STEPS, Name, keys, names, scope_of
from pumpcheck.spec.paths import key_name, value_at
from pumpcheck.spec.station import Spec
from pumpcheck.units.kinds import Amount, Kind

T = TypeVar("T")


class Entry:
    """One value on the sheet. `path` is set where it was read from the spec."""

    formula = ""
    terms: tuple[tuple[str, Amount], ...] = ()
    assumptions: tuple[Message, ...] = ()
    basis: Message | None = None  # which of several possible sources gave the value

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


@cache
def _route(name: str) -> tuple[str, Name, KeyPath]:
    """A name's scope, its definition, and its path within the scope."""
    scope = scope_of(name)
    return scope, STEPS.get(name) or names()[name], tuple(name.split(".")[scope != "station" :])


class Sheet:
    """The station's sheet, or the view of it from one pump, segment or check flow."""

    def __init__(self, spec: Spec, station: "Sheet | None" = None, scope: str = "station", path: KeyPath = ()) -> None:
        self.spec, self.scope, self.path = spec, scope, path
        self.station: Sheet = station or self
        self.item: Any = value_at(spec, path)
        self.entries: dict[Any, Entry] = {}
        self._stated: dict[str, Entry] = {}
        self._members: dict[str, list[Sheet]] = {}
        self._open: list[Entry] = station._open if station else []  # the facts being computed, innermost last

    def members(self, scope: str) -> list["Sheet"]:
        station = self.station
        if scope == "station":
            return [station]
        if scope not in station._members:
            count = len(value_at(self.spec, SCOPES[scope]) or ())
            station._members[scope] = [Sheet(self.spec, station, scope, (*SCOPES[scope], i)) for i in range(count)]
        return station._members[scope]

    def subjects(self, scope: str) -> list["Sheet"]:
        """The members; or, where the spec does not say whether there are any, one of which nothing is known."""
        if scope == "station" or value_at(self.spec, SCOPES[scope]) is not None:
            return self.members(scope)
        return [Sheet(self.spec, self.station, scope, (*SCOPES[scope], 0))]

    @property
    def pumps(self) -> list["Sheet"]:
        return self.members("pump")

    @property
    def index(self) -> int:
        return int(self.path[-1])

    @property
    def tag(self) -> str:
        """A pump's id."""
        return self.spec.pump_id(self.index)

    def full_name(self, name: str) -> str:
        """A fact's name as claims and JSON have it: `pump.duty_flow` is `pumps.B.duty_flow`."""
        return f"{key_name(self.spec, self.path)}.{name.partition('.')[2]}" if self.path else name

    def entry(self, name: str) -> Entry:
        found = self.entries.get(name)
        if found is None:
            scope, definition, _ = _route(name)
            if scope != self.scope:
                found = self.station.entry(name)
            elif definition.compute:
                found = self._compute(definition, definition.compute)
            else:
                found = self.key(name)
            self.entries[name] = found
        return found

    def key(self, name: str) -> Entry:
        """A key of the spec as stated, even where a fact bears its name."""
        found = self._stated.get(name)
        if found is None:
            scope, _, below = _route(name)
            if scope != self.scope:
                return self.station.key(name)
            value, path = value_at(self.item, below), (*self.path, *below)
            found = Entry(keys()[name], self.path, Gap((Need(path),)) if value is None else value, path)
            self._stated[name] = found
        return found

    def _compute(self, definition: Name, compute: Callable[["Sheet"], Any]) -> Entry:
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

    # What follows is for the functions that compute facts. Each call is recorded in the working.

    def _use(self, entry: Entry) -> Any:
        self._open[-1].sources.append(entry)
        return entry.value

    def get(self, name: str) -> Any:
        """A value, or its gap."""
        return self._use(self.entry(name))

    def one(self, name: str) -> Any:
        return whole([self.get(name)])[0]

    def need(self, *plain: str, **symbols: str) -> list[Any]:
        """Several values, or one gap for all that they lack. Those given a symbol are terms of the formula."""
        values = whole([self.get(name) for name in (*plain, *symbols.values())])
        for symbol, name in symbols.items():
            entry = self.entry(name)
            self.term(symbol, entry.value, entry.name.kind)
        return values

    def each(self, name: str, members: Iterable["Sheet"] | None = None) -> list[Any]:
        """A value for every pump or segment."""
        return whole([member.get(name) for member in (self.members(scope_of(name)) if members is None else members)])

    def stated(self, name: str) -> Any:
        """A key's value, or None."""
        entry = self.key(name)
        return None if type(entry.value) is Gap else self._use(entry)

    def lacking(self, *wanted: str, reason: Message | None = None) -> Gap:
        return Gap(tuple(Need(self.key(name).path or (), reason) for name in wanted))

    def once(self, key: tuple[Any, ...], compute: Callable[[], T]) -> T | Gap:
        """A step that takes arguments, computed once for the station."""
        entries = self.station.entries
        if key not in entries:
            entries[key] = self.station._compute(_SHARED, lambda _: compute())
        value: T | Gap = self._use(entries[key])
        return value

    def term(self, symbol: str, value: float, kind: Kind) -> float:
        self._open[-1].terms += ((symbol, Amount(value, kind)),)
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

    def assume(self, key: str, /, **values: Any) -> None:
        self._open[-1].assumptions += (Message(f"assume.{key}", **values),)

    def basis(self, key: str, /, **values: Any) -> None:
        self._open[-1].basis = Message(f"basis.{key}", **values)

    def numbers(self) -> Iterator[tuple[str, Entry]]:
        """Every numeric fact that can be computed, under its full name."""
        for scope in ("station", *SCOPES):
            for member in self.members(scope):
                for name, definition in FACTS.items():
                    if definition.type == "number" and scope_of(name) == scope:
                        entry = member.entry(name)
                        if type(entry.value) is not Gap:
                            yield member.full_name(name), entry


_SHARED = Name("", "other")
