"""Things to be said, before a language is chosen for them."""

import unicodedata
from typing import Any, NamedTuple

LANGUAGES = ("en", "es")


class Text(NamedTuple):
    """Words that come with their definition: a key's label, a fact's name, a rule's title."""

    en: str
    es: str


class Message:
    """A key of the catalogues in `templates/messages`, and the values that fill its blanks."""

    __slots__ = ("key", "values")

    def __init__(self, key: str, /, **values: Any) -> None:
        self.key = key
        self.values = values

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.key, self.values) == (other.key, other.values)

    def __hash__(self) -> int:
        return hash(self.key)

    def __repr__(self) -> str:
        return f"Message({self.key!r}, **{self.values!r})"


class Invalid(ValueError):
    """One value is wrong. Whoever holds the tree adds its position."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key)
        self.what = Message(key, **values)
        self.below: tuple[str | int, ...] = ()


def clip(text: object, longest: int = 60) -> str:
    """A user's value, short enough to quote in a message."""
    quoted = str(text)
    return quoted if len(quoted) <= longest else quoted[: longest - 3] + "..."


def printable(text: str) -> str:
    """Spell out what a terminal or a viewer would obey or hide: control characters and direction overrides."""
    if text.isprintable():
        return text
    return "".join(_visible(character) for character in text)


def _visible(character: str) -> str:
    if character.isprintable():
        return character
    if character in "\n\t" or unicodedata.category(character) == "Zs":
        return " "
    return character.encode("unicode_escape").decode("ascii")


def unaccented(text: str) -> str:
    """Lower case with no accents, for matching what people type."""
    if text.isascii():
        return text.lower()
    return "".join(c for c in unicodedata.normalize("NFD", text.lower()) if not unicodedata.combining(c))
