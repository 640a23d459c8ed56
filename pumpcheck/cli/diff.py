"""`pumpcheck diff`"""

import json
from typing import Annotated

from typer import Argument, Option

from pumpcheck.checking import Source
from pumpcheck.cli import batch, config, console, options, output
from pumpcheck.design.comparison import compare_phases
from pumpcheck.engine.results import exit_code
from pumpcheck.reading.problems import Unreadable


def run(
    old: Annotated[str, Argument(metavar="OLD")],
    new: Annotated[str, Argument(metavar="NEW")],
    rules: options.Rules = None,
    format_name: Annotated[str, Option("--format", "-f", metavar="text|json")] = "text",
    lang: options.Lang = None,
    units: options.Units = None,
    fail_on: options.FailOn = None,
    allow_incomplete: options.AllowIncomplete = False,
    no_waivers: options.NoWaivers = False,
) -> int:
    defaults = config.find()
    voice = options.voice(defaults, lang, units)
    as_json = options.one_of("--format", format_name, ("text", "json")) == "json"
    checker = options.checker(defaults, voice, rules, fail_on, no_waivers)
    before, after = filter(None, (batch.check(checker, Source(path)) for path in (old, new)))
    if problems := [p._replace(file=p.file or each.path) for each in (before, after) for p in each.problems]:
        raise Unreadable(*problems)
    comparisons = compare_phases(before, after)
    if as_json:
        by_phase = {each.new.phase: each.as_data() for each in comparisons}
        data = by_phase[after.phase] | ({"phases": list(by_phase.values())} if after.phases else {})
        output.emit([json.dumps(data, indent=1), "\n"], None)
    else:
        for comparison in comparisons:
            console.show("diff", voice, diff=comparison)
    return exit_code([after.verdict], allow_incomplete=allow_incomplete)
