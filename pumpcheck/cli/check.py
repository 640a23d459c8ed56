"""`pumpcheck check`"""

import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from itertools import chain
from typing import Annotated, Any

from typer import Option

from pumpcheck.checking import no_spec, sources
from pumpcheck.cli import batch, config, console, options, output
from pumpcheck.engine.results import Result, exit_code
from pumpcheck.reading.problems import Unreadable
from pumpcheck.reports import formats


def run(
    paths: options.Paths,
    rules: options.Rules = None,
    format_name: Annotated[str, Option("--format", "-f", metavar="FORMAT")] = "text",
    to: options.Output = None,
    lang: options.Lang = None,
    units: options.Units = None,
    fail_on: options.FailOn = None,
    allow_incomplete: options.AllowIncomplete = False,
    no_waivers: options.NoWaivers = False,
    suggest: Annotated[bool, Option("--suggest")] = False,
    show_passes: Annotated[bool, Option("--show-passes")] = False,
    only_specs: Annotated[bool, Option("--only-specs")] = False,
    if_rules_changed: Annotated[bool, Option("--if-rules-changed")] = False,
    config_file: options.ConfigFile = None,
    no_config: options.NoConfig = False,
    review_path: options.ReviewPath = None,
) -> int:
    format_name = options.one_of("--format", format_name, formats.names())
    chosen, voice = formats.load(format_name), options.voice(config.Config(), lang, units)
    try:
        defaults, review = options.defaults(config_file, no_config, review_path)
        voice = options.voice(defaults, lang, units)
        checker = options.checker(defaults, voice, rules, fail_on, no_waivers, review)
    except Unreadable as error:
        if not chosen.FOR_PEOPLE:
            _refuse_all(error, paths, chosen, formats.Style(voice), to)
        raise
    if if_rules_changed:
        from pumpcheck.cli import hook

        found, only_specs = hook.specs_to_check(paths, voice), True
    else:
        found = sources(paths, only_specs=only_specs)
    checker.suggest = suggest or (format_name == "text" and len(found) == 1)
    if to:
        output.guard(to, (source.path for source in found))
    style = formats.Style(voice, not to and console.colourful(sys.stdout), show_passes, allow_incomplete)
    render = partial(chosen.render, style=style)
    verdicts: Counter[str] = Counter()

    def pieces() -> Iterator[Any]:
        for verdict, piece in chain.from_iterable(checked):
            verdicts[verdict] += 1
            yield piece
        if not verdicts and not only_specs:
            verdicts["invalid"] += 1
            yield render(no_spec(paths, voice))

    with closing(console.with_progress(batch.rendered(checker, render, found), len(found))) as checked:
        output.emit(chosen.assemble(pieces(), verdicts, style), to, for_people=chosen.FOR_PEOPLE)
    return exit_code(verdicts, allow_incomplete=allow_incomplete)


def _refuse_all(
    error: Unreadable, paths: list[str], chosen: formats.Format, style: formats.Style, to: str | None
) -> None:
    """A program that waits for a format gets it, even where the rules cannot be read."""
    if to:
        output.guard(to, paths)
    pieces = [chosen.render(Result(path, problems=error.problems, voice=style.voice), style) for path in paths or ["."]]
    output.emit(chosen.assemble(pieces, {"invalid": len(pieces)}, style), to)
