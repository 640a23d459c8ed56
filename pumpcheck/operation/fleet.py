"""The pumps of a station, and which of them each stage of the control can start."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

Counts = tuple[int, ...]  # the units of each entry
Team = tuple[int, ...]  # the units that one stage starts, each by its entry: one as a rule, none if it is out


class Model(NamedTuple):
    """One entry of pumps. Like units are counted, and never told apart."""

    duty: int
    standby: int = 0
    family: int = 0  # entries of the same size of pump share it
    size: float = 0.0  # its nominal flow, to tell how many standby units make up for another


class Lineup(NamedTuple):
    """What each stage starts: on an ordinary day, or with one unit out."""

    teams: tuple[Team, ...]
    changed: range  # the stages whose cycles no other lineup stands for
    out: int | None = None  # the entry of the unit that is out


@dataclass(frozen=True)
class Fleet:
    models: tuple[Model, ...]
    start_levels: int = 0  # any beyond the duty units call standby units

    @cached_property
    def duty(self) -> Counts:
        return tuple(model.duty for model in self.models)

    @cached_property
    def stages(self) -> list[int]:
        """For each duty stage of the control, the entry whose unit it starts."""
        return [entry for entry, count in enumerate(self.duty) for _ in range(count)]

    def count(self, teams: tuple[Team, ...]) -> Counts:
        counts = [0] * len(self.models)
        for team in teams:
            for entry in team:
                counts[entry] += 1
        return tuple(counts)

    def running(self, stages: int) -> Counts:
        """The units that run with the first duty stages on."""
        return self.count((tuple(self.stages[:stages]),))

    def alone(self, entry: int) -> Counts:
        return self.count(((entry,),))

    def substitutes(self, entry: int) -> list[Team]:
        """What can take the place of a duty unit.

        A standby of its own size does, where there is one; otherwise any does, or several smaller ones together. A
        standby that is like no duty unit is there for all of them.
        """
        family = self.models[entry].family
        on_duty = {model.family for model in self.models if model.duty}
        spare = {other: model for other, model in enumerate(self.models) if model.standby}
        if any(model.family == family for model in spare.values()):
            return [(other,) for other, model in spare.items() if model.family == family or model.family not in on_duty]
        together = self._team_for(entry)
        return [(other,) for other in spare] + ([together] if len(together) != 1 else [])

    def _team_for(self, entry: int) -> Team:
        """Standby units, largest first, until they make up for one unit or run out."""
        team: list[int] = []
        lacking = self.models[entry].size
        for other in sorted(self._standby_units(), key=lambda other: -self.models[other].size):
            team.append(other)
            lacking -= self.models[other].size
            if lacking <= 1e-9 * self.models[entry].size:
                break
        return tuple(team)

    def _standby_units(self) -> list[int]:
        return [entry for entry, model in enumerate(self.models) for _ in range(model.standby)]

    def without(self, entry: int, team: Team) -> Counts:
        """The duty units, with one of them out and a team in its place."""
        rest = list(self.stages)
        rest.remove(entry)
        return self.count((tuple(rest), team))

    def _with_called(self, lineup: Lineup, in_use: Team) -> Iterator[Lineup]:
        """A lineup with the standby units that further start levels call. Any model of them may come first."""
        idle, levels = self._standby_units(), self.start_levels - len(self.stages)
        for entry in in_use:
            idle.remove(entry)
        if levels <= 0 or not idle:
            yield lineup
            return
        for first in map(idle.index, dict.fromkeys(idle)):
            called = tuple((entry,) for entry in [*idle[first:], *idle[:first]][:levels])
            yield lineup._replace(teams=lineup.teams + called)

    @cached_property
    def lineups(self) -> list[Lineup]:
        """The ordinary one first."""
        ordinary = tuple((entry,) for entry in self.stages)
        found = list(self._with_called(Lineup(ordinary, range(len(ordinary))), ()))
        for entry in dict.fromkeys(self.stages):
            first = self.stages.index(entry)
            last = first + self.duty[entry] - 1
            for team in self.substitutes(entry):
                if team == (entry,) or (not team and last + 1 == len(ordinary)):
                    continue  # nothing runs that does not on an ordinary day
                for place in range(first if team else last, last + 1):  # with no standby, like units move up
                    changed = range(place, len(ordinary) if place in (first, last) else place + 1)
                    teams = (*ordinary[:place], team, *ordinary[place + 1 :])
                    found += self._with_called(Lineup(teams, changed, entry), team)
        return found
