"""`pumpcheck test-rules`"""

import gc
from typing import Annotated

from typer import Argument

from pumpcheck.cli import config, console, options
from pumpcheck.design import rule_tests
from pumpcheck.packs import examples, loading


def run(pack: Annotated[list[str], Argument(metavar="PACK...")], lang: options.Lang = None) -> int:
    gc.enable()
    voice = options.voice(config.find(), lang)
    code = 0
    for loaded in [loading.load(loading.locate(name)) for name in pack]:
        every = list(examples.examples(loaded))
        wrong = [problem for example in every if (problem := rule_tests.run(loaded, example, voice))]
        if wrong:
            console.show("problems", voice, problems=wrong)
        tested = {example.rule for example in every}
        if untested := [rule.id for rule in loaded.rules if rule not in tested]:
            print(voice.t("cli.untested", rules=untested))
        print(voice.t("cli.examples", pack=loaded.name, count=len(every), wrong=len(wrong)))
        code = max(code, int(bool(wrong)))
    return code
