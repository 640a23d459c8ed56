"""Help and usage errors in the user's language. Typer parses; its own wording is English only."""

import sys
import textwrap
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import typer

from pumpcheck.cli import config
from pumpcheck.language.catalogues import catalogue
from pumpcheck.language.messages import LANGUAGES, clip
from pumpcheck.language.voice import Voice, locale_language
from pumpcheck.reading.keys import hint
from pumpcheck.reading.problems import Unreadable, refusal

_HELP = ("--help", "-h", "help")


def split(arguments: list[str]) -> tuple[str, list[str]]:
    """The command, and its arguments. `--lang` may also come before the command."""
    first = arguments[0] if arguments else ""
    skipped = 2 if first == "--lang" else 1 if first.startswith("--lang=") else 0
    name, *rest = arguments[skipped:] or [""]
    if name == "help" and rest and not rest[0].startswith("-"):
        name, *rest = *rest, "--help"
    return name, [*arguments[:skipped], *rest]


def voice_of(arguments: Sequence[str]) -> Voice:
    """The language of a command line that may not parse."""
    words = [part for argument in arguments for part in argument.split("=", 1)]
    asked = [value.lower() for flag, value in pairwise(words) if flag == "--lang"]
    if asked and asked[-1] in LANGUAGES:
        return Voice(asked[-1])
    if {"--review", "--no-config", "--config"} & set(words):
        return Voice(locale_language())
    try:
        return Voice(config.find().lang or locale_language())
    except Unreadable:
        return Voice(locale_language())


def _table(rows: list[tuple[str, str]]) -> str:
    width = max(len(name) for name, _ in rows) + 4
    return "\n".join(
        textwrap.fill(text, 100, initial_indent=f"  {name}".ljust(width), subsequent_indent=" " * width)
        for name, text in rows
    )


def overview(name: str, arguments: Sequence[str], commands: list[str]) -> int:
    if name and name not in _HELP:
        raise refusal("cli.unknown_command", name=clip(name), hint=hint(name, commands))
    voice = voice_of(arguments)
    listed = _table([(command, voice.t(f"help.{command}")) for command in commands])
    print(voice.t("help.usage", line=voice.t("help.any_command")), voice.t("help.pumpcheck"), listed, sep="\n\n")
    print(f"\n{voice.t('help.more')}")
    return 0 if name else 2


def _help(name: str, command: Any, voice: Voice) -> str:
    rows, line = [], f"{name} [{voice.t('help.options')}]"
    for parameter in command.params:
        key = f"{name}_{parameter.name}"
        said = voice.t(f"help.{key if key in catalogue('help') else 'option_' + parameter.name}")
        if parameter.param_type_name == "argument":
            line += f" {parameter.metavar}" if parameter.required else f" [{parameter.metavar}]"
            rows.append((parameter.metavar, said))
        else:
            rows.append((" ".join(filter(None, (", ".join(parameter.opts), parameter.metavar))), said))
    ending = [textwrap.fill(voice.t("help.exit_codes"), 100)] if name in ("check", "report", "letter", "diff") else []
    return "\n\n".join([voice.t("help.usage", line=line), voice.t(f"help.{name}"), _table(rows), *ending])


def invoke(name: str, command: Any, arguments: list[str]) -> int:
    options = arguments[: arguments.index("--")] if "--" in arguments else arguments
    if "--help" in options or "-h" in options:
        print(_help(name, command, voice_of(arguments)))
        return 0
    if sys.platform == "win32":  # its shells leave wildcards to the program
        import glob

        arguments = [each for word in arguments for each in (sorted(glob.glob(word)) if "*" in word else []) or [word]]
    try:
        with command.make_context(f"pumpcheck {name}", arguments) as context:
            return int(command.invoke(context))
    except typer.TyperException as error:
        raise _misuse(name, command, error) from None


def _misuse(name: str, command: Any, error: Any) -> Unreadable:
    flags = [flag for parameter in command.params for flag in parameter.opts if flag.startswith("--")]
    option = getattr(error, "option_name", None)
    parameter: Any = getattr(error, "param", None)
    if option and not any(option in each.opts for each in command.params):
        close = hint(option, {flag.replace("-", "_").replace("__", "_"): flag for flag in flags})
        return refusal("cli.unknown_option", name=clip(option), hint=close, command=name)
    if option or parameter:
        wanted = option or (parameter.metavar if parameter.param_type_name == "argument" else parameter.opts[0])
        return refusal("cli.needs_value", name=wanted, command=name)
    return refusal("cli.misuse", command=name)
