"""The form, described from the spec's own models."""

from typing import Any

from pumpcheck.language.voice import Voice, sentence_case
from pumpcheck.packs.rules import Declaration
from pumpcheck.reading.keys import Choice, Entries, Flag, Key, Measure, Whole, choice_label
from pumpcheck.reading.sections import Section, Slot, slots
from pumpcheck.sheet.handles import scope_of
from pumpcheck.sheet.registry import facts
from pumpcheck.spec.station import Spec
from pumpcheck.units import kinds, table
from pumpcheck.web import vocabulary
from pumpcheck.web.documents import sort_of

_ELSEWHERE = ("pumpcheck", "rules", "sources")  # the page sets these in other ways
_ALSO = {
    kinds.FLOW: ("m3/s", "m3/h", "m3/d", "cfs"),
    kinds.HEAD: ("psi", "kPa"),
    kinds.LENGTH: ("cm", "mm", "km"),
    kinds.BORE: ("cm", "m"),
    kinds.PRESSURE: ("bar", "kg/cm2", "mca"),
    kinds.POWER: ("CV",),
    kinds.TIME: ("s", "h"),
    kinds.VOLUME: ("L",),
}


def _value(key: Key, voice: Voice) -> dict[str, Any]:
    options = [[name, sentence_case(voice.say(choice_label(name)))] for name in getattr(key, "options", ())]
    if isinstance(key, Flag):
        return {"type": "flag", "options": [["yes", voice.say(True).title()], ["no", voice.say(False).title()]]}
    if isinstance(key, Choice):
        return {"type": "choices" if key.many else "choice", "options": options}
    if isinstance(key, Measure):
        unit = voice.symbol(voice.unit(key.kind))
        offered = dict.fromkeys((unit, key.kind.si, key.kind.us, *_ALSO.get(key.kind, ())))
        also = [kinds.PRESSURE] if key.kind == kinds.HEAD else [kinds.HEAD] if key.kind == kinds.PRESSURE else []
        sorts = [sort_of(kind.dimension) for kind in (key.kind, *also)]
        return {
            "type": "text",
            "unit": unit,
            "units": [u for u in offered if u and table.find(u)],
            "many": key.many,
            "sorts": sorts,
        }
    if isinstance(key, Whole):
        return {"type": "text", "sorts": []}
    return {"type": "entries" if isinstance(key, Entries) else "text", "many": key.many}


def _field(name: str, slot: Slot, voice: Voice, above: str) -> dict[str, Any]:
    key = slot.key
    described = {
        "key": name,
        "label": voice.say(key.label),
        "help": sentence_case(voice.say(key.help)),
        "near": vocabulary.near(above + name),
    }
    if slot.section is None:
        return {**described, "systems": key.systems, "required": slot.required, **_value(key, voice)}
    kind = "table" if slot.section.columns else "list" if slot.repeated else "section"
    return {**described, "systems": key.systems, "type": kind, "fields": fields(voice, slot.section, f"{above}{name}.")}


def fields(voice: Voice, model: type[Section] = Spec, above: str = "") -> list[dict[str, Any]]:
    return [_field(name, slot, voice, above) for name, slot in slots(model).items() if name not in _ELSEWHERE]


def question(asked: Declaration, voice: Voice) -> dict[str, Any]:
    return {"key": asked.id, "label": voice.say(asked.ask), "help": "", "systems": [], **_value(asked.reader, voice)}


def claimable(voice: Voice) -> list[dict[str, Any]]:
    """The facts for which a designer's figure can be entered. Those of a pump are named for each by the page."""
    return [
        {
            "key": name,
            "label": voice.say(fact.label),
            "help": "",
            "systems": [],
            "near": vocabulary.near(name),
            **_value(Measure(fact.kind), voice),
        }
        for name, fact in facts().items()
        if fact.type == "number" and scope_of(name) in ("station", "pump")
    ]
