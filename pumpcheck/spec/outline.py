"""Where each key and value of a spec stands in its text."""

from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any

from ruamel.yaml import YAML, events


@dataclass
class Node:
    kind: str  # scalar, alias, mapping or sequence
    start: int  # at its anchor, if it has one
    end: int
    anchor: str | None = None
    in_braces: bool = False  # it stands inside braces or brackets
    braced: bool = False  # it has them itself
    key: "Node | None" = None
    children: dict[Any, "Node"] = field(default_factory=dict)

    def scalars(self) -> list["Node"]:
        own = [*filter(None, [self.key]), *([] if self.children or self.braced else [self])]
        return own + [scalar for child in self.children.values() for scalar in child.scalars()]


def outline(text: str) -> Node:
    """The text must be one that the reader accepts, which bounds its depth and size."""
    lines = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]
    stream = YAML(typ="safe", pure=True).parse(text)

    def offset(mark: Any) -> int:
        return min(int(lines[mark.line] + mark.column), len(text))

    def node(event: Any, in_braces: bool, key: Node | None = None) -> Node:
        start, end = offset(event.start_mark), offset(event.end_mark)
        if isinstance(event, events.AliasEvent):
            return Node("alias", start, end, None, in_braces, key=key)
        if isinstance(event, events.ScalarEvent):
            if key and not event.value and not event.style and not event.anchor:  # its marks are at the next token
                start = end = (
                    key.end + 1 + text[key.end :].index(":") if text[key.end :].lstrip()[:1] == ":" else key.end
                )
            return Node("scalar", start, start + len(text[start:end].rstrip()), event.anchor, in_braces, key=key)
        kind = "mapping" if isinstance(event, events.MappingStartEvent) else "sequence"
        built = Node(kind, start, end, event.anchor, in_braces, bool(event.flow_style), key)
        while not isinstance(inner := next(stream), events.CollectionEndEvent):
            if kind == "mapping":
                child = built.children[inner.value] = node(next(stream), built.braced, node(inner, built.braced))
            else:
                child = built.children[len(built.children)] = node(inner, built.braced)
            built.end = child.end
        built.end = offset(inner.end_mark) if built.braced else built.end
        return built

    return node(next(event for event in stream if isinstance(event, events.NodeEvent)), False)
