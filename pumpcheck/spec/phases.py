"""A spec with `phases` is several specs: what stands at the top, with each phase's own keys laid over it."""

from dataclasses import replace
from typing import Any, NamedTuple

from pumpcheck.language.messages import Message, clip
from pumpcheck.reading.problems import KeyPath, Unreadable
from pumpcheck.reading.sections import settled
from pumpcheck.reading.tree import Tree, paths_in
from pumpcheck.spec.station import Spec

MAX_PHASES = 12
OF_THE_WHOLE_FILE = ("pumpcheck", "rules", "decimal_mark", "phases")


class Phase(NamedTuple):
    name: str
    tree: Tree
    remarks: tuple[Message, ...] = ()


class _Overlay:
    """Lays one tree over another. Each value keeps the place in the file where it is written."""

    def __init__(self, base: Tree, own: Tree) -> None:
        self.base, self.own = base, own
        self.marks: dict[KeyPath, tuple[Any, Any]] = {}
        self.replaced: set[KeyPath] = set()  # values of the base for which the phase has others

    def tree(self) -> Tree:
        return replace(self.base, data=self._merged((), (), ()), marks=self.marks)

    def _taken(self, tree: Tree, origin: KeyPath, path: KeyPath) -> Any:
        node = tree.typed(origin)
        for below in paths_in(node):
            if mark := tree.marks.get((*origin, *below)):
                self.marks[(*path, *below)] = mark
        return node

    def _merged(self, in_base: KeyPath, in_own: KeyPath, path: KeyPath) -> Any:
        under, over = self.base.typed(in_base), self.own.typed(in_own)
        if path == ("pumps",) and _is_list_of_sections(under) and _is_list_of_sections(over):
            return self._pumps(under, over)
        if not (isinstance(under, dict) and isinstance(over, dict)):
            if under is not None and under != over:
                self.replaced.add(in_base)
            return self._taken(self.own, in_own, path)
        if mark := self.base.marks.get(in_base):
            self.marks[path] = mark
        return {
            key: self._merged((*in_base, key), (*in_own, key), (*path, key))
            if key in over
            else self._taken(self.base, (*in_base, key), (*path, key))
            for key in under | over
        }

    def _pumps(self, under: list[Any], over: list[Any]) -> list[Any]:
        """A phase has only the pumps that it lists. Each takes what it does not say from the one with its id."""
        if mark := self.own.marks.get(("pumps",)):
            self.marks["pumps",] = mark
        ids = [pump.get("id") for pump in under]
        pumps = []
        for index, pump in enumerate(over):
            path, tag = ("pumps", index), pump.get("id")
            by_place = index if len(over) == len(under) else None
            match = by_place if tag is None else ids.index(tag) if tag in ids else None
            pumps.append(
                self._taken(self.own, path, path) if match is None else self._merged(("pumps", match), path, path)
            )
        return pumps


def _is_list_of_sections(node: Any) -> bool:
    return isinstance(node, list) and all(isinstance(item, dict) for item in node)


def _own_tree(tree: Tree, origin: KeyPath) -> Tree:
    data = {key: value for key, value in tree.typed(origin).items() if key != "name"}
    marks = {path[len(origin) :]: mark for path, mark in tree.marks.items() if path[: len(origin)] == origin}
    return settled(Spec, Tree(data, tree.lines, marks))


def _origins(tree: Tree) -> dict[str, KeyPath]:
    """Where each phase is written, by its name."""
    listed = tree.data["phases"]
    paths: list[KeyPath] = [("phases", n) for n in range(len(listed))] if isinstance(listed, list) else [("phases",)]
    if len(paths) > MAX_PHASES:
        raise Unreadable(tree.problem(("phases",), Message("value.too_many", limit=MAX_PHASES)))
    origins: dict[str, KeyPath] = {}
    for path in paths:
        name = tree.typed((*path, "name"))
        if not isinstance(name, str) or name in origins:
            raise Unreadable(tree.problem(path, Message("value.phase_name")))
        for key in OF_THE_WHOLE_FILE:
            if key in tree.typed(path):
                raise Unreadable(tree.problem((*path, key), Message("value.not_in_a_phase", key=key), key=True))
        origins[name] = path
    return origins


def split(tree: Tree) -> list[Phase]:
    """The specs in a settled tree. Beside a lone phase, what stands at the top is the other one."""
    if not isinstance(tree.data, dict) or "phases" not in tree.data:
        return [Phase("", tree)]
    base = replace(tree, data={key: value for key, value in tree.data.items() if key != "phases"})
    if not tree.data["phases"]:
        return [Phase("", base)]
    overlays = {name: _Overlay(base, _own_tree(tree, path)) for name, path in _origins(tree).items()}
    phases = [Phase(name, overlay.tree()) for name, overlay in overlays.items()]
    if len(phases) == 1:
        return [Phase("", base), *phases]
    unused = sorted(".".join(map(str, path)) for path in set.intersection(*(o.replaced for o in overlays.values())))
    remarks = (Message("result.in_no_phase", keys=[clip(key) for key in unused]),) if unused else ()
    return [phase._replace(remarks=remarks) for phase in phases]
