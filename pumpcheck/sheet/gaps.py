"""Why a value is not there: data is missing, or the design cannot work."""

from collections.abc import Iterable
from typing import Any, NamedTuple, TypeVar, final

from pumpcheck.language.messages import Message
from pumpcheck.reading.problems import KeyPath

A = TypeVar("A")
B = TypeVar("B")


class Need(NamedTuple):
    """A key that would settle a value. With a reason, the key is given, but puts the value out of our reach."""

    path: KeyPath
    reason: Message | None = None


@final
class Gap(Exception):
    """Stands in for a value. It is raised within a fact, and handed on as a value outside one."""

    def __init__(
        self,
        needs: tuple[Need, ...] = (),
        faults: tuple[Message, ...] = (),
        bounds: tuple[float, float] | None = None,
    ) -> None:
        self.needs = needs
        self.faults = faults  # why the design cannot work; a rule that rests on such a value fails
        self.bounds = bounds  # what is certain even so: the value lies between these two

    def between(self, low: float, high: float) -> "Gap":
        return Gap(self.needs, self.faults, (low, high))


def unworkable(key: str, /, **values: Any) -> Gap:
    return Gap(faults=(Message(f"fault.{key}", **values),))


def merged(values: Iterable[object]) -> Gap:
    """All that is lacking in some values, each thing once."""
    gaps = [value for value in values if type(value) is Gap]
    if len(gaps) == 1:
        return Gap(gaps[0].needs, gaps[0].faults)
    needs: list[Need] = []
    faults: list[Message] = []
    for gap in gaps:
        needs += gap.needs
        faults += gap.faults
    return Gap(tuple(dict.fromkeys(needs)), tuple(dict.fromkeys(faults)))


def require(*values: object) -> None:
    """Go on only if none of the values is a gap."""
    for value in values:
        if type(value) is Gap:
            raise merged(values)


def known(value: A | Gap) -> A:
    if type(value) is Gap:
        raise Gap(value.needs, value.faults)  # its bounds are not those of what is made from it
    return value


def both(first: A | Gap, second: B | Gap) -> tuple[A, B]:
    if isinstance(first, Gap) or isinstance(second, Gap):
        raise merged((first, second))
    return first, second


def gathered(values: list[A | Gap]) -> list[A] | Gap:
    """The values, or one gap for all that they lack."""
    for value in values:
        if type(value) is Gap:
            return merged(values)
    return values  # type: ignore[return-value]


def all_known(values: list[A | Gap]) -> list[A]:
    if type(found := gathered(values)) is Gap:
        raise found
    return found
