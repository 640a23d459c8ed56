"""Checks many specs on every core, and hands their results back in order."""

import gc
import os
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import Any

from pumpcheck.checking import Checker, Source
from pumpcheck.cli import ending
from pumpcheck.engine.results import Result
from pumpcheck.reading import files
from pumpcheck.reading.problems import refusal, unexpected

STANDARD_INPUT = "-"
_FEW, _CHUNK = 40, 16
_TOGETHER = 8  # quicker than 4 or 16, on the benchmark's stations

Render = Callable[[Result], Any]
Rendered = list[tuple[str, Any]]  # the verdict and the rendering of each phase; empty for a file that is no spec

_job: tuple[Checker, Render]  # of a worker process


def check(checker: Checker, source: Source) -> Result | None:
    if source.path == STANDARD_INPUT:
        return checker.content(sys.stdin.buffer.read(files.MAX_BYTES + 1) if sys.stdin else b"", "<stdin>")
    return checker.source(source)


def _finished(result: Result, render: Render) -> tuple[str, Any]:
    rendering = result.shown_verdict, render(result)
    if result.case:
        result.case.sheet.close()
    return rendering


def _rendering(result: Result | None, render: Render) -> Rendered:
    return [_finished(each, render) for each in result.each_phase] if result else []


def _one(checker: Checker, render: Render, source: Source) -> Rendered:
    try:
        return _rendering(check(checker, source), render)
    except Exception as error:  # a fault of ours must neither pass a spec nor stop the others
        return _rendering(Result(source.path, problems=unexpected(error).problems, voice=checker.voice), render)


def _several(checker: Checker, render: Render, sources: Sequence[Source]) -> list[Rendered]:
    if all(source.path != STANDARD_INPUT for source in sources):
        with suppress(Exception):  # one by one, the fault shows whose it is
            return [_rendering(result, render) for result in checker.together(sources)]
    return [_one(checker, render, source) for source in sources]


def _each(checker: Checker, render: Render, sources: Sequence[Source]) -> Iterator[Rendered]:
    for start in range(0, len(sources), _TOGETHER):
        yield from _several(checker, render, sources[start : start + _TOGETHER])


def _start_worker(checker: Checker, render: Render) -> None:
    global _job
    _job = checker, render
    ending.leave_signals_to_parent()
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A worker whose parent is killed would otherwise wait for work for ever."""
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _chunk(sources: Sequence[Source]) -> list[Rendered]:
    return list(_each(*_job, sources))


def rendered(checker: Checker, render: Render, sources: Sequence[Source]) -> Iterator[Rendered]:
    """One item for each source."""
    yield from (_one(checker, render, source) for source in sources[:1])  # loads the packs, for workers to inherit
    if len(sources) > 1:
        gc.freeze()
        gc.set_threshold(20_000, 20, 20)
        gc.enable()
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if cores > 1 and len(sources) > _FEW and Source(STANDARD_INPUT) not in sources:
        yield from _in_parallel(checker, render, sources[1:], min(cores, len(sources) // _CHUNK, 60))
    else:
        yield from _each(checker, render, sources[1:])


def _in_parallel(checker: Checker, render: Render, sources: Sequence[Source], workers: int) -> Iterator[Rendered]:
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor

    sys.stdout.flush()  # a forked worker would otherwise print what is waiting a second time
    try:
        pool = ProcessPoolExecutor(workers, initializer=_start_worker, initargs=(checker, render))
    except (OSError, NotImplementedError):  # a sandbox with no semaphores
        yield from _each(checker, render, sources)
        return
    waiting: deque[Future[list[Rendered]]] = deque()
    done = 0
    try:
        for start in range(0, len(sources), _CHUNK):
            with ending.undisturbed():  # the workers start here
                waiting.append(pool.submit(_chunk, sources[start : start + _CHUNK]))
            ahead = 3 * workers if start + _CHUNK < len(sources) else 0  # memory stays flat, however slow the reader
            while len(waiting) > ahead:
                yield from waiting.popleft().result()
                done += _CHUNK
    except BrokenExecutor:
        yield from (_unchecked(checker, render, source) for source in sources[done:])
    finally:
        pool.shutdown(cancel_futures=True)


def _unchecked(checker: Checker, render: Render, source: Source) -> Rendered:
    result = Result(source.path, problems=refusal("cli.worker_died").problems, voice=checker.voice)
    return _rendering(result, render)
