"""A spec for each wet well of an EPA SWMM model. What the model does not say is left out and listed."""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from pumpcheck.checking import Checker
from pumpcheck.design import drafts
from pumpcheck.hydraulics.solve import Points
from pumpcheck.importers.swmm import controls, inflows, mains, pumps, storage
from pumpcheck.importers.swmm.drainage import Drainage
from pumpcheck.importers.swmm.model import Gap, Model, Row
from pumpcheck.language.messages import Message, clip, unaccented
from pumpcheck.reading.problems import KeyPath, Problem, Span, Unreadable
from pumpcheck.version import FORMAT

_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?")


class Station(NamedTuple):
    file: str
    text: str
    notes: list[str]


class _Well:
    def __init__(self, model: Model, key: str, rules: dict[str, list[controls.Rule]]) -> None:
        self.model, self.key, self.rules, linked = model, key, rules, model.wells[key]
        self.pumps = [pump for pump in linked if not controls.never_runs(pump, rules.get(pump.key(), []))] or linked
        self.notes = [Message("swmm.never_runs", pump=clip(pump.name)) for pump in linked if pump not in self.pumps]
        self.depths: dict[str, tuple[float, float]] = {}
        for pump in self.pumps:
            with self.listing():
                self.depths[pump.key()] = controls.depths(model, pump, rules.get(pump.key(), []))
        self.pumps = sorted(self.pumps, key=lambda pump: self.depths.get(pump.key(), (0.0, 0.0)))
        self.areas: Points = []

    @property
    def node(self) -> Row:
        return self.model.node(self.key)

    def highest_level(self) -> float:
        """In dry weather: its highest start; or its top, where a pump's start is not known."""
        try:
            if len(self.depths) < len(self.pumps):
                return self.node.number(1) + self.node.number(2)
            return self.node.number(1) + max(start for start, _ in self.depths.values())
        except Gap:
            return math.inf

    @contextmanager
    def listing(self) -> Iterator[None]:
        try:
            yield
        except Gap as gap:
            self.notes.append(gap.what)

    def wet_well(self, catchments: inflows.Catchments) -> dict[str, Any]:
        section: dict[str, Any] = {}
        with self.listing():
            self.areas = storage.areas(
                self.model, self.node, [d for pair in self.depths.values() for d in pair if d >= 0]
            )
            catchments.require_one_chamber(self.key)
            section |= storage.shape(self.model, self.node, self.areas)
        # A model may draw the well down to its invert, which then says nothing of where the floor is.
        if all(stop > 0 for _, stop in self.depths.values()):
            section["floor"] = self.model.length(self.node.number(1))
        return section

    def control(self) -> dict[str, Any]:
        section: dict[str, Any] = {}
        if len(self.depths) == len(self.pumps):
            floor, pairs = self.node.number(1), [self.depths[pump.key()] for pump in self.pumps]
            starts, stops = ([self.model.length(floor + pair[end]) for pair in pairs] for end in (0, 1))
            section = {"stop": stops if len(set(stops)) > 1 else stops[0], "start": starts if starts[1:] else starts[0]}
        return section | ({"variable_speed": True} if any(pumps.is_variable(self.model, p) for p in self.pumps) else {})

    def data(self, catchments: inflows.Catchments) -> dict[str, Any]:
        service, flows, notes = catchments.inflow(self.key)
        self.notes += notes
        data: dict[str, Any] = {"pumpcheck": FORMAT, "name": clip(self.node.name, 200) or "?", "service": service}
        data["decimal_mark"] = "point"
        entries: list[dict[str, Any]] = [{"id": pump.name, "duty": 1, "standby": "unknown"} for pump in self.pumps]
        sections = {"inflow": flows, "wet_well": self.wet_well(catchments), "control": self.control(), "pumps": entries}
        for pump, entry in zip(self.pumps, entries, strict=True):
            with self.listing():
                controls.require_full_speed(pump, self.rules.get(pump.key(), []))
                entry |= pumps.delivery(self.model, pump, self.depths.get(pump.key()), self.areas)
        with self.listing():
            sections["force_main"], discharges, notes = mains.force_main(catchments.net, self.pumps)
            self.notes += notes if self.model.is_dynamic else [*notes, Message("swmm.not_dynamic")]
            for entry, pipe in zip(entries, discharges, strict=False):
                entry |= {"discharge": pipe} if pipe else {}
        return data | {key: section for key, section in sections.items() if section}


def _drop(data: dict[str, Any], problem: Problem) -> bool:
    """Leave out a value that no spec may hold, with all of the table or pipe that it belongs to."""
    path = problem.path
    if path[:1] == ("pumps",) and len(path) > 2 and path[2] != "id":
        return data["pumps"][path[1]].pop(path[2], None) is not None
    return len(path) > 1 and path[0] != "pumps" and data[str(path[0])].pop(path[1], None) is not None


def _file_name(name: str, taken: set[str]) -> str:
    stem = re.sub(r"[^\w+.-]", "_", name).strip(".-")[:60] or "well"
    stem = f"_{stem}" if _DEVICES.fullmatch(stem.lower()) else stem
    numbered = (stem if count == 1 else f"{stem}-{count}" for count in range(1, len(taken) + 2))
    free = next(each for each in numbered if unaccented(each) not in taken)
    taken.add(unaccented(free))
    return f"{free}.pump.yaml"


def _station(well: _Well, data: dict[str, Any], source: str, checker: Checker, taken: set[str]) -> Station:
    voice = checker.voice
    while (result := checker.content(data, source)).problems:
        dropped = [problem for problem in result.problems if _drop(data, problem)]
        if not dropped:
            raise Gap("unusable", why=result.problems[0].what)
        well.notes += (Message("swmm.dropped", key=".".join(map(str, p.path)), why=p.what) for p in dropped)
    drafts.open_needs(data, result)
    notes = list(dict.fromkeys(map(voice.say, well.notes)))
    heading = [voice.t("swmm.heading", node=clip(well.node.name), file=source, line=well.node.line)]
    heading += (f"- {note}" for note in (voice.t("swmm.never_said"), *notes))
    comments: dict[KeyPath, str] = {
        ("pumps", index, "standby"): voice.t("swmm.standby") for index in range(len(well.pumps))
    }
    text = drafts.written(data, result, heading, comments)
    return Station(_file_name(well.node.name, taken), text, notes)


def stations(text: str, source: str, checker: Checker) -> Iterator[Station | Problem]:
    """A spec for each node that pumps draw from, or why there is none for it."""
    model, taken = Model(text), set[str]()
    if not model.wells:
        raise Unreadable(Problem(Message("swmm.no_pumps")))
    rules = controls.rules_by_link(model)
    wells = [_Well(model, key, rules) for key in model.wells]
    catchments = inflows.Catchments(Drainage(model, rules), {well.key: well.highest_level() for well in wells})
    for well in wells:
        try:
            yield _station(well, well.data(catchments), source, checker, taken)
        except Gap as gap:
            yield _skipped(model.wells[well.key][0], gap)


def _skipped(pump: Row, gap: Gap) -> Problem:
    what = Message("swmm.skipped", pump=clip(pump.name), why=gap.what)
    return Problem(what, Span(pump.line, 1, len(pump.name) + 1), " ".join(pump.cells))
