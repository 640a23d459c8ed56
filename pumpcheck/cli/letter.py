"""`pumpcheck letter`"""

import gc
import os
from typing import Annotated

from typer import Option

from pumpcheck import clock
from pumpcheck.checking import no_spec, sources
from pumpcheck.cli import batch, options, output
from pumpcheck.design import letters, rounds
from pumpcheck.engine.results import exit_code
from pumpcheck.language.messages import printable
from pumpcheck.reading.problems import Unreadable, refusal
from pumpcheck.reports import document, writers


def run(
    paths: options.Paths,
    review_path: Annotated[str, Option("--review", metavar="FILE")],
    to: Annotated[str, Option("--output", "-o", metavar="FILE")],
    lang: options.Lang = None,
    units: options.Units = None,
    paper: options.Paper = None,
    logo: options.Logo = None,
    templates: options.Templates = None,
    config_file: options.ConfigFile = None,
    no_config: options.NoConfig = False,
) -> int:
    gc.enable()
    defaults, review = options.defaults(config_file, no_config, review_path)
    assert review
    voice = options.voice(defaults, lang, units)
    writer = writers.LETTER_WRITERS.get(os.path.splitext(to)[1][1:].lower())
    if writer is None:
        raise refusal("cli.letter_suffix", path=to)
    checker = options.checker(defaults, voice, None, review=review)
    checker.suggest = True
    paper = options.setting("paper", paper, defaults)
    house = document.house(defaults.agency, logo or defaults.logo, paper, templates or defaults.templates)
    found = sources(paths)
    stationery = [os.path.join(house.templates, "letter.docx")] if house.templates else []
    output.guard(to, [*(source.path for source in found), *stationery])
    results = list(filter(None, (batch.check(checker, source) for source in found))) or [no_spec(paths, voice)]
    if problems := [each._replace(file=each.file or result.path) for result in results for each in result.problems]:
        raise Unreadable(*problems)
    this_round = rounds.of(results, checker, clock.report_date())
    recorded = rounds.recorded(review, this_round)
    output.require_writable(review.path)
    output.replace(to, [writer(letters.build(this_round, review.review, house), house.templates)])
    if recorded != review.text:
        output.replace(review.path, [recorded.encode()])
    for result in results:
        print(f"{printable(result.path)}: {result.verdict_text}")
    for remark in (*checker.remarks, *writers.in_use(house.templates)):
        print(voice.say(remark))
    print(voice.t("cli.wrote", path=to), voice.t("cli.round_recorded", round=this_round.number, path=review.path))
    return exit_code(["incomplete"] if this_round.is_unjustified else (result.verdict for result in results))
