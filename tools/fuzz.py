"""Fuzzes the parsers that we wrote. It needs atheris, which the `dev` extra leaves out as it has few wheels.

    python tools/fuzz.py tree|spec|quantities|pipes|expressions|swmm CORPUS_FOLDER [-max_total_time=300]

Each target must return, or refuse its input in words.
"""

import importlib
import math
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent


def tree(data: bytes) -> None:
    from pumpcheck.reading import files, problems
    from pumpcheck.reading.tree import parse

    files.is_spec("a.yaml", data)
    with suppress(problems.Unreadable):
        parsed = parse(files.decode(data))
        assert all(parsed.span(path).line >= 1 for path in parsed.marks)


def spec(data: bytes) -> None:
    from pumpcheck.checking import Checker
    from pumpcheck.packs import loading
    from pumpcheck.reports.formats import Style, json

    checker = Checker(offered={name: loading.builtin(name) for name in loading.builtin_names()})
    assert json.render(checker.content(data, "a.yaml"), Style(checker.voice))


def quantities(data: bytes) -> None:
    from pumpcheck.language.messages import Invalid
    from pumpcheck.units import kinds
    from pumpcheck.units.quantities import parse

    for kind, mark in ((None, "unstated"), (kinds.HEAD, "comma"), (kinds.FLOW, "point"), (kinds.RATIO, "commas_seen")):
        with suppress(Invalid):
            assert math.isfinite(parse(data.decode("utf-8", "replace"), kind, mark).value)


def pipes(data: bytes) -> None:
    from pumpcheck.language.messages import Invalid
    from pumpcheck.spec.pipe_description import read_pipe

    with suppress(Invalid):
        named = read_pipe(data.decode("utf-8", "replace")[:200])
        assert all(figure is None or 0 < figure < 10 for figure in (named.bore, named.wall))


def expressions(data: bytes) -> None:
    import pumpcheck
    from pumpcheck.language.messages import Invalid
    from pumpcheck.language.voice import Voice
    from pumpcheck.packs import expressions, logic
    from pumpcheck.reports import sentences
    from pumpcheck.units import kinds

    if not _CASE:
        _CASE.append(pumpcheck.check(ROOT / "specs/p2/second-stage.pump.yaml").case)
    words = expressions.Vocabulary("pump", {"big": expressions.constant(0.05, kinds.FLOW)}, {}, {})
    try:
        run = expressions.compile_condition(data.decode("utf-8", "replace"), words)
    except Invalid as error:
        assert Voice().say(error.what)
        return
    context = logic.Context(_CASE[0].sheet.members("pump")[0], {})
    run(context)
    assert all(sentences.figures(each, Voice()).value for each in context.evidence)


def swmm(data: bytes) -> None:
    from pumpcheck.checking import Checker
    from pumpcheck.importers import swmm
    from pumpcheck.reading import files, problems

    with suppress(problems.Unreadable):
        for station in swmm.stations(files.decode(data), "m.inp", Checker()):
            if isinstance(station, swmm.Station):
                assert not Checker().content(station.text.encode(), station.file).problems


_CASE: list[Any] = []
TARGETS: dict[str, Callable[[bytes], None]] = {
    each.__name__: each for each in (tree, spec, quantities, pipes, expressions, swmm)
}

if __name__ == "__main__":
    atheris = importlib.import_module("atheris")
    with atheris.instrument_imports(include=["pumpcheck"]):
        TARGETS[sys.argv[1]](b"")
    atheris.Setup([sys.argv[0], *sys.argv[2:]], TARGETS[sys.argv[1]])
    atheris.Fuzz()
