"""How a command ends when it is stopped, or when its output has nowhere to go."""

import contextlib
import os
import signal
import sys
import time
from collections.abc import Iterator
from typing import TextIO

_GRACE = 2.0  # seconds in which a stopped command tidies up, whatever further signals come
_STOPPING = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]


class Stopped(KeyboardInterrupt):
    def __init__(self, number: int) -> None:
        self.code = 128 + number


def on_signals() -> None:
    """Ctrl-C, SIGTERM and a hang-up unwind the command, once, so that workers end and no draft file stays."""
    first: list[float] = []

    def stop(number: int, _: object) -> None:
        if not first:
            first.append(time.monotonic())
            raise Stopped(number)
        if time.monotonic() - first[0] > _GRACE:
            os._exit(128 + number)

    for number in _STOPPING:
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, stop)


def _hold(held: bool) -> None:
    if hasattr(signal, "pthread_sigmask"):
        signal.pthread_sigmask(signal.SIG_BLOCK if held else signal.SIG_UNBLOCK, _STOPPING)


@contextlib.contextmanager
def undisturbed() -> Iterator[None]:
    """Signals wait for the end of the block. Python drops an exception that is raised while it forks."""
    _hold(True)
    try:
        yield
    finally:
        _hold(False)


def leave_signals_to_parent() -> None:
    """In a worker. The terminal signals every process, and the parent answers for all."""
    for number in _STOPPING:
        signal.signal(number, signal.SIG_DFL if number == signal.SIGTERM else signal.SIG_IGN)
    _hold(False)


def stand_in_for_closed_streams() -> None:
    """Writing to a closed standard output then fails as writing to a full one does."""
    sys.stdout = sys.stdout or os.fdopen(os.open(os.devnull, os.O_RDONLY), "w")
    sys.stderr = sys.stderr or os.fdopen(os.open(os.devnull, os.O_WRONLY), "w")


def flushed(stream: TextIO) -> OSError | None:
    """What a stream cannot take is dropped, or Python's own last flush would complain."""
    try:
        stream.flush()
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        return error
    return None
