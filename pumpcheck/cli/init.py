"""`pumpcheck init`"""

from typing import Annotated

from typer import Argument

from pumpcheck.cli import config, options, output
from pumpcheck.design import starters


def run(
    kind: Annotated[str, Argument(metavar="KIND")] = "sewage",
    to: options.Output = None,
    rules: options.Rules = None,
    lang: options.Lang = None,
    units: options.Units = None,
) -> int:
    defaults = config.find()
    voice = options.voice(defaults, lang, units)
    kind = options.one_of("KIND", kind.replace("_", "-"), list(starters.KINDS))
    path = to or "station.pump.yaml"
    checker = options.checker(defaults, voice, rules)
    if path == "-":
        output.emit([starters.starter(kind, checker, path)], None)
    else:
        output.create(
            path, (starters.workbook if path.lower().endswith(".xlsx") else starters.starter)(kind, checker, path)
        )
        print(voice.t("cli.wrote", path=path), voice.t("cli.next_check", path=path))
    return 0
