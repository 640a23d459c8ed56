"""A first design from the flows. Candidates are judged by the packs themselves, so no limit is written here."""

import math
from collections.abc import Callable, Iterable, Iterator
from itertools import combinations, pairwise
from typing import Any, NamedTuple

from pumpcheck.checking import Checker
from pumpcheck.engine.findings import Finding
from pumpcheck.engine.results import Result
from pumpcheck.facts.pumps import power
from pumpcheck.facts.running.head import total as total_head
from pumpcheck.hydraulics import cycles, friction, sizes
from pumpcheck.hydraulics.pumps import ordinary_curve, shaft_power, vortex_submergence
from pumpcheck.hydraulics.water import UNIT_WEIGHT
from pumpcheck.language.numbers import number
from pumpcheck.reading.problems import Unreadable
from pumpcheck.sheet.entries import trace
from pumpcheck.spec.pipe_series import Series
from pumpcheck.units import kinds
from pumpcheck.units.figures import unmistakable
from pumpcheck.units.kinds import Kind
from pumpcheck.version import FORMAT

# Where the search begins, and the usual practice that fills in what no rule decides.
MOST_DUTY = 4
_RESERVES = (1.05, 1.25, 1.5, 2, 3, 5)  # of the duty pumps' flow over the peak
_FIRST_CYCLE, _WORKING_DEPTH, _STAGGER, _LEAST_DEPTH = 900.0, 1.2, 0.15, 1.0
_MAIN_VELOCITY, _DISCHARGE_VELOCITY, _SUCTION_VELOCITY = 1.5, 2.0, 1.5
_OWN_LENGTH, _OWN_FITTINGS = 6.0, ["elbow_90", "check_valve", "gate_valve"]
_BELL_VELOCITY, _FLOOR_CLEARANCE, _RUN_OUT = 1.7, 0.5, 1.6  # m/s; in bell diameters; of the rated flow
_FIRST_RUN, _PRECHARGE = 60.0, 0.95


class Brief(NamedTuple):
    """What the designer knows, in SI units."""

    name: str
    service: str
    peak: float
    efficiency: float
    hazen_williams: float
    least: float | None = None
    average: float | None = None
    static_head: float | None = None
    length: float | None = None
    diameter: float | None = None
    altitude: float | None = None
    installation: str | None = None
    band: tuple[float, float] | None = None  # cut-in and cut-out: a pressure tank is wanted
    series: Series | None = None  # of the main's pipe


class Layout(NamedTuple):
    duty: int
    flow: float
    volume: float
    main: float | None = None


class Candidate(NamedTuple):
    layout: Layout
    data: dict[str, Any]
    result: Result  # at its rated point, as it is written
    with_curve: Result  # once its pump has an ordinary curve

    @property
    def _failures(self) -> list[Finding]:
        return [each for result in (self.result, self.with_curve) for each in result.failures if result.blocks(each)]

    @property
    def blocking(self) -> frozenset[str]:
        return frozenset(each.rule for each in self._failures)

    @property
    def is_short_of_efficiency(self) -> bool:
        unmet = (each for finding in self._failures for each in finding.judgement.evidence if each.bound)
        return any(entry.name.name.endswith("efficiency") for each in unmet for entry in each.read)

    @property
    def faults(self) -> tuple[int, float, int, int]:
        """Errors that fail, and by how much; errors left open; and warnings that fail."""
        failed = (e for each in self._failures for e in each.judgement.evidence)
        miss = sum(abs(math.log(e.value / e.limit)) for e in failed if e.bound and e.value * e.limit > 0)
        still_open = {each.rule for each in self.with_curve.undetermined if self.result.blocks(each)}
        return len(self.blocking), round(miss, 1), len(still_open), self.with_curve.counts["warning"]


class Sizer:
    def __init__(self, brief: Brief, checker: Checker) -> None:
        self.brief, self.checker, self.voice = brief, checker, checker.voice
        self.us = self.voice.units == "us"
        self.pipes = sizes.PIPES_IN_INCHES if self.us else sizes.PIPES_IN_MILLIMETRES
        self.mains = {pipe.bore: pipe.description for pipe in brief.series.pipes() if pipe.bore} if brief.series else {}
        self.tried: list[Candidate] = []

    def text(self, value: float | None, kind: Kind, digits: int = 7) -> str | None:
        unit = self.voice.unit(kind).replace("²", "2").replace("³", "3")
        return None if value is None else f"{unmistakable(number(kind.express(value, unit), digits))} {unit}"

    def rounded_up(self, value: float, kind: Kind, digits: int = 3) -> float:
        factor = kinds.unit(self.voice.unit(kind)).factor
        step = 10.0 ** (math.floor(math.log10(max(value / factor, 1e-9))) + 1 - digits)
        return math.ceil(value / factor / step - 1e-9) * step * factor

    def pipe(self, flow: float, velocity: float) -> float:
        return sizes.next_size(self.pipes, friction.diameter_for(flow, velocity)) or self.pipes[-1]

    def _own_pipe(self, diameter: float, fittings: list[str]) -> dict[str, Any]:
        length = self.text(self.rounded_up(_OWN_LENGTH, kinds.LENGTH, 1), kinds.LENGTH)
        law = number(self.brief.hazen_williams)
        return {
            "diameter": self.text(diameter, kinds.BORE),
            "length": length,
            "hazen_williams": law,
            "fittings": fittings,
        }

    def _well(self, layout: Layout, pump: dict[str, Any]) -> dict[str, Any]:
        brief, text = self.brief, self.text
        diameter = self.rounded_up(max(1.2, math.sqrt(4 * layout.volume / (math.pi * _WORKING_DEPTH))), kinds.LENGTH, 2)
        depth = self.rounded_up(layout.volume / friction.circle(diameter), kinds.LENGTH)
        bell = self.pipe(layout.flow, _BELL_VELOCITY)
        intake = self.rounded_up(_FLOOR_CLEARANCE * bell, kinds.LENGTH, 2)
        needed = max(_LEAST_DEPTH, intake + vortex_submergence(_RUN_OUT * layout.flow, bell))
        lowest, stagger = (self.rounded_up(each, kinds.LENGTH, 2) for each in (needed, _STAGGER))
        pump |= {"intake": text(intake, kinds.LEVEL), "intake_diameter": text(bell, kinds.BORE)}
        stops = [lowest + stage * stagger for stage in range(layout.duty)]
        levels = {"stop": [text(z, kinds.LEVEL) for z in stops], "start": [text(z + depth, kinds.LEVEL) for z in stops]}
        control = {key: each if layout.duty > 1 else each[0] for key, each in levels.items()}
        if brief.installation in ("flooded", "suction_lift"):
            pump["suction"] = self._own_pipe(self.pipe(layout.flow, _SUCTION_VELOCITY), ["entrance", "gate_valve"])
        pump["discharge"] = self._own_pipe(self.pipe(layout.flow, _DISCHARGE_VELOCITY), _OWN_FITTINGS)
        named = self.mains.get(layout.main or 0.0)
        segment: dict[str, str | None] = {"pipe": named} if named else {"diameter": text(layout.main, kinds.BORE)}
        segment |= {"length": text(brief.length, kinds.LENGTH)}
        segment |= {"hazen_williams": number(brief.hazen_williams)}
        flows = {"min": brief.least, "average": brief.average, "max": brief.peak}
        return {
            "inflow": {key: text(flow, kinds.FLOW) for key, flow in flows.items()},
            "wet_well": {"diameter": text(diameter, kinds.LENGTH), "floor": text(0.0, kinds.LEVEL)},
            "control": {**control, "alarm": text(stops[-1] + depth + stagger, kinds.LEVEL), "alternating": True},
            "pumps": [pump],
            "force_main": {
                "outlet": None if brief.static_head is None else text(lowest + brief.static_head, kinds.LEVEL),
                "segments": [{**segment, "fittings": ["exit"]}],
            },
        }

    def _tank(self, layout: Layout, pump: dict[str, Any], band: tuple[float, float]) -> dict[str, Any]:
        pressures = {
            "precharge": self.rounded_up(_PRECHARGE * band[0], kinds.PRESSURE),
            "cut_in": band[0],
            "cut_out": band[1],
        }
        tank = {"volume": self.text(self.rounded_up(layout.volume, kinds.VOLUME, 2), kinds.VOLUME)}
        tank |= {key: self.text(pressure, kinds.PRESSURE, 9) for key, pressure in pressures.items()}
        return {
            "building": {"peak_demand": self.text(self.brief.peak, kinds.FLOW)},
            "control": {"alternating": True},
            "pumps": [pump],
            "tank": {**tank, "separator": True, "height": self.text(self.brief.static_head, kinds.LEVEL)},
        }

    def check(self, data: dict[str, Any]) -> Result:
        result = self.checker.content(data, "<size>")
        if result.problems:
            raise Unreadable(*result.problems)
        return result

    def _head(self, data: dict[str, Any]) -> float | None:
        if self.brief.band:
            return (self.brief.static_head or 0.0) + self.brief.band[1] / UNIT_WEIGHT
        if self.brief.static_head is None or self.brief.length is None:
            return None
        case = self.check(data).case
        head = case.sheet.peek(total_head) if case else None
        return head if head and head > 0 else None

    def judge(self, layout: Layout) -> Candidate:
        brief = self.brief
        pump: dict[str, Any] = {"id": "A", "duty": layout.duty, "standby": 1, "installation": brief.installation}
        pump |= {"flow": self.text(layout.flow, kinds.FLOW), "head": None}
        pump |= {"efficiency": self.text(brief.efficiency, kinds.PERCENT), "motor_power": None}
        data: dict[str, Any] = {"pumpcheck": FORMAT, "name": brief.name, "service": brief.service}
        data |= {"system": "hydropneumatic"} if brief.band else {}
        # A precharged tank delivers least at sea level, so one sized there serves at any altitude.
        altitude = 0.0 if brief.band and brief.altitude is None else brief.altitude
        data |= {"site": {"altitude": self.text(altitude, kinds.LENGTH)}}
        data |= self._tank(layout, pump, brief.band) if brief.band else self._well(layout, pump)
        head = self._head(data)
        with_curve = self._with_pump(data, layout.flow, self.rounded_up(head, kinds.HEAD)) if head else None
        result = self.check(data)
        self.tried.append(Candidate(layout, data, result, with_curve or result))
        return self.tried[-1]

    def _with_pump(self, data: dict[str, Any], flow: float, head: float) -> Result:
        """Give the pump its head, and a motor for the most that an ordinary curve takes. Check it with that curve."""
        pump, text = data["pumps"][0], self.text
        pump["head"] = text(head, kinds.HEAD)
        curve = [
            {"flow": text(q, kinds.FLOW), "head": text(h, kinds.HEAD), "efficiency": text(e, kinds.PERCENT)}
            for q, h, e in ordinary_curve(flow, head, self.brief.efficiency)
        ]
        curved = {**data, "pumps": [{**pump, "curve": curve}]}
        if self.brief.band:
            curved["tank"] = data["tank"] | {"height": text(self.brief.static_head or 0.0, kinds.LEVEL)}
        case = self.check(curved).case
        most = case.sheet.members("pump")[0].peek(power.greatest_shaft) if case else None
        series = sizes.MOTORS_IN_HORSEPOWER if self.us else sizes.MOTORS_IN_KILOWATTS
        motor = sizes.next_size(series, 1.1 * max(most or 0.0, shaft_power(flow, head, self.brief.efficiency)))
        pump["motor_power"] = curved["pumps"][0]["motor_power"] = text(motor, kinds.POWER)
        return self.check(curved)

    def _mains(self, flow: float) -> list[float | None]:
        if self.brief.band or self.brief.diameter:
            return [self.brief.diameter]
        bores = list(self.mains or self.pipes)
        usual = bores.index(sizes.next_size(bores, friction.diameter_for(flow, _MAIN_VELOCITY)) or bores[-1])
        return [bores[usual + step] for step in (0, -1, 1, -2, 2) if 0 <= usual + step < len(bores)]

    def _volumes(self, first: Candidate) -> Iterator[float]:
        """A volume between each two at which some rule changes its mind."""
        ample = self.judge(first.layout._replace(volume=8 * first.layout.volume))  # an open rule may pass there
        edges = {*_edges(first), *_edges(ample)}
        ordered = sorted(edge for edge in edges if 1e-3 < edge < 1e6)
        yield from (edge / 1.1 for edge in ordered[:1])
        yield from (min(1.1 * low, math.sqrt(low * high)) for low, high in pairwise(ordered))
        yield from (edge * 1.1 for edge in ordered[-1:])

    def _best_with(self, duty: int, reserve: float) -> Candidate:
        flow = self.rounded_up(reserve * self.brief.peak / duty, kinds.FLOW)
        volume = 4 * flow * _FIRST_RUN if self.brief.band else cycles.volume_for_cycle(flow, _FIRST_CYCLE)
        first = _best(self.judge(Layout(duty, flow, volume, main)) for main in self._mains(duty * flow))
        others = [self.judge(first.layout._replace(volume=each)) for each in self._volumes(first)]
        return _best(
            sorted([first, *others], key=lambda each: each.layout.volume), lambda each: each.result.counts["advice"]
        )

    def search(self) -> Candidate:
        """The best candidate: the fewest faults, and then the fewest and smallest pumps."""
        found: list[Candidate] = []
        for reserve in _RESERVES:
            found += (self._best_with(duty, reserve) for duty in range(1, 1 + (1 if self.brief.band else MOST_DUTY)))
            if not _best(found).blocking:
                break
        return _best(found)

    def conflicts(self) -> list[tuple[str, ...]]:
        """The smallest sets of rules of which every candidate fails at least one."""
        failures = {each.blocking for each in self.tried}
        rules = sorted(frozenset().union(*failures))
        for size in range(1, 5):
            if found := [group for group in combinations(rules, size) if all(each & set(group) for each in failures)]:
                return found
        return [tuple(rules)]


def _edges(candidate: Candidate) -> Iterator[float]:
    """The volumes at which rules would sit at their limits, since times go with the volume and starts against it."""
    for evidence in (
        each
        for finding in (*candidate.result.findings, *candidate.with_curve.findings)
        for each in finding.judgement.evidence
    ):
        if evidence.bound and evidence.value * evidence.limit > 0:
            names = {entry.name.name for entry in trace(evidence.read)}
            ratio = (evidence.limit / evidence.value) ** (-1 if evidence.subject.kind == kinds.RATE else 1)
            if names & {"wet_well.useful_volume", "tank.drawdown"}:
                yield float(f"{candidate.layout.volume * ratio:.3g}")


def _best(candidates: Iterable[Candidate], then: Callable[[Candidate], int] = lambda _: 0) -> Candidate:
    return min(candidates, key=lambda each: (each.faults, then(each)))
