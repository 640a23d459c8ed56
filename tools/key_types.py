"""The text of `pumpcheck/facts/keys.pyi`: the type of each key's handle, from the spec's models."""

from collections.abc import Iterator
from types import NoneType, UnionType
from typing import Any, Union, get_args, get_origin

from pumpcheck.reading.sections import Section, slots
from pumpcheck.spec.paths import SCOPES, slot_at
from pumpcheck.spec.station import Spec


class _Stub:
    def __init__(self) -> None:
        self.imports = {"from typing import TypeVar", "from pumpcheck.sheet.handles import Stated"}
        self.classes: dict[type[Section], list[str]] = {}

    def spelt(self, annotation: Any) -> str:
        """A type as source code, without None: a key that is not given has a gap instead."""
        arguments = [each for each in get_args(annotation) if each is not NoneType]
        if get_origin(annotation) in (Union, UnionType):
            return " | ".join(map(self.spelt, arguments))
        if arguments:
            return f"{get_origin(annotation).__name__}[{', '.join(map(self.spelt, arguments))}]"
        if annotation is Ellipsis:
            return "..."
        if annotation.__module__ != "builtins":
            self.imports.add(f"from {annotation.__module__} import {annotation.__name__}")
        return str(annotation.__name__)

    def attributes(self, model: type[Section], inherited: type[Section] = Section) -> Iterator[str]:
        for name, slot in slots(model).items():
            if name not in slots(inherited):
                handle = self.section(slot.section) if slot.section and not slot.repeated else "Stated"
                yield f"{name}: {handle}[{self.spelt(model.model_fields[name].annotation)}]"

    def section(self, model: type[Section]) -> str:
        if model is Section:
            return "Stated"
        if model not in self.classes:
            base = model.__bases__[0]
            heading = f"class {model.__name__}Keys({self.section(base)}[_T]):"
            self.classes[model] = [heading, *(f"    {line}" for line in list(self.attributes(model, base)) or ["..."])]
        return f"{model.__name__}Keys"


def stub() -> str:
    writer = _Stub()
    top = list(writer.attributes(Spec))
    for scope, path in SCOPES.items():
        if (slot := slot_at(path)) and slot.section:
            top.append(f"{scope}: {writer.section(slot.section)}[{writer.spelt(slot.section)}]")
    parts = [
        ["# Written by tools/references.py. Change the models in spec/, not this file.", "# ruff: noqa: I001"],
        sorted(writer.imports),
        ['_T = TypeVar("_T", covariant=True)'],
        *writer.classes.values(),
        top,
    ]
    return "\n\n".join("\n".join(lines) for lines in parts) + "\n"
