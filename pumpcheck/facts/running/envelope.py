"""The station's envelope of states, and how a fact names the one that governs it."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from pumpcheck.facts.pipes import conduits
from pumpcheck.facts.station.fleet import fleet_of
from pumpcheck.facts.station.kind import on_tank
from pumpcheck.language.messages import Message
from pumpcheck.operation.envelope import Envelope
from pumpcheck.operation.fleet import Counts
from pumpcheck.operation.states import Point, State
from pumpcheck.sheet.defining import step
from pumpcheck.sheet.gaps import Gap, Need
from pumpcheck.sheet.sheet import Sheet

T = TypeVar("T")

_MOST_WORK = 20_000  # sets of units, times the entries that each must be solved for


@step()
def envelope(s: Sheet) -> Envelope:
    built = Envelope(fleet_of(s), on_tank(s), s.one(conduits.ages))
    if len(built.sets) * len(built.fleet.models) > _MOST_WORK:
        raise Gap((Need(("pumps",), Message("state.too_many")),))
    return built


def units_in_words(s: Sheet, counts: Counts) -> str:
    tags = ((s.spec.pump_id(entry), count) for entry, count in enumerate(counts) if count)
    return " + ".join(f"{count} × {tag}" for tag, count in tags)


def in_words(s: Sheet, state: State) -> Message:
    at = state.at
    if on_tank(s):
        level = "cut_in" if at.event in ("start", "design") else "cut_out"
    else:
        level = "start" if at.event == "start" else "stop"
    where = Message(f"state.{level}")
    if at.stage:
        where = Message("state.of_stage", level=where, stage=at.stage + 1)
    if conduits.is_shared(s):
        where = Message("state.when_alone" if state.new else "state.when_sharing", level=where)
    elif s.peek(conduits.ages):
        where = Message("state.when_new" if state.new else "state.when_aged", level=where)
    if state.slowed:
        where = Message("state.when_slowed", level=where)
    return Message(
        "state.called" if state.called else "state.running", units=units_in_words(s, state.counts), level=where
    )


def governing(s: Sheet, point: Point) -> Point:
    s.governs(in_words(s, point.state))
    return point


def greatest(s: Sheet, points: Sequence[Point], measure: Callable[[Point], float]) -> float:
    """The greatest of a figure over some points. The working names the state that gives it."""
    return measure(governing(s, max(points, key=measure)))


def least(s: Sheet, points: Sequence[Point], measure: Callable[[Point], float]) -> float:
    return measure(governing(s, min(points, key=measure)))
