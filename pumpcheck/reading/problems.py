"""What is wrong with a file, and where."""

import os
from typing import NamedTuple

from pumpcheck.language.messages import Message, clip

KeyPath = tuple[str | int, ...]


class Span(NamedTuple):
    """A stretch of one line. Lines and columns count from 1, and `end` is the column just past it."""

    line: int = 1
    column: int = 1
    end: int = 2


class Problem(NamedTuple):
    what: Message
    span: Span = Span()
    source: str = ""
    file: str | None = None  # set when the fault lies in another file than the spec, such as a pack
    path: KeyPath = ()


class Unreadable(Exception):
    """A spec, a pack or an option cannot be used."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def within(self, file: str) -> "Unreadable":
        return Unreadable(*(problem._replace(file=problem.file or file) for problem in self.problems))


def refusal(key: str, /, **values: object) -> Unreadable:
    """A problem with a whole file or an option, which has no line of its own."""
    return Unreadable(Problem(Message(key, **values)))


def own_fault(error: Exception) -> str:
    """A fault of our own in one line, unless PUMPCHECK_DEBUG asks for its traceback."""
    if os.environ.get("PUMPCHECK_DEBUG"):
        raise error
    return clip(repr(error), 200)


def unexpected(error: Exception) -> Unreadable:
    """A fault of our own that leaves no result."""
    return refusal("cli.unexpected", error=own_fault(error))
