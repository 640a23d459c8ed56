"""What `pumpcheck-all` checks, given the files of a commit."""

import os
import re
import subprocess
import sys
from collections.abc import Sequence

from pumpcheck.checking import Source, sources
from pumpcheck.cli import config
from pumpcheck.language.voice import Voice
from pumpcheck.packs.loading import HEAD_FILE
from pumpcheck.reading import files
from pumpcheck.reading.problems import Unreadable


def specs_to_check(changed: Sequence[str], voice: Voice) -> list[Source]:
    for path in filter(_is_nested_defaults, changed):
        print(voice.t("cli.nested_defaults", path=path), file=sys.stderr)
    found = sources([os.curdir], only_specs=True) if any(map(_holds_rules, changed)) else []
    ignored = _ignored([source.path for source in found]) if found else set()
    return [source for source in found if source.path not in ignored]


def _is_nested_defaults(path: str) -> bool:
    if os.path.basename(path) not in config.FILES or os.path.dirname(os.path.abspath(path)) == os.getcwd():
        return False
    try:
        return os.path.basename(path) == config.FILES[0] or b"pumpcheck" in files.read_bytes(path)
    except Unreadable:
        return False


def _ignored(paths: list[str]) -> set[str]:
    """Where git cannot say, none is."""
    listed = b"\0".join(map(os.fsencode, paths))
    try:
        done = subprocess.run(["git", "check-ignore", "--stdin", "-z"], input=listed, capture_output=True, check=False)
    except OSError:
        return set()
    return set(map(os.fsdecode, done.stdout.split(b"\0")))


def _holds_rules(path: str) -> bool:
    """Whether a changed file is the project's defaults, or a part of a pack. One that cannot be read may be."""
    if os.path.basename(path) == config.FILES[0]:
        return True
    try:
        content = files.read_bytes(path)
        text = files.decode(content)
    except Unreadable:
        return True
    if not files.is_yaml(path):
        return os.path.basename(path) in config.FILES
    in_pack = os.path.exists(os.path.join(os.path.dirname(path), HEAD_FILE))
    return not files.is_spec(path, content) and (
        in_pack or bool(re.search(r"""(?m)(^|[{,] *)["']?pack["']? *:""", text))
    )
