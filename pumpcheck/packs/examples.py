"""The examples that rules carry, and the station that each describes."""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from pumpcheck.packs.rules import Origin, Pack, Rule
from pumpcheck.reading import files
from pumpcheck.reading.tree import Tree, parse
from pumpcheck.resources import RULES
from pumpcheck.spec.paths import SCOPES

_BARE = {"pumpcheck": "1", "name": "example", "service": "sewage", "pumps": [{"id": "A"}]}


class Example(NamedTuple):
    rule: Rule
    expects: str
    changes: Any
    given: Any  # the changes that all the rule's examples share
    origin: Origin


@cache
def _whole(file: str) -> Tree:
    return parse(files.decode(files.read_bytes(file)))


def _written(rule: Rule) -> tuple[Mapping[str, Any], Origin]:
    """A built-in pack is loaded without its examples, so they are read from its file."""
    origin = rule.origin._replace(path=(*rule.origin.path, "examples"))
    if Path(origin.file).parent.parent != RULES:
        return rule.entry.examples or {}, origin
    tree = _whole(origin.file)
    return tree.typed(origin.path) or {}, origin._replace(tree=tree)


def examples(pack: Pack) -> Iterator[Example]:
    for rule in pack.rules:
        written, origin = _written(rule)
        for expects, cases in written.items():
            if expects != "given":
                many = isinstance(cases, list)
                for index, changes in enumerate(cases if many else [cases]):
                    place = origin._replace(path=(*origin.path, expects, *([index] if many else [])))
                    yield Example(rule, expects, changes, written.get("given"), place)


def _changed(node: Any, steps: list[str], value: Any) -> Any:
    """A copy with one dotted key set. A step into a list takes its first item."""
    if not steps:
        return value
    if isinstance(node, list):
        return [_changed(node[0] if node else None, steps, value), *node[1:]]
    inner = node if isinstance(node, dict) else {}
    return {**inner, steps[0]: _changed(inner.get(steps[0]), steps[1:], value)}


def station(pack: Pack, example: Example) -> Any:
    """The pack's example station, with the rule's `given` changes and then the example's own."""
    written = next((each.head.example_station for each in (pack, *pack.bases) if each.head.example_station), {})
    data: Any = {**_BARE, **written}
    for changes in (example.given, example.changes):
        for key, value in changes.items() if isinstance(changes, Mapping) else ():
            first, *rest = key.split(".", 1 if key.startswith("claims.") else 10)
            data = _changed(data, [*SCOPES.get(first, (first,)), *rest], value)
    return data
