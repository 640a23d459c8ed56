"""Checks a tree against a model, and reports every fault at once, each at its line and in plain words."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Any, ClassVar, NamedTuple, Self, TypeVar, get_args, get_origin

from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic_core import CoreSchema, core_schema

from pumpcheck.language.messages import Invalid, Message, clip
from pumpcheck.reading.keys import MAX_ITEMS, Key, Value, nearest, slug
from pumpcheck.reading.problems import KeyPath, Problem, Unreadable
from pumpcheck.reading.tree import Tree, paths_in
from pumpcheck.units.doubt import Doubt

MAX_PROBLEMS = 100

# Words of the trade that differ by country, each with the one that our labels use.
_SYNONYMS = {"caudal": "gasto", "rendimiento": "eficiencia", "pozo": "carcamo", "longitud": "largo", "altura": "carga"}


class Section(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    one_of: ClassVar[tuple[tuple[str, ...], ...]] = ()  # keys that exclude one another
    columns: ClassVar[tuple[str, ...]] = ()  # of a row, which may then be written as a list in this order

    @classmethod
    def faults(cls, data: dict[str, Any]) -> Iterator[tuple[KeyPath, Message]]:
        """Faults between keys. They are sought in the text as typed, so that a bad value hides none of them."""
        for group in cls.one_of:
            if len(data.keys() & group) > 1:
                given = [name for name in group if name in data]
                yield (given[1],), Message("value.one_of", names=given)

    def completed(self) -> Self:
        """The section as it is read, with what its keys imply of one another."""
        return self

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> CoreSchema:
        return _schema(cls)


class Slot(NamedTuple):
    """One key of a model."""

    key: Key
    section: type[Section] | None  # the model that it holds, if any
    repeated: bool  # it holds a list of that model
    required: bool
    default: Any


@cache
def slots(model: type[Section]) -> dict[str, Slot]:
    found = {}
    for name, field in model.model_fields.items():
        key = next((item for item in field.metadata if isinstance(item, Key)), None) or Key()
        types = [field.annotation, *get_args(field.annotation)]
        lists = [kind for kind in types if get_origin(kind) is tuple]
        types += [inner for kind in lists for inner in get_args(kind)]
        section = next((kind for kind in types if isinstance(kind, type) and issubclass(kind, Section)), None)
        found[field.alias or name] = Slot(key, section, bool(section and lists), field.is_required(), field.default)
    return found


@cache
def _schema(model: type[Section]) -> CoreSchema:
    """How pydantic is to validate a model. Working this out from the annotations takes it far longer."""
    fields = {}
    for attribute, (name, slot) in zip(model.model_fields, slots(model).items(), strict=True):
        fields[attribute] = core_schema.model_field(_schema_of_slot(slot), validation_alias=name)
    keys = core_schema.model_fields_schema(fields, model_name=model.__name__, extra_behavior="forbid")
    schema = core_schema.model_schema(model, keys)
    if model.completed is Section.completed:
        return schema
    return core_schema.no_info_after_validator_function(model.completed, schema)


def _schema_of_slot(slot: Slot) -> CoreSchema:
    schema: CoreSchema
    if slot.section is None:
        assert isinstance(slot.key, Value)
        load = slot.key.load
        schema = core_schema.with_info_plain_validator_function(lambda node, info: load(node, info.context))
    elif slot.repeated:
        schema = core_schema.tuple_schema([_schema(slot.section)], variadic_item_index=0)
    else:
        schema = _schema(slot.section)
    return schema if slot.required else core_schema.with_default_schema(schema, default=slot.default)


def _blank(node: Any) -> bool:
    return node is None or (isinstance(node, dict) and all(_blank(child) for child in node.values()))


def _listed(item: Any, path: KeyPath, marks: dict[KeyPath, Any]) -> list[Any]:
    for below in paths_in(item):
        if mark := marks.pop((*path, *below), None) if below else marks.get(path):
            marks[(*path, 0, *below)] = mark
    return [item]


def _settled(inner: type[Section], node: Any, path: KeyPath, marks: dict[KeyPath, Any]) -> Any:
    if isinstance(node, list) and 2 <= len(node) <= len(inner.columns):
        node = dict(zip(inner.columns, node, strict=False))
        marks.update({(*path, name): marks[*path, n] for n, name in enumerate(node) if (*path, n) in marks})
    if not isinstance(node, dict):
        return node
    known, kept = slots(inner), dict(node)
    for name, value in node.items():
        if (slot := known.get(name)) is None:
            continue
        if slot.section is None:
            if slot.key.many and isinstance(value, str):
                kept[name] = _listed(value, (*path, name), marks)
        elif not slot.repeated:
            kept[name] = _settled(slot.section, value, (*path, name), marks)
        elif isinstance(value, dict | list) and not _blank(value):
            items = value if isinstance(value, list) else _listed(value, (*path, name), marks)
            kept[name] = [_settled(slot.section, item, (*path, name, i), marks) for i, item in enumerate(items)]
    return kept


def settled(model: type[Section], tree: Tree) -> Tree:
    """The tree in which each value has the path that it has in the model: a lone item becomes a list of one."""
    if tree.settled:
        return tree
    marks = dict(tree.marks)
    return replace(tree, data=_settled(model, tree.data, (), marks), marks=marks, settled=True)


def _spellings(model: type[Section]) -> dict[str, str]:
    known: dict[str, str] = {}
    for name, slot in reversed(slots(model).items()):
        label = slug(slot.key.label.es)
        known |= dict.fromkeys((word for word in label.split("_") if len(word) > 3), name)
    for name, slot in reversed(slots(model).items()):
        label = slug(slot.key.label.es)
        known |= {label.partition("_")[0]: name, label: name}
    return known | {name: name for name in slots(model)}


def _unknown_key(model: type[Section], typed: str) -> Message:
    for name, slot in slots(model).items():
        if slot.section and typed in slots(slot.section):
            return Message("value.misplaced_key", key=typed, section=name)
    spelt = "_".join(_SYNONYMS.get(word, word) for word in slug(typed[:80]).split("_"))
    if close := nearest(spelt, _spellings(model)):
        return Message("value.unknown_key", key=clip(typed), hint=Message("value.did_you_mean", name=close))
    return Message("value.unknown_key", key=clip(typed), hint=Message("value.keys_here", names=list(slots(model))))


def _prune(model: type[Section], node: Any, path: KeyPath, tree: Tree, problems: list[Problem]) -> Any:
    """Drop the keys left empty, and report the unknown ones."""
    if not isinstance(node, dict):
        return node
    known, kept = slots(model), dict[str, Any]()
    for name, value in node.items():
        slot = known.get(name)
        if slot is None:
            if len(problems) < MAX_PROBLEMS:
                problems.append(tree.problem((*path, name), _unknown_key(model, name), key=True))
        elif type(value) is str and not slot.section:
            kept[name] = value
        elif _blank(value) or (value == [] and slot.key.many):
            continue
        elif slot.section and slot.repeated and isinstance(value, list):
            if len(value) > MAX_ITEMS:
                raise Unreadable(tree.problem((*path, name), Message("value.too_many", limit=MAX_ITEMS)))
            kept[name] = [_prune(slot.section, v, (*path, name, i), tree, problems) for i, v in enumerate(value)]
        elif slot.section:
            kept[name] = _prune(slot.section, value, (*path, name), tree, problems)
        else:
            kept[name] = value
    for below, what in model.faults(kept):
        problems.append(tree.problem((*path, *below), what))
    return kept


Model = TypeVar("Model", bound=Section)


class Doubtful(NamedTuple):
    """A value with two fair readings."""

    problem: Problem
    readings: list[str]
    dropped: KeyPath  # the key that is missing for it: its own, or that of the list or table that cannot do without it


def _droppable(model: type[Section], path: KeyPath) -> KeyPath:
    inner, found = model, path[:1]
    for depth, step in enumerate(path, 1):
        if isinstance(step, str) and (slot := slots(inner).get(step)):
            found, inner = found if slot.required else path[:depth], slot.section or Section
    return found


def _drop(data: Any, path: KeyPath) -> None:
    for step in path[:-1]:
        data = data[int(step)] if isinstance(data, list) else data.get(step, {})
    data.pop(path[-1], None)


def validate(model: type[Model], tree: Tree, mark: str, doubts: list[Doubtful] | None = None) -> Model:
    """The model that a tree describes, with its numbers read under the given decimal mark.

    Where there is a list for them, values with two readings go on it, and the model opens without them.
    """
    tree = settled(model, tree)
    problems = list(tree.problems)
    data = _prune(model, tree.data, (), tree, problems)
    while True:
        try:
            built = model.model_validate(data, context=mark)
            break
        except ValidationError as error:
            faults = error.errors(include_url=False, include_input=False)
        found = [(_problem(tree, fault), fault.get("ctx", {}).get("error")) for fault in faults]
        doubtful = [
            Doubtful(each, cause.readings, _droppable(model, each.path))
            for each, cause in found
            if isinstance(cause, Doubt)
        ]
        if doubts is None or not doubtful:
            raise Unreadable(*in_order([*problems, *(problem for problem, _ in found)]))
        doubts += doubtful
        for each in doubtful:
            _drop(data, each.dropped)
    if problems:
        raise Unreadable(*in_order(problems))
    return built


def in_order(problems: list[Problem]) -> list[Problem]:
    return sorted(problems, key=lambda problem: (problem.file or "", problem.span))[:MAX_PROBLEMS]


def _problem(tree: Tree, fault: Any) -> Problem:
    path: KeyPath = tuple(fault["loc"])
    cause = fault.get("ctx", {}).get("error")
    if isinstance(cause, Invalid):
        problem = tree.problem((*path, *cause.below), cause.what)
    elif fault["type"] == "missing":
        problem = tree.problem(path, Message("value.required", key=path[-1]))
    else:
        what = Message("value.list" if fault["type"] == "tuple_type" else "value.section")
        problem = tree.problem(path, what)
    return problem if isinstance(cause, Doubt) else problem._replace(path=path)
