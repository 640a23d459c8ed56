"""The fittings of a pipe: each by its name and count, with our loss coefficient or with its own."""

import re
from dataclasses import dataclass
from typing import Any

from pumpcheck.hydraulics.friction import FITTINGS
from pumpcheck.language.messages import Invalid, Message, clip
from pumpcheck.language.voice import Voice
from pumpcheck.reading.keys import MAX_ITEMS, Choice, Measure, Whole, choice_label
from pumpcheck.units import kinds

_COUNT, _LOSS = Whole(most=500), Measure(kinds.RATIO, least=0, most=1e4)
_FIELDS = {"name": "name", "nombre": "name", "count": "count", "cantidad": "count", "k": "k", "loss_coefficient": "k"}
_OWN_LOSS = r"(?i)[ ,;]*\(?\bk *[=:] *([\d.,]+)\)?$"
_COUNTED = (
    r"(?P<before>\d{1,2})(?: *[x×] *| +)(?P<name>(?:45|90|180)?\D.*)"
    r"|(?P<named>.*?) *(?:[ (][x×] *|\()(?P<after>\d{1,3})\)?"
)


@dataclass(frozen=True)
class Fitting:
    name: str
    own_loss: float | None = None

    @property
    def loss(self) -> float:
        return FITTINGS[self.name] if self.own_loss is None else self.own_loss

    @property
    def key(self) -> str:
        """As a choice is known to programs."""
        return f"choice.{self.name}" + ("" if self.own_loss is None else f" K={self.own_loss:g}")

    def said(self, voice: Voice) -> str:
        label = choice_label(self.name)
        return voice.say(label if self.own_loss is None else Message("word.own_loss", name=label, loss=self.own_loss))


class Fittings(Choice):
    """A list of fittings, or each fitting with its count. Either way, one for each piece."""

    def load(self, node: Any, mark: str) -> tuple[Fitting, ...]:
        if isinstance(node, dict) and not any(_FIELDS.get(key.lower()) == "name" for key in node):
            entries = {
                (name,): {"name": name, **(given if isinstance(given, dict) else {"count": given})}
                for name, given in node.items()
            }
        else:
            entries = {(index,): item for index, item in enumerate(node if isinstance(node, list) else [node])}
        if len(entries) > MAX_ITEMS:
            raise Invalid("value.too_many", limit=MAX_ITEMS)
        pieces: list[Fitting] = []
        for below, entry in entries.items():
            try:
                pieces += self._pieces(entry, mark)
            except Invalid as error:
                error.below = below
                raise
        return tuple(pieces)

    def _pieces(self, entry: Any, mark: str) -> list[Fitting]:
        if isinstance(entry, dict) and len(entry) == 1 and next(iter(entry)).lower() not in _FIELDS:
            return list(self.load(entry, mark))
        fields = _fields(entry) if isinstance(entry, dict) else {"name": entry}
        if not isinstance(name := fields.get("name"), str):
            raise Invalid("value.fitting")
        if found := re.search(_OWN_LOSS, name):
            name, fields["k"] = name[: found.start()], found[1]
        if self.meant(name) is None and "count" not in fields and (counted := re.fullmatch(_COUNTED, name)):
            shorter, count = counted["name"] or counted["named"], counted["before"] or counted["after"]
            if self.meant(shorter) or "k" in fields:
                name, fields["count"] = shorter, count
        own_loss = _LOSS.load(fields["k"], mark) if "k" in fields else None
        known = self.read(name, mark) if own_loss is None else self.meant(name) or clip(name)
        count = _COUNT.load(fields.get("count", "1"), mark)
        return [Fitting(known, own_loss)] * int(count)

    def read(self, text: str, mark: str) -> str:
        try:
            return super().read(text, mark)
        except Invalid as error:
            raise Invalid("value.unknown_fitting", **error.what.values) from None


def _fields(entry: dict[str, Any]) -> dict[str, Any]:
    if any(key.lower() not in _FIELDS for key in entry):
        raise Invalid("value.fitting")
    return {_FIELDS[key.lower()]: value for key, value in entry.items()}
