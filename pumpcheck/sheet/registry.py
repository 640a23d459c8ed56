"""Every name that a fact or a rule can read: the facts, and the keys of the spec."""

from collections.abc import Callable
from functools import cache
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from pumpcheck.language.messages import Text
from pumpcheck.reading.keys import Choice, Flag, Measure, Whole
from pumpcheck.spec.paths import walk
from pumpcheck.units import kinds
from pumpcheck.units.kinds import Kind

if TYPE_CHECKING:
    from pumpcheck.sheet.sheet import Sheet

# A name that begins with one of these is read for one item of a list.
SCOPES = {
    "pump": ("pumps",),
    "segment": ("force_main", "segments"),
    "check_flow": ("force_main", "check_flows"),
}


class Name(NamedTuple):
    name: str
    type: str  # number, flag, choice, or other: what only `given` can ask about
    label: Text = Text("", "")
    kind: Kind = kinds.RATIO
    options: tuple[str, ...] = ()
    formula: str = ""
    compute: Callable[["Sheet"], Any] | None = None  # None for a key of the spec


FACTS: dict[str, Name] = {}
STEPS: dict[str, Name] = {}  # what facts share among themselves; rules cannot read these

Compute = TypeVar("Compute", bound=Callable[["Sheet"], Any])


def scope_of(name: str) -> str:
    prefix = name.partition(".")[0]
    return prefix if prefix in SCOPES else "station"


def _define(table: dict[str, Name], name: Name) -> Callable[[Compute], Compute]:
    def register(compute: Compute) -> Compute:
        table[name.name] = name._replace(compute=compute)
        return compute

    return register


def fact(name: str, kind: Kind, en: str, es: str, formula: str = "") -> Callable[[Compute], Compute]:
    """Define a number. Its function reads what it needs from the sheet, which records the working."""
    return _define(FACTS, Name(name, "number", Text(en, es), kind, formula=formula))


def flag(name: str, en: str, es: str) -> Callable[[Compute], Compute]:
    return _define(FACTS, Name(name, "flag", Text(en, es)))


def choice(name: str, options: tuple[str, ...], en: str, es: str) -> Callable[[Compute], Compute]:
    return _define(FACTS, Name(name, "choice", Text(en, es), options=options))


def step(name: str) -> Callable[[Compute], Compute]:
    return _define(STEPS, Name(name, "other"))


def derive(name: str, kind: Kind, en: str, es: str, formula: str, function: Callable[..., float], **terms: str) -> None:
    """Define a number that is one function of other names, each under its symbol in the formula."""
    fact(name, kind, en, es, formula)(lambda sheet: function(*sheet.need(**terms)))


@cache
def keys() -> dict[str, Name]:
    """The spec's keys under the names that rules use for them, such as `pump.suction.diameter`."""
    found = {}
    lists: list[tuple[str, ...]] = []
    for path, slot in walk():
        inside = next((above for above in reversed(lists) if path[: len(above)] == above), None)
        scope = next((prefix for prefix, above in SCOPES.items() if above == inside), None)
        if slot.repeated:
            lists.append(path)
        if inside and not scope:
            continue
        name = ".".join((scope, *path[len(inside) :]) if scope and inside else path)
        key = slot.key
        entry = Name(name, "other", key.label, key.kind if isinstance(key, Measure) else kinds.RATIO)
        if isinstance(key, Measure | Whole) and not key.many and not hasattr(key, "options"):
            entry = entry._replace(type="number")
        elif isinstance(key, Flag):
            entry = entry._replace(type="flag")
        elif isinstance(key, Choice) and not key.many:
            entry = entry._replace(type="choice", options=key.options)
        found[name] = entry
    return found


@cache
def names() -> dict[str, Name]:
    """What a rule can read. A fact hides the key of the same name, and gives the key's value where it is stated."""
    return keys() | FACTS
