"""What a key may hold. One annotation gives a key its reader, its label and its help, in both languages."""

import datetime
import re
from collections.abc import Iterable, Sequence
from typing import Any

from pumpcheck.language.catalogues import catalogue
from pumpcheck.language.messages import Invalid, Message, Text, clip, unaccented
from pumpcheck.language.numbers import same
from pumpcheck.reading.synonyms import misspelt_option, option_meant
from pumpcheck.units import doubt, figures, kinds, quantities
from pumpcheck.units.kinds import Amount, Kind

MAX_ITEMS = 200
MAX_TEXT = 4000

_COUNTED = (
    r"(?i) *(?:hab(?:itantes|s)?|personas|people|persons|inhabitants|p\.?e|ocupantes|occupants|muebles|fixtures|"
    r"aparatos|unidad(?:es)?|units?|bombas?|pumps?|equipos?|pasos?|etapas?|stages?|p(?:ie)?zas?|pcs)\.?$"
)
_CELL_ERROR = r"#(?:N/[AD]|¡?(?:REF|DIV/0|VALUE|VALOR|NUM)!|¿?(?:NAME|NOMBRE)\?)"
_TRUTHS = dict.fromkeys(("true", "yes", "si", "on", "y", "verdadero"), True)
_TRUTHS |= dict.fromkeys(("false", "no", "off", "n", "falso"), False)


def nearest(typed: str, known: dict[str, str] | Iterable[str], cutoff: float = 0.7) -> str | None:
    """The known name closest to what was typed. A mapping gives other spellings, each with the name it stands for."""
    import difflib

    names = known if isinstance(known, dict) else {name: name for name in known}
    close = difflib.get_close_matches(slug(typed[:80]), names, 1, cutoff)
    return names[close[0]] if close else None


def hint(typed: str, known: dict[str, str] | Iterable[str]) -> Message | str:
    close = nearest(typed, known)
    return Message("value.did_you_mean", name=close) if close else ""


def slug(text: str) -> str:
    return re.sub(r"[\s-]+", "_", unaccented(text.strip()))


class Key:
    """A section, a list of sections, or a value that its subclass reads. Texts are written `Label: help`."""

    many = False

    def __init__(self, en: str = "", es: str = "", *, systems: Sequence[str] = ()) -> None:
        (label_en, _, help_en), (label_es, _, help_es) = en.partition(": "), es.partition(": ")
        self.label = Text(label_en, label_es)
        self.help = Text(help_en, help_es)
        self.systems = systems  # the kinds of system that a form offers it for; empty for all


class Value(Key):
    def load(self, node: Any, mark: str) -> Any:
        if type(node) is str and node[:1] == "#" and re.fullmatch(_CELL_ERROR, node):
            raise doubt.NoValue()
        if not self.many:
            return self._one(node, mark)
        items = node if isinstance(node, list) else [node]
        if len(items) > MAX_ITEMS:
            raise Invalid("value.too_many", limit=MAX_ITEMS)
        values = []
        for index, item in enumerate(items):
            try:
                values.append(self._one(item, mark))
            except Invalid as error:
                error.below = (index,)
                raise
        return tuple(values)

    def _one(self, node: Any, mark: str) -> Any:
        if not isinstance(node, str):
            raise Invalid("value.empty" if node is None else "value.single")
        return self.read(node, mark)

    def read(self, text: str, mark: str) -> Any:
        raise NotImplementedError


class Words(Value):
    def __init__(self, en: str = "", es: str = "", *, many: bool = False, longest: int = MAX_TEXT) -> None:
        super().__init__(en, es)
        self.many, self.longest = many, longest

    def read(self, text: str, mark: str) -> str:
        if len(text) > self.longest:
            raise Invalid("value.too_long", limit=self.longest)
        return text


class Measure(Value):
    """A quantity: positive, unless `least` says how low it may go. `adjust` marks what a designer may change.

    `largest` is the most that a real station has of it, where that is not the usual for its kind. It says whether a
    figure such as `5.250` could be in thousands.
    """

    def __init__(
        self,
        kind: Kind,
        en: str = "",
        es: str = "",
        *,
        least: float | None = None,
        most: float | None = None,
        many: bool = False,
        adjust: bool = False,
        largest: float | None = None,
        systems: Sequence[str] = (),
    ) -> None:
        super().__init__(en, es, systems=systems)
        self.kind, self.many, self.adjust, self.most = kind, many, adjust, most
        self.largest = largest
        self.least = -quantities.LARGEST if kind == kinds.LEVEL else least

    def read(self, text: str, mark: str) -> float:
        quantity = quantities.parse(text, self.kind, mark)
        value, unit = quantity.value, quantity.unit
        if quantity.may_be_thousands:
            largest = doubt.largest(self.kind, text) if self.largest is None else self.largest
            if 1000 * abs(value) <= min(largest, self.most or largest):
                raise doubt.Doubt(text, quantities.both_readings(quantity), by_the_mark=True)
        if self.kind == kinds.PERCENT and not unit and value > 1:
            raise Invalid("value.percent", text=text)
        if self.least is None and value <= 0:
            raise Invalid("value.positive", text=text)
        if self.least is not None and value < self.least and not same(value, self.least):
            raise Invalid("value.at_least", text=text, limit=Amount(self.least, self.kind))
        if self.most is not None and value > self.most and not same(value, self.most):
            raise Invalid("value.at_most", text=text, limit=Amount(self.most, self.kind))
        return value


class Whole(Value):
    def __init__(
        self,
        en: str = "",
        es: str = "",
        *,
        least: int = 0,
        most: int = 10**9,
        unknown: bool = False,
        many: bool = False,
    ) -> None:
        super().__init__(en, es)
        self.least, self.most, self.unknown, self.many = least, most, unknown, many

    def read(self, text: str, mark: str) -> int | None:
        if self.unknown and slug(text) in ("unknown", "desconocido", "desconocida", "no_se_indica"):
            return None
        # Nobody counts to three decimals, so `5.000` is as doubtful here as `5,000`.
        doubting = figures.COMMAS_SEEN if mark == figures.UNSTATED else mark
        value = quantities.parse(text if text.isdecimal() else re.sub(_COUNTED, "", text), kinds.RATIO, doubting).value
        if value != int(value) or not self.least <= value <= self.most:
            raise Invalid("value.whole", text=text, least=self.least, most=self.most)
        return int(value)


class Flag(Value):
    def read(self, text: str, mark: str) -> bool:
        if (truth := _TRUTHS.get(slug(text))) is None:
            raise Invalid("value.yes_or_no", text=clip(text))
        return truth


class Choice(Value):
    def __init__(self, options: str, en: str = "", es: str = "", *, many: bool = False) -> None:
        super().__init__(en, es)
        self.options, self.many = tuple(options.split()), many

    def meant(self, text: str) -> str | None:
        return option if (option := slug(text)) in self.options else option_meant(text, self.options)

    def read(self, text: str, mark: str) -> str:
        if option := self.meant(text):
            return option
        close = misspelt_option(text, self.options)
        raise Invalid(
            "value.choice",
            text=clip(text),
            options=self.options,
            hint=Message("value.did_you_mean", name=close) if close else "",
        )


def choice_label(option: str) -> Message | str:
    return Message(f"choice.{option}") if option in catalogue("choice") else option.replace("_", " ")


class Day(Value):
    """A date with its year first. With the year last, it is read only where day and month cannot be confused."""

    def read(self, text: str, mark: str) -> datetime.date:
        try:
            if found := re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[ T]00:00(?::00)?)?", text, re.ASCII):
                return datetime.date(*map(int, found.groups()))
            if found := re.fullmatch(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4})", text, re.ASCII):
                first, second, year = map(int, found.groups())
                one = datetime.date(year, min(first, second), max(first, second))
                if first == second or max(first, second) > 12:
                    return one
                other = datetime.date(year, one.day, one.month)
            else:
                raise ValueError(text)
        except ValueError:
            raise Invalid("value.date", text=clip(text)) from None
        raise Invalid("value.ambiguous_date", text=text, one=one.isoformat(), other=other.isoformat())


class Entries(Value):
    """Names of the user's choosing, each with a value that a later step reads."""

    def load(self, node: Any, mark: str) -> dict[str, Any]:
        if not isinstance(node, dict):
            raise Invalid("value.section")
        return {name: value for name, value in node.items() if value is not None}


MARKS = Choice("point comma")


def stated_mark(typed: Any) -> str | None:
    """A file's own `decimal_mark`, which is needed before the rest of it can be read."""
    return MARKS.meant(typed) if isinstance(typed, str) else None
