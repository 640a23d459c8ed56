"""A JSON Schema of the spec, for editors. It is as lenient as the reader about spelling, and as strict about keys."""

from typing import Any

from pumpcheck.language.messages import Message
from pumpcheck.language.voice import Voice
from pumpcheck.reading.keys import Choice, Entries, Flag, Key, Measure, Whole
from pumpcheck.reading.sections import Section, Slot, slots
from pumpcheck.spec.fittings import Fittings
from pumpcheck.spec.station import Spec
from pumpcheck.version import FORMAT


def schema(voice: Voice) -> dict[str, Any]:
    title = voice.t("word.schema_title", format=FORMAT)
    whole = _section(Spec, voice)
    phase = {"type": "object", "required": ["name"], "propertyNames": {"enum": list(whole["properties"])}}
    phases = {"description": voice.t("word.phases"), **phase, "type": ["array", "object", "null"], "items": phase}
    whole["properties"]["phases"] = phases
    return {"$schema": "http://json-schema.org/draft-07/schema#", "title": title, **whole}


def description(key: Key, voice: Voice) -> str:
    return ": ".join(filter(None, (voice.say(key.label), voice.say(key.help))))


def _section(model: type[Section], voice: Voice) -> dict[str, Any]:
    properties = {name: _slot(slot, voice) for name, slot in slots(model).items()}
    required = [name for name, slot in slots(model).items() if slot.required]
    return {"type": "object", "properties": properties, "required": required, "additionalProperties": False}


def _slot(slot: Slot, voice: Voice) -> dict[str, Any]:
    described = description(slot.key, voice)
    if isinstance(slot.key, Measure) and slot.key.kind.si:
        described += f" ({voice.say(Message(f'kind.{slot.key.kind.name}'))}: {slot.key.kind.si}, {slot.key.kind.us})"
    one = _section(slot.section, voice) if slot.section else _value(slot.key)
    types = one.pop("type")
    types = [types] if isinstance(types, str) else types
    if slot.repeated or slot.key.many:  # one item may stand for a list of one, and a row may be a list
        is_row = slot.section and slot.section.columns
        one = {**one, "items": {"type": [*types, "array"] if is_row else types, **one}}
        types = [*types, "array"]
    return {"description": described, "type": types if slot.required else [*types, "null"], **one}


def _value(key: Key) -> dict[str, Any]:
    if isinstance(key, Fittings):
        return {"type": ["string", "object"], "examples": list(key.options)}
    if isinstance(key, Choice):  # offered, and not required: an option may be said in other words
        return {"type": ["string", "boolean"], "examples": list(key.options)}
    if isinstance(key, Measure):
        return {"type": "string", "pattern": r"[^\d\s.,+-]"} if any(key.kind.dimension) else _TEXT.copy()
    if isinstance(key, Whole):
        return {"type": ["number", "string"], "minimum": key.least, "maximum": key.most}
    if isinstance(key, Flag):
        return {"type": ["boolean", "string"]}
    return {"type": "object"} if isinstance(key, Entries) else _TEXT.copy()


_TEXT = {"type": ["string", "number", "boolean"]}
