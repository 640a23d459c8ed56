"""Processes that do the page's work, so that one slow or greedy request holds up nobody else."""

import asyncio
import multiprocessing
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any, NamedTuple

from pumpcheck.reading.problems import Unreadable, refusal, unexpected


class Limits(NamedTuple):
    seconds: float
    megabytes: int


def _serve(connection: Connection, make: Callable[[], object], megabytes: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the server answers Ctrl-C
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):  # a lower limit is in force already
            resource.setrlimit(resource.RLIMIT_DATA, (megabytes * 2**20,) * 2)
    service = make()
    with suppress(EOFError, OSError):  # the server has gone
        while True:
            name, request = connection.recv()
            try:
                connection.send((getattr(service, name)(request), ()))
            except MemoryError:
                return
            except Exception as error:
                connection.send((None, (error if isinstance(error, Unreadable) else unexpected(error)).problems))


class _Worker:
    def __init__(self, make: Callable[[], object], limits: Limits) -> None:
        context = multiprocessing.get_context("spawn")
        self.connection, theirs = context.Pipe()
        self.process = context.Process(target=_serve, args=(theirs, make, limits.megabytes), daemon=True)
        self.process.start()
        theirs.close()

    def call(self, name: str, request: object, seconds: float) -> Any:
        self.connection.send((name, request))
        if not self.connection.poll(seconds):
            raise TimeoutError
        return self.connection.recv()

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.connection.close()


class Pool:
    """Each worker makes its own service. One that passes a limit is replaced."""

    def __init__(self, make: Callable[[], object], size: int, limits: Limits) -> None:
        self.make, self.limits = make, limits
        self.idle: asyncio.Queue[_Worker] = asyncio.Queue()
        for _ in range(size):
            self.idle.put_nowait(_Worker(make, limits))

    async def call(self, name: str, request: object) -> Any:
        worker = await self.idle.get()
        try:
            answer, problems = await asyncio.to_thread(worker.call, name, request, self.limits.seconds)
        except BaseException as error:  # also when cancelled: its answer must never reach the next request
            worker.stop()
            worker = _Worker(self.make, self.limits)
            if not isinstance(error, Exception):
                raise
            if isinstance(error, TimeoutError):
                raise refusal("web.too_slow", seconds=self.limits.seconds) from None
            raise refusal("web.too_heavy", megabytes=self.limits.megabytes) from None
        finally:
            self.idle.put_nowait(worker)
        if problems:
            raise Unreadable(*problems)
        return answer
