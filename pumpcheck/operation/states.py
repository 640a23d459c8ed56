"""A state is a set of units running at one of the control's levels. A point is a state with its flows."""

from operator import mul
from typing import Literal, NamedTuple

from pumpcheck.operation.fleet import Counts, Fleet


class At(NamedTuple):
    """A control level, or a tank's pressure. `low` is the lowest stop; `design` is where capacity is judged."""

    event: Literal["low", "design", "stop", "start"]
    stage: int = 0


LOW, DESIGN = At("low"), At("design")


class State(NamedTuple):
    counts: Counts
    at: At


class Point(NamedTuple):
    state: State
    flows: list[float]  # of one unit of each entry

    @property
    def total(self) -> float:
        return float(sum(map(mul, self.state.counts, self.flows)))


class Controls(NamedTuple):
    fleet: Fleet
    starts: int  # how many start levels, or cut-in pressures, are given
    on_tank: bool

    def top(self, stages: int) -> At:
        """The highest level at which the first stages run with no other: where the next starts, or the last did."""
        return At("start", max(min(stages, len(self.fleet.stages) - 1, self.starts - 1), 0))

    def states_of(self, entry: int) -> list[State]:
        """A pump alone and in each of its stages, at the lowest level and the highest."""
        fleet, order = self.fleet, self.fleet.stages
        sets = [(fleet.running(stages), stages) for stages in range(2, len(order) + 1) if entry in order[:stages]]
        lag_of_a_pressure_set = self.on_tank and entry in order[1:] and entry != order[0]
        if not lag_of_a_pressure_set:  # that one never runs alone, nor up to the lead's cut-out
            sets.insert(0, (fleet.alone(entry), 1))
        return [
            State(counts, at)
            for counts, stages in sets
            for at in (At("stop", stages - 1) if self.on_tank else LOW, self.top(stages))
        ]
