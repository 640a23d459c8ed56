"""One round of a review: its observations, numbered as earlier letters had them, and what became of each."""

import datetime
import hashlib
import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import count
from typing import Any, NamedTuple

from pumpcheck.checking import Checker
from pumpcheck.design import observations
from pumpcheck.design.comparison import changed_inputs
from pumpcheck.design.observations import MISSING, Point
from pumpcheck.design.resubmission import changed_findings
from pumpcheck.engine.findings import Finding
from pumpcheck.engine.results import Result
from pumpcheck.language.messages import clip
from pumpcheck.reports import sentences
from pumpcheck.sheet.entries import trace
from pumpcheck.spec import editing, writing
from pumpcheck.spec.paths import key_name
from pumpcheck.spec.review import Recorded, Remark, Review, ReviewFile, Round

_REMARK = "remark"
_MOST_NAMED = 4
_NOT_MENDED = ("now_undetermined", "no_longer_checked", "data_removed", "limit_loosened")


class Observation(NamedTuple):
    number: int
    state: str
    station: str  # empty for a remark on the whole submission
    point: Point


class ThisRound(NamedTuple):
    number: int
    date: datetime.date
    results: list[Result]  # one for each file
    observations: list[Observation]

    @property
    def stations(self) -> list[Result]:
        return [phase for result in self.results for phase in result.each_phase]

    @property
    def is_unjustified(self) -> bool:
        """The stations pass, but a mandatory observation is open: it went away with no change of design."""
        passes = all(each.verdict == "pass" for each in self.stations)
        return passes and any(each.state == "open" and each.point.severity == "error" for each in self.observations)


def _submitted(results: Sequence[Result]) -> list[dict[str, str]]:
    return [{"file": os.path.basename(each.path), "spec": writing.inline(each.written)} for each in results]


def _digest(results: Sequence[Result]) -> str:
    """Of the data, so that a file saved again, or under another name, is the same submission."""
    return hashlib.sha256("\n".join(sorted(each["spec"] for each in _submitted(results))).encode()).hexdigest()


def _counterpart(station: Result, among: Sequence[Result], *, both_alone: bool) -> Result | None:
    """The same station in another round: by its name, else by its file, else as the only one."""
    like_phase = [each for each in among if each.phase == station.phase]
    by_name = (each for each in like_phase if each.name == station.name)
    by_file = (each for each in like_phase if os.path.basename(each.path) == os.path.basename(station.path))
    return next(by_name, None) or next(by_file, None) or (next(iter(like_phase or among), None) if both_alone else None)


def _remark(remark: Remark, result: Result) -> Point:
    topic = f"{_REMARK} {hashlib.sha256(remark.text.encode()).hexdigest()[:8]}"
    return Point(topic, result.voice.t("letter.remark"), tuple(map(result.voice.say, remark.text.splitlines())))


class _History:
    """The earlier rounds, checked again under the review as it now stands."""

    def __init__(self, rounds: Sequence[Round], checker: Checker, now: Sequence[Result]) -> None:
        self.rounds, self.checker, self.now = rounds, replace(checker, suggest=False, waivers=False), now

    @cached_property
    def stations(self) -> list[list[Result]]:
        """Newest first."""
        checked = ([self.checker.content(each.spec.encode(), each.file) for each in old.specs] for old in self.rounds)
        return [[phase for result in results if result.case for phase in result.each_phase] for results in checked][
            ::-1
        ]

    def today(self, name: str | None) -> Result | None:
        """The station that an earlier letter called by a name."""
        for stations in self.stations:
            for old in (each for each in stations if each.heading == name):
                files = ({each.path for each in group} for group in (stations, self.now))
                return _counterpart(old, self.now, both_alone=all(len(each) == 1 for each in files))
        return next((each for each in self.now if each.heading == name), None)

    def last_failing(self, rule: str, station: Result) -> Result | None:
        """The station as it was in the last submission in which it failed a rule."""
        earlier = (each for stations in self.stations for each in stations if self.today(each.heading) is station)
        return next((old for old in earlier if any(each.rule == rule for each in old.failures)), None)


def _changes(rule: str, old: Result, new: Result) -> dict[str, Finding]:
    """What became of a rule's failures."""
    subjects = {each.subject for each in old.failures if each.rule == rule}
    return {
        change: each
        for change, found in changed_findings(old, new).items()
        for each in found
        if each.rule == rule and each.subject in subjects
    }


def _changed_data(rule: str, old: Result, new: Result) -> Iterator[str]:
    """The changed values on which a rule rests, so that the applicant knows which to justify."""
    read = {
        key_name(each.case.sheet.spec, entry.path)
        for each in (*old.findings, *new.findings)
        if each.rule == rule
        for entry in trace((*each.judgement.read, *each.judgement.ruled_out_by))
        if entry.path
    }
    changes, t = changed_inputs(old, new), new.voice.t
    for each in ([each for each in changes if each.name in read] or changes)[:_MOST_NAMED]:
        unstated = t("finding.not_given")
        yield t(
            "letter.changed",
            label=observations.in_prose(each.label),
            old=each.old or unstated,
            new=each.new or unstated,
        )


def _fate(old: Recorded, station: Result | None, history: _History, review: Review) -> tuple[str, Point]:
    """Of an observation that this round does not raise again. Only a change of design resolves a failure."""
    t, point = history.checker.voice.t, Point(old.topic, history.checker.voice.say(old.heading))
    if old.topic.startswith(_REMARK) or old.number in review.closed:
        return "resolved", point
    if station is None:
        return "open", point._replace(found=(t("letter.not_resubmitted"),), severity="error")
    if old.topic == MISSING:
        return "resolved", point
    if (failing := history.last_failing(old.topic, station)) is None:
        return "withdrawn", point
    changes = _changes(old.topic, failing, station)
    if change := next((each for each in _NOT_MENDED if each in changes), None):
        ground, severity = sentences.cited(changes[change]), changes[change].severity
        if change == "no_longer_checked" and changes[change].claim:
            found = [t("letter.figure_removed", label=observations.in_prose(changes[change].about))]
        else:
            found = [t(f"letter.{change}"), *_changed_data(old.topic, failing, station)]
        return "open", point._replace(found=tuple(found), ground=ground, severity=severity)
    return ("waived" if "newly_waived" in changes else "resolved"), point


def _with_bounds(point: Point, station: Result, review: Review) -> Point:
    """Say where a waiver was granted, and falls short."""
    voice = station.voice
    bounds = (
        each.up_to for each in review.waivers if each.rule == point.topic and each.station in (None, station.name)
    )
    said = (
        voice.t("letter.past_waiver", bound=voice.amount(each.value, each.kind, 7, each.unit))
        for each in bounds
        if each
    )
    return point._replace(found=(*point.found, *said))


def _raised(stations: Sequence[Result], review: Review) -> Iterator[tuple[str, Point]]:
    """Our points, each followed by the reviewer's remarks on its rule; and then the other remarks."""
    waiting = [each for each in review.remarks if not each.resolved]
    for station in stations:
        for point in observations.points(station):
            yield station.heading, _with_bounds(point, station, review)
            for remark in [
                each for each in waiting if each.rule == point.topic and each.station in (None, station.name)
            ]:
                waiting.remove(remark)
                yield "", _remark(remark, station)
    yield from (("", _remark(each, stations[0])) for each in waiting)


def of(results: Sequence[Result], checker: Checker, date: datetime.date) -> ThisRound:
    """The same submission again is the same round, and keeps the numbers that its first letter gave."""
    assert checker.review
    review, stations = checker.review.review, [phase for result in results for phase in result.each_phase]
    again = bool(review.rounds) and review.rounds[-1].digest == _digest(results)
    earlier = review.rounds[:-1] if again else review.rounds
    history = _History(earlier, checker, stations)

    def key(old: Recorded) -> tuple[str, str]:
        station = history.today(old.station) if old.station else None
        return station.heading if station else old.station or "", old.topic

    before = {key(each): each for old in earlier for each in old.observations}
    numbers = {key(each): each.number for old in review.rounds for each in old.observations}
    unused = count(1 + max(numbers.values(), default=0))
    found = []
    for station, point in _raised(stations, review):
        state = "open" if before.pop((station, point.topic), None) else "new"
        found.append(Observation(numbers.get((station, point.topic)) or next(unused), state, station, point))
    for (station, _), old in before.items():
        if old.state in ("new", "open"):
            state, point = _fate(old, history.today(old.station), history, review)
            found.append(Observation(old.number, state, station, point))
    waived = {(station.heading, each.rule) for station in stations for each in station.waived}
    for old in review.rounds[-1].observations if again else ():
        if key(old) in waived and old.number not in {each.number for each in found}:
            found.append(
                Observation(old.number, "waived", key(old)[0], Point(old.topic, checker.voice.say(old.heading)))
            )
    return ThisRound(len(earlier) + 1, date, list(results), sorted(found, key=lambda each: each.number))


def _entry(each: Observation) -> dict[str, Any]:
    heading = (
        " ".join(each.point.found) if each.point.topic.startswith(_REMARK) and each.point.found else each.point.heading
    )
    station = {"station": each.station} if each.station else {}
    return {
        "number": each.number,
        "topic": each.point.topic,
        **station,
        "state": each.state,
        "heading": clip(heading, 200),
    }


def recorded(file: ReviewFile, this: ThisRound) -> str:
    """The review's text with the round in it, and all else as it was."""
    entry = {
        "date": this.date.isoformat(),
        "digest": _digest(this.results),
        "observations": [_entry(each) for each in this.observations],
        "specs": _submitted(this.results),
    }
    if this.number > len(file.review.rounds):
        return editing.edited(file.text, ("rounds", this.number - 1), entry)
    return editing.edited(file.text, ("rounds", this.number - 1, "observations"), entry["observations"])
