"""A series of commercial pipe, and what it settles of each of its sizes."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from pumpcheck.language.voice import Voice


@dataclass(frozen=True)
class Series:
    """Lengths are in metres. What the description does not settle is None, and is asked for."""

    name: str  # a description, but for the size
    inches: bool
    outside: Mapping[float, float] = field(compare=False)  # by nominal size, in inches or in mm
    wall: Callable[[float], float | None] = field(compare=False)  # by nominal size
    modulus: float | None = None
    rating: float | None = None

    def pipes(self) -> list["NamedPipe"]:
        """Its sizes whose bore is known, smallest first."""
        every = (
            NamedPipe(self, size, f"{self.name} {size:g} {'in' if self.inches else 'mm'}") for size in self.outside
        )
        return [pipe for pipe in every if pipe.bore]


@dataclass(frozen=True)
class NamedPipe:
    series: Series
    size: float | None
    description: str

    @property
    def nominal_size(self) -> float | None:
        return self.size and self.size * (0.0254 if self.series.inches else 0.001)

    @property
    def wall(self) -> float | None:
        return self.series.wall(self.size) if self.size and self.size in self.series.outside else None

    @property
    def bore(self) -> float | None:
        wall = self.wall
        return self.series.outside[self.size] - 2 * wall if self.size and wall else None

    @property
    def key(self) -> str:
        """As programs are told it."""
        return f"pipe.{self.description}"

    def said(self, voice: Voice) -> str:
        return voice.say(self.description)
