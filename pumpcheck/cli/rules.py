"""`pumpcheck rules`"""

from typing import Annotated

from typer import Argument

from pumpcheck.cli import config, console, options
from pumpcheck.packs import loading
from pumpcheck.packs.rules import Ruleset
from pumpcheck.reports import checklist, reference


def run(pack: Annotated[str | None, Argument(metavar="PACK")] = None, lang: options.Lang = None) -> int:
    voice = options.voice(config.find(), lang)
    if pack is None:
        packs = map(loading.builtin, loading.builtin_names())
        console.show("packs", voice, packs=[(each, reference.of_pack(each, voice)) for each in packs])
        return 0
    loaded = loading.load(loading.locate(pack))
    whole = Ruleset.of([loaded])
    console.show(
        "pack",
        voice,
        pack=loaded,
        about=[*reference.of_pack(loaded, voice), *filter(None, [voice.say(loaded.head.basis)])],
        rules=sorted(whole.rules, key=lambda rule: (rule.pack, checklist.clause_order(rule))),
        questions=[(asked, reference.answers(asked.reader, voice)) for asked, *_ in whole.declarations.values()],
        not_covered=[clause for each in whole.packs for clause in each.head.not_covered],
    )
    return 0
