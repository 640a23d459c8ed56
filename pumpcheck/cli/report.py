"""`pumpcheck report`"""

import gc
import os
from typing import Annotated

from typer import Option

from pumpcheck.checking import no_spec, sources
from pumpcheck.cli import batch, console, options, output
from pumpcheck.engine.results import exit_code
from pumpcheck.language.messages import printable
from pumpcheck.reading import files
from pumpcheck.reading.problems import refusal
from pumpcheck.reports import document, pdf_parts, writers


def run(
    paths: options.Paths,
    to: Annotated[str, Option("--output", "-o", metavar="FILE")],
    rules: options.Rules = None,
    lang: options.Lang = None,
    units: options.Units = None,
    paper: options.Paper = None,
    agency: Annotated[str | None, Option("--agency", metavar="NAME")] = None,
    logo: options.Logo = None,
    templates: options.Templates = None,
    fail_on: options.FailOn = None,
    allow_incomplete: options.AllowIncomplete = False,
    no_waivers: options.NoWaivers = False,
    config_file: options.ConfigFile = None,
    no_config: options.NoConfig = False,
    review_path: options.ReviewPath = None,
) -> int:
    gc.enable()
    defaults, review = options.defaults(config_file, no_config, review_path)
    voice = options.voice(defaults, lang, units)
    writer = writers.WRITERS.get(os.path.splitext(to)[1][1:].lower())
    if writer is None:
        raise refusal("cli.report_suffix", path=to)
    checker = options.checker(defaults, voice, rules, fail_on, no_waivers, review)
    checker.suggest = True
    house = document.house(
        agency or defaults.agency,
        logo or defaults.logo,
        options.setting("paper", paper, defaults),
        templates or defaults.templates,
    )
    found = sources(paths)
    output.guard(to, (source.path for source in found))
    if writer is writers.pdf:
        pdf_parts.require_room(sum(source.named or files.is_named_as_spec(source.path) for source in found))
    checked = console.with_progress((batch.check(checker, source) for source in found), len(found))
    results = [phase for result in filter(None, checked) for phase in result.each_phase] or [no_spec(paths, voice)]
    output.replace(to, [writer(document.build(results, house, waivers=not no_waivers), house.templates)])
    for result in results:
        console.complain([p._replace(file=p.file or result.path) for p in result.problems], voice)
        print(
            f"{printable(result.path)}{printable(f' ({result.phase})' if result.phase else '')}: {result.verdict_text}"
        )
    for remark in (*checker.remarks, *writers.in_use(house.templates)):
        print(voice.say(remark))
    print(voice.t("cli.wrote", path=to))
    return exit_code((result.verdict for result in results), allow_incomplete=allow_incomplete)
