"""The formats of `pumpcheck check`. Each module of this package is one, under its own name."""

import importlib
import os
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple, Protocol, cast

from pumpcheck.engine.results import Result
from pumpcheck.language.voice import Voice


class Style(NamedTuple):
    voice: Voice
    colour: bool = False
    passes: bool = False  # list the rules that pass
    allow_incomplete: bool = False


class Format(Protocol):
    """Specs are rendered one at a time, perhaps in other processes, so that a batch of any size streams."""

    FOR_PEOPLE: bool  # it follows the terminal's encoding; the others are always UTF-8

    def render(self, result: Result, style: Style) -> Any: ...

    def assemble(self, pieces: Iterable[Any], verdicts: Mapping[str, int], style: Style) -> Iterator[str]:
        """The whole output. `verdicts` counts the specs, and is complete once the pieces have run out."""


def names() -> list[str]:
    return sorted(file[:-3] for file in os.listdir(__path__[0]) if file.endswith(".py") and file[0] != "_")


def load(name: str) -> Format:
    return cast(Format, importlib.import_module(f"{__name__}.{name}"))
