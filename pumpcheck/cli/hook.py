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
    return sources(_not_ignored(), only_specs=True) if any(map(_holds_rules, changed)) else []


def _is_nested_defaults(path: str) -> bool:
    if os.path.basename(path) not in config.FILES or os.path.dirname(os.path.abspath(path)) == os.getcwd():
        return False
    try:
        return os.path.basename(path) == config.FILES[0] or b"pumpcheck" in files.read_bytes(path)
    except Unreadable:
        return False


def _not_ignored() -> list[str]:
    """The files that may be specs, and any submodules. Where git cannot list them, the whole folder."""
    command = ["git", "ls-files", "--cached", "--others", "--exclude-standard", "-z"]
    try:
        listed = subprocess.run(command, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        return [os.curdir]
    paths = sorted(map(os.fsdecode, filter(None, listed.split(b"\0"))))
    return [path for path in paths if os.path.isdir(path) or (files.may_be_spec(path) and os.path.exists(path))]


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
