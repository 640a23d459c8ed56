"""Where the water goes from each node. Levels decide it, whichever way a link is drawn."""

import math
from collections.abc import Collection, Iterator
from heapq import heappop, heappush
from typing import NamedTuple

from pumpcheck.hydraulics.friction import manning
from pumpcheck.importers.swmm.model import Gap, Model, Row

_NO_HEIGHT = ("IRREGULAR", "STREET", "DUMMY")  # their third column is no depth


class Way(NamedTuple):
    """A link, in the direction that water takes through it."""

    link: Row
    backwards: bool

    @property
    def source(self) -> str:
        return self.link.key(1 + self.backwards)

    @property
    def target(self) -> str:
        return self.link.key(2 - self.backwards)

    def reversed(self) -> "Way":
        return Way(self.link, not self.backwards)


class Drainage:
    """Each node drains by its lowest way to a sink: a well, an outfall, or a storage that has no way out.

    One flood outward from the sinks finds them all, so the work grows with the model and not with its stations.
    """

    def __init__(self, model: Model, controlled: Collection[str]) -> None:
        self.model, self.controlled = model, controlled
        self.way: dict[str, Way] = {}
        self.sink: dict[str, str] = {}
        self.level: dict[str, float] = {}  # the highest that water must rise on its way to the sink
        self.unreadable: dict[str, Gap] = {}  # by sink, where a level in its catchment cannot be read
        self._flood([*model.wells, *(node.key() for node in model.sections["OUTFALLS"])])
        for node in model.sections["STORAGE"]:
            self._flood([node.key()])
        self.forks = self._forks()
        self.carried = {key: model.base_flow(key) for key in self.sink}  # m³/s in dry weather, without any pump's
        for key, way in reversed(self.way.items()):
            self.carried[way.target] += self.carried[key]

    def invert(self, way: Way, *, far_end: bool = False) -> float:
        if way.link.section != "CONDUITS":
            return self.model.invert(way.link)
        return self.model.invert(way.link, far_end=far_end != way.backwards)

    def sill(self, way: Way) -> float:
        return max(self.invert(way), self.invert(way, far_end=True))

    def ways_out(self, key: str) -> Iterator[Way]:
        """All but the pumps."""
        yield from (Way(link, False) for link in self.model.leaving(key) if link.section != "PUMPS")
        yield from (Way(link, True) for link in self.model.entering(key) if not self.model.is_one_way(link))

    def _ways_in(self, key: str) -> Iterator[Way]:
        yield from (Way(link, False) for link in self.model.entering(key) if link.section != "PUMPS")
        yield from (Way(link, True) for link in self.model.leaving(key) if not self.model.is_one_way(link))

    def side_ways(self, key: str) -> Iterator[Way]:
        """The ways out of a node that are neither its lowest, nor those by which other nodes drain to it."""
        return (
            way for way in self.ways_out(key) if self.way.get(key) != way and self.way.get(way.target) != way.reversed()
        )

    def _rest_level(self, key: str) -> float:
        try:
            node = self.model.node(key)
            return max(node.number(1), node.number(3)) if self.model.outfall_kind(node) == "FIXED" else node.number(1)
        except Gap as gap:
            self.unreadable[key] = gap
            return -math.inf

    def _flood(self, sinks: list[str]) -> None:
        waiting: list[tuple[float, bool, int, Way]] = []

        def reach(key: str) -> None:
            for way in self._ways_in(key):
                try:
                    level = max(self.level[key], self.sill(way))
                except Gap as gap:
                    level = self.level[key]
                    self.unreadable.setdefault(self.sink[key], gap)
                heappush(waiting, (level, way.backwards, way.link.line, way))

        fresh = [key for key in sinks if key not in self.sink]
        for key in fresh:
            self.sink[key], self.level[key] = key, self._rest_level(key)
        for key in fresh:
            reach(key)
        while waiting:
            level, _, _, way = heappop(waiting)
            if (key := way.source) not in self.sink:
                self.way[key], self.sink[key], self.level[key] = way, self.sink[way.target], level
                reach(key)

    def _forks(self) -> set[str]:
        """The nodes from which water under pressure has a second way out, there or up a branch."""
        found: set[str] = set()
        for key, way in reversed(self.way.items()):
            if key in found or any(self.side_ways(key)):
                found |= {key, way.target}
        return found

    def crown(self, key: str) -> float:
        """How high the water may stand at a node while its lowest way still runs freely."""
        way = self.way[key]
        if not self.is_pipe(way) or self.is_pressed(way):
            return math.inf
        if self.friction(way, self.carried[key]) > self.invert(way) - self.invert(way, far_end=True) + self.height(way):
            return math.inf
        return self.level[key] + self.height(way)

    def is_throttled(self, way: Way) -> bool:
        return way.link.key() in self.controlled or (way.link.section == "CONDUITS" and way.link.number(8, 0.0) > 0)

    def is_pipe(self, way: Way) -> bool:
        """A conduit with a height, and with no rule or limit on its flow."""
        is_free = way.link.section == "CONDUITS" and not self.is_throttled(way)
        return is_free and self.model.cross_section(way.link).key(1) not in _NO_HEIGHT

    def height(self, way: Way) -> float:
        section = self.model.cross_section(way.link)
        if section.number(2) <= 0:
            raise Gap("bad_number", line=section.line, section=section.section, column=3)
        return section.number(2)

    def friction(self, way: Way, flow: float) -> float:
        """The head that a flow in m³/s loses in a full pipe. A box counts as a circle of its area."""
        section, height = self.model.cross_section(way.link), self.height(way)
        width = section.number(3, 0.0) if section.key(1).startswith("RECT") else 0.0
        bore = math.sqrt(4 * height * width / math.pi) if width > 0 else height
        per_barrel = abs(flow) / max(section.number(6, 1.0), 1.0)
        return manning(per_barrel, bore * self.model.metres, way.link.number(3), way.link.number(4))

    def is_pressed(self, way: Way) -> bool:
        """A force main; or a round pipe that climbs, or that leaves a sealed node."""
        if way.link.section != "CONDUITS":
            return False
        shape, node = self.model.cross_section(way.link).key(1), self.model.node(way.source)
        sealed = node.section == "JUNCTIONS" and node.number(4, 0.0) > 0
        climbs = self.invert(way, far_end=True) > self.invert(way)
        return shape == "FORCE_MAIN" or (shape == "CIRCULAR" and (sealed or climbs))
