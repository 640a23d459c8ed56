"""A handle stands for one value that a sheet can give. Its type is the value's, so mypy checks every dependency."""

from collections.abc import Callable
from typing import Any, Generic, NamedTuple, TypeVar

from pumpcheck.language.messages import Text
from pumpcheck.spec.paths import SCOPES
from pumpcheck.units import kinds
from pumpcheck.units.kinds import Kind

STATION = "station"

T_co = TypeVar("T_co", covariant=True)


class Name(NamedTuple):
    """What rules and readers know of a value."""

    name: str
    type: str  # number, flag, choice, or other: what only `given` can ask about
    label: Text = Text("", "")
    kind: Kind = kinds.RATIO
    options: tuple[str, ...] = ()
    formula: str = ""


def scope_of(name: str) -> str:
    prefix = name.partition(".")[0]
    return prefix if prefix in SCOPES else STATION


class Handle(Generic[T_co]):
    def __init__(self, definition: Name) -> None:
        self.definition = definition
        self.scope = scope_of(definition.name)


class Computed(Handle[T_co]):
    """A fact, or a step that facts share."""

    def __init__(self, definition: Name, compute: Callable[[Any], T_co]) -> None:
        super().__init__(definition)
        self.compute = compute


class Stated(Handle[T_co]):
    """A key of the spec. The handle of a section has those of its keys as attributes."""

    def __init__(self, definition: Name, steps: tuple[str, ...]) -> None:
        super().__init__(definition)
        self.steps = steps  # from the item of its scope
