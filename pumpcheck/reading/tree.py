"""YAML text to plain data in which every scalar stays as typed, with the position of every key and value.

The tree is built from the parser's events: the C loader's own `compose` crashes the process on deep nesting.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ruamel.yaml import YAML, events
from ruamel.yaml.cyaml import CParser  # type: ignore[attr-defined]
from ruamel.yaml.error import YAMLError

from pumpcheck.language.messages import Message, clip
from pumpcheck.reading.problems import KeyPath, Problem, Span, Unreadable, refusal

MAX_DEPTH = 30
MAX_VALUES = 20_000  # with every alias counted at its full size

_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_PLAIN_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq"))}
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
_ODD_CHARACTERS = {
    **dict.fromkeys("\u00a0\u2007\u2009\u202f", " "),
    **dict.fromkeys("\u200b\ufeff", ""),
    **dict.fromkeys("\x85\u2028\u2029", "\n"),
}
_CURLY = r"""((?:^|[:,-] +|[\[{] *))(?:“([^“”"\\]*)”|‘([^‘’"\\]*)’)(?= *(?:$|[,:\]}#]))"""
_UNSET: Any = object()


@dataclass(frozen=True)
class Tree:
    data: Any
    lines: list[str] = field(default_factory=list)
    marks: dict[KeyPath, tuple[Any, Any]] = field(default_factory=dict)  # the events of a key and of its value
    problems: list[Problem] = field(default_factory=list)  # faults that leave the rest readable
    settled: bool = False  # every list of its model is a list here, even one written as a lone item
    of_cells: bool = False  # it is a workbook's: each of its lines is a cell's name, a colon and its value

    def span(self, path: KeyPath, *, key: bool = False) -> Span:
        """Where a value stands; for a section, its key; for what is not written, the nearest section that is."""
        while path and path not in self.marks:
            path = path[:-1]
        if path not in self.marks:
            return Span()
        named, value = self.marks[path]
        scalar = type(value) is events.ScalarEvent and value.value
        return _span(named if named is not None and (key or not scalar) else value, self.lines)

    def source(self, span: Span) -> str:
        return self.lines[span.line - 1] if span.line <= len(self.lines) else ""

    def problem(self, path: KeyPath, what: Message, *, key: bool = False) -> Problem:
        span = self.span(path, key=key)
        source = self.source(span)
        if self.of_cells and source:
            what = Message("read.in_cell", cell=source.partition(": ")[0], what=what)
        return Problem(what, span, source, path=path)

    def entries(self, key: str) -> dict[str, Any]:
        """A top-level section whose names are the user's own, without those left empty."""
        section = self.data.get(key)
        return (
            {name: value for name, value in section.items() if value is not None} if isinstance(section, dict) else {}
        )

    def typed(self, path: KeyPath) -> Any:
        """What the user wrote at a path, or None."""
        node = self.data
        for step in path:
            if isinstance(node, dict):
                node = node.get(step)
            elif isinstance(step, int) and isinstance(node, list):
                node = node[step] if step < len(node) else None
            else:
                return None
        return node


def paths_in(node: Any, path: KeyPath = ()) -> Iterator[KeyPath]:
    """The path of a node, and those of all that it holds."""
    yield path
    if isinstance(node, dict | list):
        for step, child in node.items() if isinstance(node, dict) else enumerate(node):
            yield from paths_in(child, (*path, step))


def _span(event: Any, lines: list[str]) -> Span:
    start, end = event.start_mark, event.end_mark
    whole = end.line != start.line or end.column <= start.column
    last = len(lines[start.line].rstrip()) if whole and start.line < len(lines) else end.column
    return Span(start.line + 1, start.column + 1, max(last, start.column + 1) + 1)


def from_data(data: Mapping[str, Any]) -> Tree:
    """A tree for data that a program built. It has no lines, and the same limits as a file."""
    count = 0

    def as_typed(node: Any, depth: int) -> Any:
        nonlocal count
        count += 1
        if depth > MAX_DEPTH or count > MAX_VALUES:
            raise refusal("read.too_many", limit=MAX_VALUES)
        if isinstance(node, Mapping):
            return {str(key): as_typed(value, depth + 1) for key, value in node.items()}
        if isinstance(node, list | tuple):
            return [as_typed(item, depth + 1) for item in node]
        return None if node is None else str(node).strip() or None

    return Tree(as_typed(data, 0))


def tidy(text: str) -> str:
    """Undo what word processors do to YAML: odd spaces, dashes for bullets, and curly quotes around a value."""
    if text.isascii():
        return text
    for odd, plain in _ODD_CHARACTERS.items():
        text = text.replace(odd, plain)
    text = re.sub("(?m)^( *)[–—] ", r"\1- ", text)
    if "“" not in text and "‘" not in text:
        return text

    def straighten(found: re.Match[str]) -> str:
        before = found.string[: found.start()]
        quoted = before.count('"') % 2 or before.count("'") % 2
        return found[0] if quoted else f'{found[1]}"{found[2] or found[3] or ""}"'

    def straight(line: str) -> str:
        return re.sub(_CURLY, straighten, line) if ("“" in line or "‘" in line) and len(line) < 2000 else line

    return "\n".join(map(straight, text.split("\n")))


def parse(text: str) -> Tree:
    text = tidy(text)
    lines = text.split("\n")
    if control := _CONTROL.search(text):
        line, column = text.count("\n", 0, control.start()), control.start() - text.rfind("\n", 0, control.start())
        raise Unreadable(Problem(Message("read.control"), Span(line + 1, column, column + 1), lines[line]))
    try:
        try:
            return _Builder(CParser(text).get_event, lines).document()
        except YAMLError as error:
            if "unexpected ':'" not in str(getattr(error, "problem", "")):
                raise
        # The C parser refuses a colon inside a value in braces, as in `{time: 1:30}`.
        return _Builder(YAML(typ="safe", pure=True).parse(text).__next__, lines).document()
    except (YAMLError, ValueError, OverflowError, AssertionError) as error:  # the last three: bad escapes, directives
        raise Unreadable(_syntax_problem(error, lines)) from None


def _syntax_problem(error: Exception, lines: list[str]) -> Problem:
    mark, opened = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    said = f"{getattr(error, 'context', '')} {getattr(error, 'problem', '')}"
    line, column = (min(mark.line, len(lines) - 1), mark.column) if mark else (0, 0)
    key = "read.syntax"
    if re.match(r" *\t", lines[line]):
        key, column = "read.tabs", lines[line].index("\t")
    elif opened and ("quoted scalar" in said or "flow" in said or "simple key" in said):
        key = "read.open_quote" if "quoted" in said else "read.open_bracket" if "flow" in said else "read.no_colon"
        line, column = min(opened.line, len(lines) - 1), opened.column
    elif "mapping values" in said:
        key = "read.stray_colon"
    elif "block" in said:
        key = "read.indentation"
    return Problem(Message(key), Span(line + 1, column + 1, column + 2), lines[line])


class _Anchor(NamedTuple):
    data: Any
    path: KeyPath
    values: int
    height: int


class _Builder:
    def __init__(self, next_event: Callable[[], Any], lines: list[str]) -> None:
        self.read = next_event
        self.tree = Tree(None, lines)
        self.anchors: dict[str, _Anchor] = {}
        self.count = 0
        self.deepest = 0

    def document(self) -> Tree:
        data = None
        while type(event := self.read()) is not events.StreamEndEvent:
            if type(event) is events.DocumentStartEvent:
                body = self.read()
                if data is None:
                    data = self.node(body, (), None)
                elif type(body) is not events.ScalarEvent or body.value:
                    raise Unreadable(self.problem(event, "read.several_documents"))
        return Tree(data, self.tree.lines, self.tree.marks, self.tree.problems)

    def problem(self, event: Any, key: str, /, **values: object) -> Problem:
        span = _span(event, self.tree.lines)
        return Problem(Message(key, **values), span, self.tree.source(span))

    def node(self, event: Any, path: KeyPath, named: Any) -> Any:
        self.tree.marks[path] = (named, event)
        self.count += 1
        if self.count > MAX_VALUES:
            raise Unreadable(self.problem(event, "read.too_many", limit=MAX_VALUES))
        kind = type(event)
        if kind is events.AliasEvent:
            return self.alias(event, path)
        if event.ctag is not None and event.tag not in _PLAIN_TAGS:
            raise Unreadable(self.problem(event, "read.tag"))
        if kind is events.ScalarEvent:
            data = None if not event.style and event.value in _NULLS else event.value.strip() or None
            if event.anchor:
                self.anchors[event.anchor] = _Anchor(data, path, 0, 0)
            return data
        return self.collection(event, path)

    def collection(self, event: Any, path: KeyPath) -> Any:
        if len(path) >= MAX_DEPTH:
            raise Unreadable(self.problem(event, "read.too_deep", limit=MAX_DEPTH))
        before, outer = self.count, self.deepest
        self.deepest = len(path) + 1
        items = self.mapping if type(event) is events.MappingStartEvent else self.sequence
        data = items(path, event.flow_style)
        if event.anchor:
            self.anchors[event.anchor] = _Anchor(data, path, self.count - before, self.deepest - len(path))
        self.deepest = max(outer, self.deepest)
        return data

    def alias(self, event: Any, path: KeyPath) -> Any:
        if event.anchor not in self.anchors:
            raise Unreadable(self.problem(event, "read.alias", name=clip(event.anchor)))
        data, origin, count, height = self.anchors[event.anchor]
        self.count += count
        self.deepest = max(self.deepest, len(path) + height)
        if self.count > MAX_VALUES:
            raise Unreadable(self.problem(event, "read.too_many", limit=MAX_VALUES))
        if self.deepest > MAX_DEPTH:
            raise Unreadable(self.problem(event, "read.too_deep", limit=MAX_DEPTH))
        self.share_marks(data, origin, path)
        return data

    def share_marks(self, data: Any, origin: KeyPath, path: KeyPath) -> None:
        """A value that an alias or a merge brings in stands where it is written, which is where it can be changed."""
        marks = self.tree.marks
        for below in paths_in(data):
            if mark := marks.get((*origin, *below)):
                marks.setdefault((*path, *below), mark)

    def cut_at_comma(self, first: Any, second: Any) -> bool:
        """Whether YAML took the comma of a number such as `11,81 m` for a separator. If so, that is a problem."""
        if type(first) is not events.ScalarEvent or not first.value[-1:].isdigit() or first.style:
            return False
        if type(second) is not events.ScalarEvent or not second.value[:1].isdigit() or second.style:
            return False
        if (first.end_mark.line, first.end_mark.column + 1) != (second.start_mark.line, second.start_mark.column):
            return False
        self.tree.problems.append(self.problem(first, "read.comma_splits", text=clip(f"{first.value},{second.value}")))
        return True

    def sequence(self, path: KeyPath, flow: bool) -> list[Any]:
        items: list[Any] = []
        last = None
        while type(event := self.read()) is not events.SequenceEndEvent:
            if flow and self.cut_at_comma(last, event):
                items[-1] = f"{items[-1]},{event.value}"
                last = None
            else:
                items.append(self.node(event, (*path, len(items)), None))
                last = event
        return items

    def mapping(self, path: KeyPath, flow: bool) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        merged = _UNSET
        last, key = None, ""
        while type(named := self.read()) is not events.MappingEndEvent:
            if type(named) is not events.ScalarEvent:
                raise Unreadable(self.problem(named, "read.odd_key"))
            value = self.read()
            if flow and named.value[:1].isdigit() and key in entries and self.cut_at_comma(last, named):
                entries[key] = f"{entries[key]},{named.value}"
                last = self.node(value, (*path, named.value), named) and None
                continue
            key, last = named.value, value
            if key in entries or (key == "<<" and merged is not _UNSET):
                first = self.tree.span((*path, key), key=True).line
                self.tree.problems.append(self.problem(named, "read.duplicate_key", key=clip(key), line=first))
            data = self.node(value, (*path, key), named)
            if key == "<<":
                sources = enumerate(data) if isinstance(data, list) else None
                merged = {(*path, key, i): each for i, each in sources} if sources else {(*path, key): data}
                if not all(isinstance(source, dict) for source in merged.values()):
                    raise Unreadable(self.problem(named, "read.merge"))
            else:
                entries[key] = data
        if merged is not _UNSET:
            for origin, source in merged.items():
                for name in source.keys() - entries.keys():
                    self.share_marks(source[name], (*origin, name), (*path, name))
                entries = source | entries
        return entries
