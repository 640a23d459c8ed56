"""Puts messages and quantities into one language and one system of units."""

import locale
import os
import re
from collections.abc import Sequence
from typing import Any, NamedTuple, Protocol

from pumpcheck.language.catalogues import template
from pumpcheck.language.messages import Message, Text, printable
from pumpcheck.language.numbers import level, number, same

UNIT_SYSTEMS = ("si", "us")


def locale_language() -> str:
    """Spanish where the user's locale is Spanish, and English otherwise."""
    names = (os.environ.get(variable) for variable in ("LC_ALL", "LC_MESSAGES", "LANG", "LANGUAGE"))
    name = next(filter(None, names), None) or locale.getlocale()[0] or ""
    return "es" if name.lower().startswith(("es", "spanish")) else "en"


def sentence_case(text: str) -> str:
    return text[:1].upper() + text[1:]


def inline(label: str) -> str:
    """A label as it stands in the middle of a sentence; acronyms keep their capitals."""
    return label if label[:2].isupper() else label[:1].lower() + label[1:]


class Kind(Protocol):
    """What a voice needs to know of a kind of quantity."""

    @property
    def name(self) -> str: ...

    @property
    def si(self) -> str: ...

    @property
    def us(self) -> str: ...

    @property
    def decimals(self) -> int: ...

    def express(self, value: float, spelling: str) -> float: ...


class Voice(NamedTuple):
    lang: str = "en"
    units: str = "si"
    mark: str = "unstated"  # how the spec at hand writes its decimals

    def decimals(self, text: str) -> str:
        """Our own figures, with the spec's decimal mark."""
        return re.sub(r"(?<=\d)\.(?=\d)", ",", text) if self.mark in ("comma", "commas_seen") else text

    def number(self, value: float, digits: int = 4, decimals: int = 0) -> str:
        return self.decimals(number(value, digits, decimals))

    def t(self, key: str, /, **values: Any) -> str:
        """A catalogue message. The values are never read as a template themselves."""
        for blank, value in values.items():
            values[blank] = value if type(value) is str and value.isprintable() else self.say(value)
        return template(key, self.lang).format_map(values).replace("  ", " ").strip()

    def say(self, thing: Any) -> str:
        """Anything that can fill a blank, as text that is safe to print."""
        if isinstance(thing, str):
            return printable(thing)
        if isinstance(thing, Message):
            return self.t(thing.key, **thing.values)
        if isinstance(thing, Text):
            return printable(thing.es if self.lang == "es" else thing.en)
        if hasattr(thing, "said"):  # an amount, which knows its own kind
            return str(thing.said(self))
        if isinstance(thing, bool):
            return self.t("word.yes" if thing else "word.no")
        if isinstance(thing, float):
            return self.number(thing)
        if isinstance(thing, list | tuple):
            return ", ".join(self.say(item) for item in thing)
        return "" if thing is None else printable(str(thing))

    def unit(self, kind: Kind) -> str:
        return kind.us if self.units == "us" else kind.si

    def symbol(self, unit: str) -> str:
        return self.t("word.years") if unit == "years" else unit

    def amount(self, value: float, kind: Kind, digits: int = 4, unit: str | None = None) -> str:
        unit = self.unit(kind) if unit is None else unit
        expressed = kind.express(value, unit)
        is_level = kind.name == "level"
        figure = self.decimals(level(expressed, digits)) if is_level else self.number(expressed, digits, kind.decimals)
        symbol = self.symbol(unit)
        return f"{figure}{'' if symbol in ('', '°') else ' '}{symbol}"

    def apart(self, values: Sequence[float], kind: Kind) -> list[str]:
        """Amounts with enough digits that values which differ never read the same."""
        shown: list[str] = []
        for digits in range(4, 14):
            shown = [self.amount(value, kind, digits) for value in values]
            pairs = zip(values, values[1:], shown, shown[1:], strict=False)
            if all(one != other or same(a, b) for a, b, one, other in pairs):
                break
        return shown
