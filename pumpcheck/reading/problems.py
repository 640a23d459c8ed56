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


def unexpected(error: Exception) -> Unreadable:
    """A fault of our own, told without a traceback unless PUMPCHECK_DEBUG asks for one."""
    if os.environ.get("PUMPCHECK_DEBUG"):
        raise error
    return refusal("cli.unexpected", error=clip(repr(error), 200))
