"""The command line. A command is a module with a function `run`, imported only when it is called."""

import gc
import importlib
import os
import sys
from collections.abc import Sequence

from pumpcheck.version import VERSION

COMMANDS = {
    "check": "check",
    "report": "report",
    "letter": "letter",
    "serve": "serve",
    "init": "init",
    "convert": "convert",
    "size": "size",
    "import": "import_model",
    "diff": "diff",
    "rules": "rules",
    "explain": "explain",
    "test-rules": "test_rules",
    "schema": "schema",
}
UNREADABLE, INTERRUPTED, CLOSED_PIPE = 2, 130, 141


def main() -> None:
    gc.disable()  # starting up makes many objects and no garbage; commands that run for long turn it back on
    code = run(sys.argv[1:])
    gc.freeze()  # nothing is worth collecting on the way out
    sys.exit(code)


def run(arguments: Sequence[str]) -> int:
    """Run a command line, and return its exit code."""
    if list(arguments) in (["--version"], ["-V"]):
        print(f"pumpcheck {VERSION}")
        return 0
    try:
        return _dispatch(list(arguments))
    except KeyboardInterrupt:
        return INTERRUPTED


def _dispatch(arguments: list[str]) -> int:
    import typer

    from pumpcheck.cli import console, usage
    from pumpcheck.reading.problems import Unreadable, unexpected

    console.prepare()
    name, rest = usage.split(arguments)
    try:
        if name not in COMMANDS:
            return usage.overview(name, arguments, list(COMMANDS))
        app = typer.Typer(add_completion=False, rich_markup_mode=None, pretty_exceptions_enable=False)
        app.command(add_help_option=False)(importlib.import_module(f"{__name__}.{COMMANDS[name]}").run)
        code = usage.invoke(name, typer.main.get_command(app), rest)
        sys.stdout.flush()
        return code
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python's own last flush would complain
        return CLOSED_PIPE
    except Exception as error:
        problems = (error if isinstance(error, Unreadable) else unexpected(error)).problems
        console.complain(problems, usage.voice_of(arguments))
        return UNREADABLE
