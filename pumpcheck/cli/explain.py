"""`pumpcheck explain`"""

import re
from typing import Annotated

from typer import Argument

from pumpcheck.cli import config, console, options
from pumpcheck.language.messages import clip
from pumpcheck.packs import loading
from pumpcheck.packs.rules import Ruleset
from pumpcheck.reading.keys import hint
from pumpcheck.reading.problems import refusal
from pumpcheck.reports import reference
from pumpcheck.sheet.registry import facts, names
from pumpcheck.spec.paths import SCOPES


def run(
    name: Annotated[str, Argument(metavar="RULE|FACT")],
    rules: options.Rules = None,
    lang: options.Lang = None,
    units: options.Units = None,
) -> int:
    defaults = config.find()
    voice = options.voice(defaults, lang, units)
    if name == "facts":
        listed = [(key, facts()[key].label) for key in sorted(facts())]
        console.show("explain", voice, name=name, title=voice.t("terminal.all_facts"), fields=listed)
        return 0
    chosen = [loading.load(loading.locate(each)) for each in (*loading.builtin_names(), *(rules or defaults.rules))]
    known = Ruleset.of(chosen)
    matching = [rule for rule in known.rules if name in (rule.id, rule.entry.id)]
    for index, rule in enumerate(matching):
        print(end="\n" if index else "")
        console.show("explain", voice, name=rule.id, title=rule.entry.title, fields=reference.of_rule(rule, voice))
    if matching:
        return 0
    if asked := known.declarations.get(name.removeprefix("declared.")):
        fields = [(voice.t("terminal.answer"), reference.answers(asked[0].reader, voice))]
        console.show("explain", voice, name=f"declared.{asked[0].id}", title=asked[0].ask, fields=fields)
        return 0
    general = _general(name)
    if general not in names():
        close = hint(name, {each.replace("-", "_"): each for each in (*names(), *(rule.id for rule in known.rules))})
        raise refusal("cli.nothing_to_explain", name=clip(name), hint=close)
    fields = reference.of_name(names()[general], known.rules, voice)
    console.show("explain", voice, name=name, title=names()[general].label, fields=fields)
    return 0


def _general(name: str) -> str:
    """The name that rules use for one pump's or one segment's value: `pumps.B.axis` is `pump.axis`."""
    for scope, path in SCOPES.items():
        if found := re.fullmatch(rf"{re.escape('.'.join(path))}(?:\[\w*\]|\.[^.]+)\.(.+)", name):
            return f"{scope}.{found[1]}"
    return name
