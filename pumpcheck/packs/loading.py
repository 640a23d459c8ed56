"""Loads packs. A pack names only built-in packs, so loading one reads no file but its own."""

import os
import re
from collections.abc import Iterable
from functools import cache

from pumpcheck.language.messages import Message
from pumpcheck.packs.compiling import BuiltIn, PackCompiler
from pumpcheck.packs.format import Head, Topic
from pumpcheck.packs.rules import CORE, Origin, Pack, Ruleset
from pumpcheck.reading import files
from pumpcheck.reading.keys import hint, stated_mark
from pumpcheck.reading.problems import Problem, Unreadable, refusal
from pumpcheck.reading.sections import in_order, validate
from pumpcheck.reading.tree import parse
from pumpcheck.resources import RULES
from pumpcheck.units import quantities
from pumpcheck.version import FORMAT

HEAD_FILE = "pack.yaml"
MAX_FILES = 50
_PACK_KEY = re.compile(r"""(?m)(?:^ *|[{,] *)["']?(?:pack|document)["']? *:""")


@cache
def builtin_names() -> tuple[str, ...]:
    return tuple(sorted(entry.name for entry in os.scandir(RULES) if entry.is_dir()))


@cache
def builtin(name: str) -> Pack:
    return _read(str(RULES / name))


def locate(name: str, folder: str = "") -> str:
    """A built-in pack's name, or else the path of a pack as seen from a folder."""
    return name.lower() if name.lower() in builtin_names() else os.path.normpath(os.path.join(folder, name))


def load(name: str) -> Pack:
    """The pack that `locate` found."""
    if name in builtin_names():
        return builtin(name)
    if not os.path.lexists(name.replace("\0", "?")):
        raise refusal(
            "pack.unknown", name=name, names=builtin_names(), hint=hint(os.path.basename(name), builtin_names())
        )
    path = os.path.dirname(name) or "." if os.path.basename(name) == HEAD_FILE else name
    if os.path.dirname(os.path.realpath(path)) == str(RULES):
        return builtin(os.path.basename(os.path.realpath(path)))
    return _read(path, own=True)


def ruleset(packs: Iterable[Pack]) -> Ruleset:
    chosen = Ruleset.of([builtin(CORE), *packs])
    taken = [pack.name for pack in chosen.packs]
    if twice := [name for name in taken if taken.count(name) > 1]:
        raise refusal("pack.same_name", name=twice[0])
    return chosen


def _files(path: str) -> list[str]:
    if not os.path.isdir(path):
        return [path]
    try:
        topics = sorted(name for name in os.listdir(path) if files.is_yaml(name) and not name.startswith("."))
    except OSError as error:
        raise refusal("read.cannot_open", cause=files.cause(error)).within(path) from None
    if HEAD_FILE not in topics or len(topics) > MAX_FILES:
        raise refusal("pack.folder", head=HEAD_FILE, limit=MAX_FILES).within(path)
    found = [os.path.join(path, name) for name in sorted(topics, key=lambda name: name != HEAD_FILE)]
    for file in found:
        if os.path.islink(file) and os.path.dirname(os.path.realpath(file)) != os.path.realpath(path):
            raise refusal("pack.link").within(file)
    return found


def _without_examples(text: str) -> str:
    """They are half of a built-in pack, and only `examples.py` reads them. Every other line keeps its number."""
    return re.sub(r"\n    examples:(?:\n      .*)*", lambda found: "\n" * found[0].count("\n"), text)


def _read(path: str, *, own: bool = False) -> Pack:
    topics: list[tuple[Topic, Origin]] = []
    contents: list[bytes] = []
    problems: list[Problem] = []
    stated = None
    marks = {}
    for file in _files(path):
        try:
            content = files.read_bytes(file)
            if contents and files.is_spec(file, content):
                continue  # a spec that is kept beside the pack
            contents.append(content)
            text = files.decode(content)
            if len(contents) == 1 and not _PACK_KEY.search(text):  # a spec can name any file: show nothing of it
                raise refusal("pack.not_a_pack")
            tree = parse(text if own else _without_examples(text))
            if not isinstance(tree.data, dict):
                raise Unreadable(tree.problem((), Message("pack.not_a_pack")))
            if (version := str(tree.data.get("format"))[:9]).isdecimal() and int(version) > FORMAT:
                raise Unreadable(tree.problem(("format",), Message("read.newer_format", version=version, known=FORMAT)))
            stated = stated or stated_mark(tree.data.get("decimal_mark"))
            marks[file] = quantities.decimal_mark(stated, tree.data if own else None)
            topics.append((validate(Topic if len(contents) > 1 else Head, tree, marks[file]), Origin(file, tree, ())))
        except Unreadable as error:
            problems += error.within(file).problems
    if problems:
        raise Unreadable(*in_order(problems))
    return PackCompiler(topics, marks, BuiltIn(builtin_names(), builtin), own=own).pack(tuple(contents))
