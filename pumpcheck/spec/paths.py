"""Keys by their path: the name that a user types for one, and the words that a reader expects."""

from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any

from pumpcheck.language.messages import Message, Text
from pumpcheck.language.voice import Voice
from pumpcheck.reading.problems import KeyPath
from pumpcheck.reading.sections import Section, Slot, slots
from pumpcheck.spec.station import Spec

# A name that begins with one of these is read for one item of a list.
SCOPES = {
    "pump": ("pumps",),
    "segment": ("force_main", "segments"),
    "check_flow": ("force_main", "check_flows"),
}


def walk(model: type[Section] = Spec, above: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Slot]]:
    """Every key of the format, each section before what it holds."""
    for name, slot in slots(model).items():
        yield (*above, name), slot
        if slot.section:
            yield from walk(slot.section, (*above, name))


@cache
def _index() -> dict[tuple[str, ...], Slot]:
    return dict(walk())


def slot_at(path: KeyPath) -> Slot | None:
    return _index().get(tuple(step for step in path if isinstance(step, str)))


def value_at(spec: Spec, path: KeyPath) -> Any:
    node: Any = spec
    for step in path:
        if node is None:
            break
        node = getattr(node, step) if isinstance(step, str) else node[step] if step < len(node) else None
    return node


def replaced(node: Any, path: KeyPath, value: Any) -> Any:
    """A copy of a spec with one value changed."""
    if not path:
        return value
    step = path[0]
    if isinstance(step, int):
        return (*node[:step], replaced(node[step], path[1:], value), *node[step + 1 :])
    return node.model_copy(update={step: replaced(getattr(node, step), path[1:], value)})


def given(node: Section, path: KeyPath = ()) -> Iterator[tuple[KeyPath, Any]]:
    """Every value that the spec states, but for its declarations, claims and sources."""
    model: type = type(node)
    for name, slot in slots(model).items():
        value = getattr(node, name)
        if name not in node.model_fields_set or isinstance(value, dict):
            continue
        if slot.repeated and value:
            for index, item in enumerate(value):
                yield from given(item, (*path, name, index))
        elif slot.section and not slot.repeated:
            yield from given(value, (*path, name))
        else:
            yield (*path, name), value


def _plain(spec: Spec, path: KeyPath) -> KeyPath:
    """A single level is written with no list, so it needs no index."""
    single = path[:1] == ("control",) and isinstance(path[-1], int) and len(value_at(spec, path[:-1]) or ()) == 1
    return path[:-1] if single else path


def _pump_id(spec: Spec, path: KeyPath) -> str | None:
    return spec.pump_id(path[1]) if len(path) > 1 and path[0] == "pumps" and isinstance(path[1], int) else None


def key_name(spec: Spec, path: KeyPath) -> str:
    """`pumps.B.axis`, `force_main.segments[0].length`: pumps go by their id, other lists count from 0."""
    return _name(_plain(spec, path), _pump_id(spec, path))


@lru_cache(maxsize=1024)
def _name(path: KeyPath, pump: str | None) -> str:
    path = path if pump is None else ("pumps", pump, *path[2:])
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in path)[1:]


def key_label(spec: Spec, path: KeyPath, *, short: bool = False) -> Text:
    """The same path in words, such as `Pump B › Suction pipe › Diameter`; if short, without its first section."""
    return _label(_plain(spec, path), _pump_id(spec, path), short)


@lru_cache(maxsize=1024)
def _label(path: KeyPath, pump: str | None, short: bool) -> Text:
    parts: list[Any] = []
    for depth, step in enumerate(path):
        if isinstance(step, int):
            tag = pump if path[:depth] == ("pumps",) else step + 1
            parts[-1] = Message("word.numbered", label=parts[-1], tag=tag)
        else:
            slot = slot_at(path[: depth + 1])
            parts.append(slot.key.label if slot else step)
    parts = parts[1:] if short and len(parts) > 1 else parts
    label = parts[0]
    for part in parts[1:]:
        label = Message("word.within", outer=label, inner=part)
    return Text(Voice("en").say(label), Voice("es").say(label))
