"""The agency's side of a submission, in a file of its own: its packs, remarks and waivers, and each round so far."""

import datetime
import os
from contextlib import suppress
from functools import cached_property
from typing import Annotated, NamedTuple

from pumpcheck.language.messages import Message
from pumpcheck.reading import files
from pumpcheck.reading.keys import Choice, Day, Flag, Whole, Words, stated_mark
from pumpcheck.reading.problems import Unreadable, refusal
from pumpcheck.reading.sections import Section, settled, validate
from pumpcheck.reading.tree import Tree, parse
from pumpcheck.spec.waivers import Waiver
from pumpcheck.units import quantities
from pumpcheck.version import FORMAT

MAX_BYTES = 8_000_000  # it keeps every spec that was submitted
STATES = ("new", "open", "resolved", "waived", "withdrawn")

Line = Annotated[str | None, Words()]


class Remark(Section):
    text: Annotated[str, Words()]
    rule: Line = None  # it then follows that rule's observation
    station: Line = None
    resolved: Annotated[bool, Flag()] = False


class Grant(Waiver):
    station: Line = None  # its name; every station unless given


class Recorded(Section):
    """An observation, as a letter last had it."""

    number: Annotated[int, Whole(least=1)]
    topic: Annotated[str, Words()]
    station: Line = None
    state: Annotated[str, Choice(" ".join(STATES))]
    heading: Annotated[str, Words()]


class Submitted(Section):
    file: Annotated[str, Words()]
    spec: Annotated[str, Words(longest=files.MAX_BYTES)]


class Round(Section):
    date: Annotated[datetime.date, Day()]
    digest: Annotated[str, Words()]
    observations: tuple[Recorded, ...] = ()
    specs: tuple[Submitted, ...] = ()


class Review(Section):
    pumpcheck_review: Annotated[int, Whole(least=1)]
    rules: Annotated[tuple[str, ...], Words(many=True)]
    agency: Line = None
    reviewer: Line = None
    addressee: Line = None
    reference: Line = None
    place: Line = None
    reply_by: Annotated[datetime.date | None, Day()] = None
    lang: Annotated[str | None, Choice("en es")] = None
    decimal_mark: Annotated[str | None, Choice("point comma")] = None
    logo: Line = None
    templates: Line = None
    remarks: tuple[Remark, ...] = ()
    waivers: tuple[Grant, ...] = ()
    closed: Annotated[tuple[int, ...], Whole(least=1, many=True)] = ()  # observations that the reviewer accepts as met
    rounds: tuple[Round, ...] = ()

    @cached_property
    def stations(self) -> list[str]:
        """The names of those that its letters have been about."""
        return list(dict.fromkeys(_name_in(each.spec) for old in self.rounds for each in old.specs))


class ReviewFile(NamedTuple):
    review: Review
    tree: Tree
    text: str
    path: str

    def beside(self, name: str | None) -> str | None:
        """A path that the review gives, from its own folder."""
        return name and os.path.join(os.path.dirname(self.path), name)

    def grants_for(self, station: str) -> tuple[Waiver, ...]:
        return tuple(each for each in self.review.waivers if each.station in (None, station))

    def cautions_for(self, station: str) -> tuple[Message, ...]:
        """A review that has so far been about other stations may have been opened by mistake."""
        names = self.review.stations
        return (Message("review.of_others", names=names),) if names and station not in names else ()


def _name_in(spec: str) -> str:
    with suppress(Unreadable):
        return str(parse(spec).typed(("name",)))
    return ""


def is_review(text: str) -> bool:
    return any(line.lstrip("{ ").startswith("pumpcheck_review") for line in text.splitlines())


def from_text(text: str, path: str) -> ReviewFile:
    try:
        if not is_review(text):
            raise refusal("review.not_a_review")
        tree = settled(Review, parse(text))
        if (version := str(tree.typed(("pumpcheck_review",)))[:9]).isdecimal() and int(version) > FORMAT:
            raise Unreadable(tree.problem((), Message("read.newer_format", version=version, known=FORMAT)))
        mark = quantities.decimal_mark(stated_mark(tree.typed(("decimal_mark",))), None)
        review = validate(Review, tree, mark)
        if not review.rules:
            raise Unreadable(tree.problem(("rules",), Message("value.required", key="rules")))
        return ReviewFile(review, tree, text, path)
    except Unreadable as error:
        raise error.within(path) from None


def read(path: str) -> ReviewFile:
    try:
        return from_text(files.decode(files.read_bytes(path, MAX_BYTES), MAX_BYTES), path)
    except Unreadable as error:
        raise error.within(path) from None
