"""`pumpcheck import`"""

import gc
import os
from typing import Annotated

from typer import Argument, Option

from pumpcheck.checking import Checker
from pumpcheck.cli import config, console, options, output
from pumpcheck.importers import swmm
from pumpcheck.importers.swmm.model import MAX_BYTES, decoded
from pumpcheck.language.voice import Voice
from pumpcheck.reading import files
from pumpcheck.reading.problems import Problem, Unreadable


def run(
    model: Annotated[str, Argument(metavar="MODEL.inp")],
    to: Annotated[str, Option("--output", "-o", metavar="DIR")],
    lang: options.Lang = None,
) -> int:
    gc.enable()
    voice = options.voice(config.find(), lang)
    try:
        text = decoded(files.read_bytes(model, MAX_BYTES))
        found = list(swmm.stations(text, os.path.basename(model), Checker(voice)))
    except Unreadable as error:
        raise error.within(model) from None
    problems = [each._replace(file=model) for each in found if isinstance(each, Problem)]
    for station in (each for each in found if isinstance(each, swmm.Station)):
        try:
            _write(station, to, voice)
        except Unreadable as error:
            problems += error.problems
    if len(problems) < len(found):
        print(voice.t("swmm.never_said"), voice.t("swmm.next", folder=to), sep="\n")
    if problems:
        console.complain(problems, voice)
    return 2 if problems else 0


def _write(station: swmm.Station, folder: str, voice: Voice) -> None:
    try:
        os.makedirs(folder, exist_ok=True)
    except OSError as error:
        raise output.cannot_write(folder, error) from None
    path = os.path.join(folder, station.file)
    output.create(path, station.text)
    print(voice.t("cli.wrote", path=path), *(f"  - {note}" for note in station.notes), sep="\n")
