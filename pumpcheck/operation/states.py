"""A state is a set of units running at one of the control's levels. A point is a state with its flows."""

from operator import mul
from typing import Literal, NamedTuple

from pumpcheck.operation.fleet import Counts


class At(NamedTuple):
    """A control level, or a tank's pressure. `low` is the lowest stop; `design` is where capacity is judged."""

    event: Literal["low", "design", "stop", "start"]
    stage: int = 0
    toward_stop: float = 0.0  # of a tank's start: how far the pressure has risen through its band


LOW, DESIGN = At("low"), At("design")


class State(NamedTuple):
    counts: Counts
    at: At
    called: bool = False  # a start level has called a standby beside the duty units
    new: bool = False  # the pipes are new, and no allowance is added to the head. Capacity is judged the other way
    slowed: bool = False  # every drive is at its least speed


class Point(NamedTuple):
    state: State
    flows: list[float]  # of one unit of each entry

    @property
    def total(self) -> float:
        return float(sum(map(mul, self.state.counts, self.flows)))
