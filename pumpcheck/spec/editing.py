"""Changes one value in the text of a spec, and leaves every other byte and every comment as it was."""

import re
from collections.abc import Iterator
from typing import Any

from ruamel.yaml.error import YAMLError

from pumpcheck.reading.problems import KeyPath, Unreadable, refusal
from pumpcheck.reading.sections import settled
from pumpcheck.reading.tree import parse, tidy
from pumpcheck.spec import writing
from pumpcheck.spec.outline import Node, outline
from pumpcheck.spec.station import Spec

_MOST_REPAIRS = 40


def _changed(node: Any, path: KeyPath, value: Any) -> Any:
    """The data with one value set. None empties a key, and removes an item of a list."""
    if not path:
        return value
    step, rest = path[0], path[1:]
    if isinstance(step, str):
        section = node if isinstance(node, dict) else {}
        return {**section, step: _changed(section.get(step), rest, value)}
    items = node if isinstance(node, list) else [] if node is None else [node]
    kept = [] if value is None and not rest else [_changed(items[step] if step < len(items) else None, rest, value)]
    changed = [*items[:step], *kept, *items[step + 1 :]]
    alone = isinstance(node, dict) and len(changed) == 1  # one item written with no dash stays so
    return changed[0] if alone else changed or None


def _difference(found: Any, wanted: Any, path: KeyPath = ()) -> KeyPath | None:
    """The first place where two trees differ. An empty key is the same as none."""
    if isinstance(found, dict) and isinstance(wanted, dict):
        pairs = [(key, found.get(key), wanted.get(key)) for key in found | wanted]
    elif isinstance(found, list) and isinstance(wanted, list) and len(found) == len(wanted):
        pairs = [(index, *pair) for index, pair in enumerate(zip(found, wanted, strict=True))]
    else:
        return None if found == wanted else path
    return next((at for step, a, b in pairs if (at := _difference(a, b, (*path, step))) is not None), None)


def _at(data: Any, path: KeyPath) -> Any:
    for step in path:
        data = data.get(step) if isinstance(data, dict) else data[int(step)] if isinstance(data, list) else None
    return data


class _Text:
    def __init__(self, text: str) -> None:
        self.text, self.root = text, outline(text)

    def line_start(self, offset: int) -> int:
        return self.text.rfind("\n", 0, offset) + 1

    def line_end(self, offset: int) -> int:
        return self.text.index("\n", offset)

    def column(self, offset: int) -> int:
        return offset - self.line_start(offset)

    def dash(self, item: Node) -> int:
        """Where the dash of an item stands."""
        dashes = re.finditer(r"(?m)^ *(-)(?:\s|$)", self.text[: item.start + 1])
        return [found.start(1) for found in dashes if found.start(1) < item.start][-1]

    def splice(self, start: int, end: int, new: str) -> str:
        """Replace a stretch. Comments within it move above the line."""
        spans = sorted((s.start, s.end) for s in self.root.scalars() if s.end > start and s.start < end)
        edges = [start, *(edge for span in spans for edge in span), end]
        between = (self.text[a:b] for a, b in zip(edges[::2], edges[1::2], strict=True))
        comments = [found.strip() for part in between for found in re.findall(r"#[^\n]*", part)]
        top = self.line_start(start)
        indent = " " * (len(self.text) - top - len(self.text[top:].lstrip(" ")))
        kept = "".join(f"{indent}{comment}\n" for comment in comments)
        return self.text[:top] + kept + self.text[top:start] + new + self.text[end:]

    def below(self, offset: int, data: Any, indent: int, path: KeyPath) -> str:
        """Add lines after the one that holds an offset."""
        end = self.line_end(offset)
        added = "".join(f"\n{' ' * indent}{line}" for line, _ in writing.lines(data, {}, path))
        return self.text[:end] + added + self.text[end:]

    def replace(self, node: Node, value: Any, path: KeyPath) -> str:
        anchor = f"&{node.anchor} " if node.anchor else ""
        written = anchor + writing.inline(value, in_braces=node.in_braces)
        if node.key is None or node.in_braces:
            return self.splice(node.start, node.end, written)
        colon = self.text.index(":", node.key.end) + 1
        if writing.needs_lines(value) and not node.braced:
            emptied = _Text(self.splice(colon, node.end, f" {anchor}".rstrip()))
            key = emptied.find(path)[0].key
            assert key
            return emptied.below(key.end, value, self.column(node.key.start) + 2, path)
        return self.splice(colon, node.end, f" {written}".rstrip())

    def append(self, node: Node, step: str | int, value: Any, path: KeyPath) -> str:
        entry = {step: value} if isinstance(step, str) else [value]
        last = next(reversed(node.children.values()), None)
        if node.braced:
            at = last.end if last else node.end - 1
            return self.splice(at, at, (", " if last else "") + writing.inline(entry)[1:-1])
        assert last
        return self.below(node.end, entry, self.column(last.key.start if last.key else self.dash(last)), path)

    def remove(self, node: Node, index: int) -> str:
        item = node.children[index]
        if not node.braced:
            return self.splice(self.line_start(self.dash(item)), self.line_end(item.end) + 1, "")
        if index + 1 in node.children:
            return self.splice(item.start, node.children[index + 1].start, "")
        return self.splice(node.children[index - 1].end, item.end, "")

    def find(self, path: KeyPath) -> tuple[Node, KeyPath, KeyPath]:
        """The deepest node that is written on the way, its own path, and the steps that remain."""
        node, walked = self.root, KeyPath()
        for place, step in enumerate(path):
            if step in node.children:
                node, walked = node.children[step], (*walked, step)
            elif not (step == 0 and node.kind == "mapping" and path[place + 1 :]):
                return node, walked, path[place:]
        return node, walked, ()

    def toward(self, path: KeyPath, wanted: Any, *, removing: bool) -> str:
        if removing:
            node, _, rest = self.find(path[:-1])
            if not rest and node.kind == "sequence" and path[-1] in node.children and len(node.children) > 1:
                return self.remove(node, int(path[-1]))
            path = path[:-1]
        node, walked, rest = self.find(path)
        if rest and node.kind == ("mapping" if isinstance(rest[0], str) else "sequence"):
            step = rest[0] if isinstance(rest[0], str) else len(node.children)
            return self.append(node, step, _at(wanted, (*walked, step)), walked)
        return self.replace(node, _at(wanted, walked), walked)


def _attempts(text: str, path: KeyPath, wanted: Any, removing: bool) -> Iterator[str]:
    """The edit, and then one more for each alias that it changed along with its anchor."""
    for _ in range(_MOST_REPAIRS):
        text = _Text(text).toward(path, wanted, removing=removing)
        yield text
        path, removing = _difference(parse(text).data, wanted) or (), False


def edited(text: str, path: KeyPath, value: Any) -> str:
    """The result is read back, and refused unless it differs from the original by just that value."""
    text = tidy(text).rstrip("\n") + "\n"
    tree = parse(text)
    if tree.problems:
        raise Unreadable(*tree.problems)
    value = parse(writing.inline({"value": value})).data["value"]  # as it will read back
    wanted = _changed(tree.data, path, value)
    absent = tree.typed(path) is None and settled(Spec, tree).typed(path) is None  # a lone item has both paths here
    if _difference(tree.data, wanted) is None or (value is None and absent and isinstance(path[-1], str)):
        return text
    try:
        for attempt in _attempts(text, path, wanted, value is None and isinstance(path[-1], int)):
            if _difference(parse(attempt).data, wanted) is None:
                return attempt
    except (Unreadable, LookupError, ValueError, TypeError, YAMLError):
        pass
    raise refusal("web.cannot_edit")
