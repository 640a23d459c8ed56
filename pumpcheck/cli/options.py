"""The options that several commands take. Their help is in the `help` catalogue."""

from collections.abc import Sequence
from typing import Annotated

from typer import Argument, Option

from pumpcheck import clock
from pumpcheck.checking import Checker
from pumpcheck.cli.config import CHOICES, Config
from pumpcheck.language.messages import clip
from pumpcheck.language.voice import Voice, locale_language
from pumpcheck.packs import loading
from pumpcheck.reading.keys import hint
from pumpcheck.reading.problems import refusal

Paths = Annotated[list[str], Argument(metavar="PATH...")]
Rules = Annotated[list[str] | None, Option("--rules", metavar="PACK")]
Output = Annotated[str | None, Option("--output", "-o", metavar="FILE")]
Lang = Annotated[str | None, Option("--lang", metavar="es|en")]
Units = Annotated[str | None, Option("--units", metavar="si|us")]
FailOn = Annotated[str | None, Option("--fail-on", metavar="SEVERITY")]
AllowIncomplete = Annotated[bool, Option("--allow-incomplete")]
NoWaivers = Annotated[bool, Option("--no-waivers")]


def one_of(name: str, typed: str, options: Sequence[str]) -> str:
    if typed.lower() not in options:
        raise refusal("cli.bad_choice", name=name, text=clip(typed), options=options, hint=hint(typed, options))
    return typed.lower()


def setting(key: str, flag: str | None, config: Config) -> str | None:
    """A flag beats the project's default."""
    chosen: str | None = getattr(config, key)
    return chosen if flag is None else one_of(f"--{key.replace('_', '-')}", flag, CHOICES[key])


def voice(config: Config, lang: str | None, units: str | None = None) -> Voice:
    return Voice(setting("lang", lang, config) or locale_language(), setting("units", units, config) or "si")


def checker(
    config: Config, voice: Voice, rules: list[str] | None, fail_on: str | None = None, no_waivers: bool = False
) -> Checker:
    """The packs of the whole run are loaded now, so that a mistake in one is told once and not for every spec."""
    clock.report_date()
    threshold = setting("fail_on", fail_on, config) or "error"
    built = Checker(voice, rules or (), config.rules, threshold, waivers=not no_waivers)
    built.ruleset(map(loading.locate, rules) if rules else config.rules)
    return built
