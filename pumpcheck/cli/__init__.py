"""The command line. A command is a module with a function `run`, imported only when it is called."""

import contextlib
import errno
import gc
import importlib
import os
import sys
from collections.abc import Sequence

from pumpcheck.cli import ending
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
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # the search for them reads every installed package
    ending.on_signals()
    ending.stand_in_for_closed_streams()
    code = run(sys.argv[1:])
    if sys.argv[1:2] == ["check"]:
        # Its output is flushed and its workers have ended. Freeing every module would take a tenth of a check.
        os._exit(code)
    gc.freeze()  # nothing is worth collecting on the way out
    sys.exit(code)


def run(arguments: Sequence[str]) -> int:
    """Run a command line, and return its exit code."""
    try:
        code = _dispatch(list(arguments))
        sys.stdout.flush()
    except KeyboardInterrupt as stop:
        code = stop.code if isinstance(stop, ending.Stopped) else INTERRUPTED
    except BrokenPipeError:
        code = CLOSED_PIPE
    except Exception as error:
        _complain(error, list(arguments))
        code = UNREADABLE
    for stream in (sys.stdout, sys.stderr):
        ending.flushed(stream)
    return code


def _dispatch(arguments: list[str]) -> int:
    if arguments in (["--version"], ["-V"]):
        print(f"pumpcheck {VERSION}")
        return 0
    import typer

    from pumpcheck.cli import console, usage

    console.prepare()
    name, rest = usage.split(arguments)
    if name not in COMMANDS:
        return usage.overview(name, arguments, list(COMMANDS))
    app = typer.Typer(add_completion=False, rich_markup_mode=None, pretty_exceptions_enable=False)
    app.command(add_help_option=False)(importlib.import_module(f"{__name__}.{COMMANDS[name]}").run)
    return usage.invoke(name, typer.main.get_command(app), rest)


def _complain(error: Exception, arguments: list[str]) -> None:
    from pumpcheck.cli import console, output, usage
    from pumpcheck.reading.problems import Unreadable, unexpected

    if isinstance(error, OSError) and (ending.flushed(sys.stdout) or error.errno in (errno.ENOSPC, errno.EBADF)):
        error = output.cannot_write("-", error)
    problems = (error if isinstance(error, Unreadable) else unexpected(error)).problems
    with contextlib.suppress(OSError):
        console.complain(problems, usage.voice_of(arguments))
