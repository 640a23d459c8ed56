"""The pumps of a station, counted by entry: one entry for each model."""

from typing import NamedTuple

Counts = tuple[int, ...]  # the units of each entry


class Fleet(NamedTuple):
    duty: Counts

    @property
    def stages(self) -> list[int]:
        """For each stage of the control, the entry whose unit it starts."""
        return [entry for entry, count in enumerate(self.duty) for _ in range(count)]

    def running(self, stages: int) -> Counts:
        """The units that run with the first stages on."""
        started = self.stages[:stages]
        return tuple(started.count(entry) for entry in range(len(self.duty)))

    def alone(self, entry: int) -> Counts:
        return tuple(int(other == entry) for other in range(len(self.duty)))
