"""`pumpcheck convert`"""

import os
from typing import Annotated

from typer import Argument, Option

from pumpcheck.cli import config, options, output
from pumpcheck.design import drafts, workbooks
from pumpcheck.packs import loading
from pumpcheck.reading import files
from pumpcheck.reading.problems import Unreadable, refusal
from pumpcheck.spec import writing


def run(
    spec: Annotated[str, Argument(metavar="SPEC")],
    to: Annotated[str, Option("--output", "-o", metavar="FILE")],
    lang: options.Lang = None,
    units: options.Units = None,
) -> int:
    defaults = config.find()
    voice = options.voice(defaults, lang, units)
    if not (files.is_yaml(to) or to.lower().endswith(".xlsx")):
        raise refusal("cli.convert_suffix", path=to)
    result = options.checker(defaults, voice, None).file(spec)
    if result.case is None:
        raise Unreadable(*result.problems).within(spec)
    data = dict(result.written)
    if data.get("rules"):  # a pack's path is from the spec's own folder
        data["rules"] = drafts.pack_names([loading.locate(name, os.path.dirname(spec)) for name in data["rules"]], to)
    output.create(
        to, writing.document(data, {}, []) if files.is_yaml(to) else workbooks.written(data, voice, result.case.rules)
    )
    print(voice.t("cli.wrote", path=to))
    return 0
