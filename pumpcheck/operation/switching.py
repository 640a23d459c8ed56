"""Which units start in a cycle, and how taking turns spreads those starts over the motors."""

from collections.abc import Collection
from typing import NamedTuple

from pumpcheck.operation.fleet import Counts


class Switching(NamedTuple):
    staying: Counts  # these run all through the cycle
    starting: Counts  # these start once in it
    time: float  # the shortest that it takes

    def starts_among(self, entries: Collection[int]) -> int:
        return sum(self.starting[entry] for entry in entries)

    def takes_turns(self, like: Collection[int], *, first_on_first_off: bool) -> bool:
        """A plain alternator moves on only when all its units have stopped, so a lag pump keeps its own starts."""
        return first_on_first_off or not any(self.staying[entry] for entry in like)
