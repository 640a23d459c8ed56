"""The terminal: its encoding, its colours and a progress bar."""

import codecs
import io
import os
import sys
import time
import unicodedata
from collections.abc import Generator, Iterable, Sequence
from typing import TextIO, TypeVar

from pumpcheck.language.voice import Voice
from pumpcheck.reading.problems import Problem

T = TypeVar("T")

_SPELT = {"≥": ">=", "≤": "<=", "≠": "!=", "×": "x", "−": "-", "–": "-", "›": ">", "√": "sqrt", "°": "deg", "…": "..."}
_SPELT |= {"π": "pi", "ρ": "rho", "η": "eta", "φ": "phi", "ν": "nu", "Σ": "sum", "Δ": "d", "∫": "int", "§": ""}
_SPELT |= {"¿": "", "⌈": "ceil(", "⌉": ")"} | dict.fromkeys("“”«»", '"')


def _nearest_ascii(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    plain = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return _SPELT.get(character, plain or character.encode("unicode_escape").decode()), error.start + 1


def prepare() -> None:
    """On a console that lacks a character, print the nearest that it has."""
    codecs.register_error("nearest_ascii", _nearest_ascii)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="nearest_ascii")


def colourful(stream: TextIO) -> bool:
    understood = sys.platform != "win32" or "WT_SESSION" in os.environ or "TERM" in os.environ
    return stream.isatty() and understood and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def show(template: str, voice: Voice, /, **values: object) -> None:
    from pumpcheck.reports import terminal

    sys.stdout.write(terminal.render(template, voice, colourful(sys.stdout), **values))


def complain(problems: Sequence[Problem], voice: Voice) -> None:
    from pumpcheck.reports import terminal

    sys.stderr.write(terminal.render("problems", voice, colourful(sys.stderr), problems=problems))


def with_progress(items: Iterable[T], total: int) -> Generator[T, None, None]:
    """The items, with a bar on a terminal. The bar is wiped whenever the caller may print."""
    if total < 50 or not sys.stderr.isatty():
        yield from items
        return
    shared, drawn, wipe = sys.stdout.isatty(), 0.0, f"\r{' ' * 50}\r"
    try:
        for done, item in enumerate(items, 1):
            if shared:
                print(end=wipe, file=sys.stderr, flush=True)
            yield item
            if shared or time.monotonic() - drawn > 0.1:
                drawn = time.monotonic()
                sys.stdout.flush()
                print(end=f"\r[{'#' * (30 * done // total):30}] {done}/{total}", file=sys.stderr, flush=True)
    finally:
        print(end=wipe, file=sys.stderr, flush=True)
