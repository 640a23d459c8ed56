"""Every state in which a station can run. A fact takes its least or greatest over these, and picks none of its own."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from pumpcheck.operation.fleet import Counts, Fleet, Lineup
from pumpcheck.operation.states import LOW, At, State


class RunningSet(NamedTuple):
    """Some units that run together, between the greatest head that they meet and the least."""

    counts: Counts
    low: At  # the lowest water, or a tank's cut-out
    high: At  # the highest water, or a tank's cut-in
    called: bool = False


@dataclass(frozen=True)
class Envelope:
    fleet: Fleet
    on_tank: bool
    ages: bool = False  # the system asks less head when new than it is designed for

    def states(self, running: RunningSet) -> list[State]:
        """From the greatest head that a set meets to the least."""
        conditions = (False, True) if self.ages else (False,)
        levels = (running.low, running.high)
        return [State(running.counts, at, running.called, new) for new in conditions for at in levels]

    def slowest(self, running: RunningSet) -> list[State]:
        """At the least speed, which gives the least flow where the head is greatest."""
        return [state._replace(slowed=True) for state in self.states(running) if state.at == running.low]

    def _sets_of(self, lineup: Lineup) -> list[RunningSet]:
        """Each stage runs with those before it, until the next one that has a unit starts."""
        teams, duty_stages = lineup.teams, len(self.fleet.stages)
        manned = [stage for stage, team in enumerate(teams) if team]
        return [
            RunningSet(
                counts=self.fleet.count(teams[: stage + 1]),
                low=At("stop", stage) if self.on_tank else LOW,
                high=At("start", following),
                called=stage >= duty_stages,
            )
            for stage, following in zip(manned, [*manned[1:], len(teams) - 1], strict=True)
            if stage in lineup.changed or stage >= duty_stages
        ]

    @cached_property
    def sets(self) -> list[RunningSet]:
        """Any pump of a well may also be run alone. A lag pump of a pressure set never meets the lead's cut-out."""
        by_stage = [each for lineup in self.fleet.lineups for each in self._sets_of(lineup)]
        entries = () if self.on_tank else range(len(self.fleet.models))
        alone = [by_stage[0]._replace(counts=self.fleet.alone(entry)) for entry in entries]
        return list(dict.fromkeys([*alone, *by_stage]))

    def sets_with(self, entry: int) -> list[RunningSet]:
        """Those in which an entry runs. A standby that no stage would start is judged in the lead's place."""
        found = [each for each in self.sets if each.counts[entry]]
        return found or [self.sets[0]._replace(counts=self.fleet.alone(entry))]
