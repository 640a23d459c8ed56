"""The dry-weather flow that reaches each well: the sum of all that enters upstream, with no routing."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from itertools import product
from typing import NamedTuple

from pumpcheck.importers.swmm.drainage import Drainage
from pumpcheck.importers.swmm.model import Gap, Model, Row
from pumpcheck.language.messages import Message, clip

_LENGTHS = {"MONTHLY": 12, "DAILY": 7, "HOURLY": 24, "WEEKEND": 24}


class Inflow(NamedTuple):
    service: str
    flows: dict[str, str]
    notes: list[Message]


class _DryWeather(NamedTuple):
    flows: dict[str, float]
    pumped_from: str = ""


def _pattern(model: Model, key: str) -> tuple[str, list[float]]:
    rows = model.rows("PATTERNS", key)
    if not rows or rows[0].key(1) not in _LENGTHS:
        raise Gap("undefined", name=f"[PATTERNS] {clip(key)}")
    factors = [row.number(n) for row in rows for n in range(2 if row.key(1) in _LENGTHS else 1, len(row.cells))]
    return rows[0].key(1), (factors + [1.0] * 24)[: _LENGTHS[rows[0].key(1)]]


def _hours(model: Model, sources: dict[tuple[str, ...], float]) -> list[float]:
    """The flow in each hour of a week, for each month. Weeks begin on Sunday."""
    totals = [0.0] * (12 * 7 * 24)
    for names, flow in sources.items():
        patterns = dict(_pattern(model, name) for name in names)
        months, days, hours = (patterns.get(kind, [1.0] * _LENGTHS[kind]) for kind in ("MONTHLY", "DAILY", "HOURLY"))
        weekend = patterns.get("WEEKEND", hours)
        for index, (month, day, hour) in enumerate(product(months, range(7), range(24))):
            totals[index] += flow * month * days[day] * (weekend if day in (0, 6) else hours)[hour]
    return totals


def _flow_rows(model: Model, section: str) -> Iterable[Row]:
    """Of several rows for one node, SWMM keeps the last."""
    return {row.key(): row for row in model.sections[section] if row.key(1) == "FLOW"}.values()


def _is_series(row: Row) -> bool:
    return row.section == "INFLOWS" and row.key(2) not in ("", "*")


class Catchments:
    """What reaches each well, worked out once for the whole model. `highest` is the level that each well rises to."""

    def __init__(self, net: Drainage, highest: Mapping[str, float]) -> None:
        self.net, self.model, self.highest = net, net.model, highest
        self.doubts = dict(net.unreadable)
        self.sources: dict[str, list[Row]] = defaultdict(list)
        dry, external = (_flow_rows(self.model, section) for section in ("DWF", "INFLOWS"))
        for row in (*dry, *external):
            self.sources[net.sink.get(row.key(), "")].append(row)
        sections = self.model.sections
        self.sewage = self._downstream(row.key() for row in dry)
        self.rain = self._downstream(row.key(2) for row in sections["SUBCATCHMENTS"])
        seepage = (*(row.key() for row in sections["RDII"]), *(row.key(2) for row in sections["GROUNDWATER"]))
        self.wet = self.rain | self._downstream((*seepage, *(row.key() for row in external if _is_series(row))))
        self._note_divisions()
        self._note_throttles()
        self.dry = self._dry_weather()

    def _next(self, key: str) -> Iterator[str]:
        """Where water may go in a storm: as the links are drawn, by the node's own way, and over to another sink."""
        yield from (link.key(2) for link in self.model.leaving(key))
        if key in self.net.way:
            yield self.net.way[key].target
            yield from (way.target for way in self.net.side_ways(key))

    def _downstream(self, sources: Iterable[str]) -> set[str]:
        waiting = list(found := set(sources))
        while waiting:
            fresh = set(self._next(waiting.pop())) - found
            found |= fresh
            waiting += fresh
        return found

    def _dry_weather_level(self, key: str) -> float:
        if key in self.net.way:
            return max(self.net.crown(key), self.highest.get(self.net.sink[key], -math.inf))
        if key in self.highest:
            return self.highest[key]
        kind = self.model.outfall_kind(node := self.model.node(key))
        gated = node.key(3 if kind in ("FREE", "NORMAL") else 4) == "YES"
        return (
            -math.inf if gated or kind in ("FREE", "NORMAL") else self.net.level[key] if kind == "FIXED" else math.inf
        )

    def _note_divisions(self) -> None:
        """A way to another sink that begins over the dry-weather level is an overflow. Any other divides the flow."""
        net = self.net
        for key, sink in net.sink.items():
            for way in net.side_ways(key):
                if (other := net.sink.get(way.target, sink)) == sink:
                    continue
                try:
                    spills = max(net.sill(way), net.level[way.target]) < self._dry_weather_level(key)
                    if spills or (self.model.node(key).section == "DIVIDERS" and not self.model.is_dynamic):
                        raise Gap("divides", node=clip(self.model.node(key).name))
                except Gap as gap:
                    self.doubts.setdefault(sink, gap)
                    self.doubts.setdefault(other, gap)

    def _note_throttles(self) -> None:
        for key, way in self.net.way.items():
            try:
                if self.net.is_throttled(way):
                    raise Gap("throttled_inflow", link=clip(way.link.name))
            except Gap as gap:
                self.doubts.setdefault(self.net.sink[key], gap)

    @cached_property
    def _chambers(self) -> dict[str, str]:
        """By well, another storage that fills with it."""
        net, tanks = self.net, {node.key(): node.name for node in self.model.sections["STORAGE"]}
        return {
            net.sink[key]: name
            for key, name in tanks.items()
            if key in net.way and net.level[key] < self.highest.get(net.sink[key], -math.inf)
        }

    def require_one_chamber(self, well: str) -> None:
        low = (way for way in self.net.side_ways(well) if self.net.sill(way) < self.highest[well])
        joined = (way.target for way in low if self.net.sink.get(way.target) in self.model.wells.keys() - {well})
        if other := self._chambers.get(well) or next(joined, None):
            raise Gap("chambers", node=clip(other))

    def _feeders(self) -> dict[str, list[str]]:
        """For each sink, the wells that pump to it."""
        feeders: dict[str, list[str]] = {well: [] for well in self.model.wells}
        for well, pumps in self.model.wells.items():
            targets = {self.net.sink.get(pump.key(2), "") for pump in pumps}
            for target in targets & feeders.keys():
                feeders[target].append(well)
                if len(targets) > 1:
                    self.doubts.setdefault(target, Gap("divides", node=clip(well)))
        return feeders

    def _own(self, well: str) -> dict[str, float]:
        sources: dict[tuple[str, ...], float] = defaultdict(float)
        for row in self.sources[well]:
            if _is_series(row):
                raise Gap("series", line=row.line)
            at = 2 if row.section == "DWF" else 6
            sources[tuple(filter(None, map(row.key, range(at + 1, at + 5))))] += row.number(at, 0.0)
        hours = _hours(self.model, sources)
        return {"min": min(hours), "average": sum(hours) / len(hours), "max": max(hours)}

    def _dry_weather(self) -> dict[str, _DryWeather]:
        """From the head of each chain of stations down. Wells that pump in a circle get none."""
        feeders, found = self._feeders(), dict[str, _DryWeather]()
        order = TopologicalSorter(feeders)
        with suppress(CycleError):
            order.prepare()
        while ready := order.get_ready():
            for well in ready:
                try:
                    if doubt := next(
                        (self.doubts[each] for each in (well, *feeders[well]) if each in self.doubts), None
                    ):
                        raise doubt.with_traceback(None)
                    flows = self._own(well)
                    flows["average"] += sum(found[each].flows["average"] for each in feeders[well])
                    found[well] = _DryWeather(flows, min(feeders[well], default=""))
                except Gap as gap:
                    self.doubts[well] = gap
            order.done(*ready)
        return found

    def _flows(self, well: str, notes: list[Message]) -> dict[str, str]:
        model, wet = self.model, well in self.wet
        for row in model.sections["FILES"]:
            if (row.key(), row.key(1)) == ("USE", "INFLOWS"):
                raise Gap("series", line=row.line)
        if well not in self.dry:
            raise self.doubts.get(well) or Gap("divides", node=clip(well))
        flows, pumped_from = self.dry[well]
        if not flows["average"]:
            raise Gap("no_inflow")
        if pumped_from:
            notes.append(Message("swmm.pumped", node=clip(pumped_from)))
            return {"average": model.flow(flows["average"])}
        notes.append(Message("swmm.storm_peak" if wet else "swmm.dry_peak", peak=model.flow(flows["max"])))
        return {name: model.flow(flow) for name, flow in flows.items() if name != "max" or not wet}

    def inflow(self, well: str) -> Inflow:
        rain, sewage = well in self.rain, well in self.sewage
        service = "combined" if rain and sewage else "storm" if rain else "sewage"
        notes = [] if rain or sewage else [Message("swmm.service")]
        try:
            return Inflow(service, self._flows(well, notes), notes)
        except Gap as gap:
            return Inflow(service, {}, [*notes, gap.what])
