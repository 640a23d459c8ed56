"""The options that several commands take. Their help is in the `help` catalogue."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from pumpcheck import clock
from pumpcheck.checking import Checker
from pumpcheck.cli.config import CHOICES, Config, chosen
from pumpcheck.language.messages import Message, clip
from pumpcheck.language.voice import Voice, locale_language
from pumpcheck.packs import loading
from pumpcheck.reading.keys import hint
from pumpcheck.reading.problems import refusal

if TYPE_CHECKING:
    from pumpcheck.spec.review import ReviewFile

Paths = Annotated[list[str], Argument(metavar="PATH...")]
Rules = Annotated[list[str] | None, Option("--rules", metavar="PACK")]
Output = Annotated[str | None, Option("--output", "-o", metavar="FILE")]
Lang = Annotated[str | None, Option("--lang", metavar="es|en")]
Units = Annotated[str | None, Option("--units", metavar="si|us")]
FailOn = Annotated[str | None, Option("--fail-on", metavar="SEVERITY")]
AllowIncomplete = Annotated[bool, Option("--allow-incomplete")]
NoWaivers = Annotated[bool, Option("--no-waivers")]
ConfigFile = Annotated[str | None, Option("--config", metavar="FILE")]
NoConfig = Annotated[bool, Option("--no-config")]
ReviewPath = Annotated[str | None, Option("--review", metavar="FILE")]
Paper = Annotated[str | None, Option("--paper", metavar="letter|a4")]
Logo = Annotated[str | None, Option("--logo", metavar="FILE")]
Templates = Annotated[str | None, Option("--templates", metavar="DIR")]


def one_of(name: str, typed: str, options: Sequence[str]) -> str:
    if typed.lower() not in options:
        raise refusal("cli.bad_choice", name=name, text=clip(typed), options=options, hint=hint(typed, options))
    return typed.lower()


def setting(key: str, flag: str | None, config: Config) -> str | None:
    """A flag beats the project's default."""
    chosen: str | None = getattr(config, key)
    return chosen if flag is None else one_of(f"--{key.replace('_', '-')}", flag, CHOICES[key])


def defaults(path: str | None, no_config: bool, review_path: str | None = None) -> tuple[Config, "ReviewFile | None"]:
    """Under a review, no folder is searched for defaults, and the review's own style comes first."""
    if path and no_config:
        raise refusal("cli.not_together", first="--config", second="--no-config")
    config = chosen(path, search=not no_config and review_path is None)
    if review_path is None:
        return config, None
    from pumpcheck.spec import review

    file = review.read(review_path)
    own = file.review
    return config._replace(
        rules=(),
        lang=own.lang or config.lang,
        agency=own.agency or config.agency,
        logo=file.beside(own.logo) or config.logo,
        templates=file.beside(own.templates) or config.templates,
    ), file


def voice(config: Config, lang: str | None, units: str | None = None) -> Voice:
    return Voice(setting("lang", lang, config) or locale_language(), setting("units", units, config) or "si")


def checker(
    config: Config,
    voice: Voice,
    rules: list[str] | None,
    fail_on: str | None = None,
    no_waivers: bool = False,
    review: "ReviewFile | None" = None,
) -> Checker:
    """The packs of the whole run are loaded now, so that a mistake in one is told once and not for every spec."""
    clock.report_date()
    threshold = setting("fail_on", fail_on, config) or "error"
    remarks = (Message("cli.defaults_read", path=config.path),) if config.path else ()
    built = Checker(voice, rules or (), config.rules, threshold, waivers=not no_waivers, remarks=remarks)
    if review and rules:
        raise refusal("cli.not_together", first="--review", second="--rules")
    if review:
        return built.under(review)
    built.ruleset(map(loading.locate, rules) if rules else config.rules)
    return built
