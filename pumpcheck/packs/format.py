"""A pack as it is written."""

import re
from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import Field

from pumpcheck.language.messages import LANGUAGES, Invalid, Message, Text, clip
from pumpcheck.reading.keys import Choice, Entries, Flag, Value, Whole, Words, slug
from pumpcheck.reading.problems import KeyPath
from pumpcheck.reading.sections import Section

SEVERITIES = ("error", "warning", "advice")


class Phrase(Value):
    """Plain text, or text by language. One language stands in for the other."""

    def __init__(self, *, many: bool = False) -> None:
        super().__init__()
        self.many = many

    def _one(self, node: Any, mark: str) -> Text:
        if isinstance(node, str):
            return Text(node, node)
        if not (
            node and isinstance(node, dict) and all(k in LANGUAGES and isinstance(v, str) for k, v in node.items())
        ):
            raise Invalid("pack.phrase")
        return Text(node.get("en") or node["es"], node.get("es") or node["en"])


class Identifier(Value):
    """`rule-names` have hyphens; `names_in_expressions` have underscores."""

    def __init__(self, joint: str) -> None:
        super().__init__()
        self.joint = joint

    def read(self, text: str, mark: str) -> str:
        if not re.fullmatch(r"[^\W\d]\w{0,79}" if self.joint == "_" else r"\w[\w.-]{0,79}", text):
            raise Invalid("pack.identifier", text=clip(text), joint=self.joint)
        return text


class Scope(Choice):
    def read(self, text: str, mark: str) -> str:
        return super().read(slug(text).removeprefix("each_").removesuffix("s"), mark)


class Rows(Value):
    def load(self, node: Any, mark: str) -> Any:
        pairs = (
            isinstance(node, list) and len(node) > 1 and all(isinstance(row, list) and len(row) == 2 for row in node)
        )
        if not pairs or not all(isinstance(cell, str) for row in node for cell in row):
            raise Invalid("pack.rows")
        return node


OptionalPhrase = Annotated[Text | None, Phrase()]
Expression = Annotated[str | None, Words(longest=10**6)]
Named = Annotated[dict[str, Any] | None, Entries()]


class Document(Section):
    title: Annotated[Text, Phrase()]
    author: OptionalPhrase = None
    edition: OptionalPhrase = None


class Question(Section):
    one_of = (("choices", "unit"),)

    id: Annotated[str, Identifier("_")]
    ask: Annotated[Text, Phrase()]
    choices: Annotated[tuple[str, ...] | None, Words(many=True)] = None
    unit: Annotated[str | None, Words()] = None


class Table(Section):
    id: Annotated[str, Identifier("_")]
    rows: Annotated[Any, Rows()]
    between: Annotated[str, Choice("line previous next")] = "line"
    below: Annotated[str, Choice("undetermined first")] = "undetermined"
    above: Annotated[str, Choice("undetermined last")] = "undetermined"


class RuleEntry(Section):
    id: Annotated[str, Identifier("-")]
    title: Annotated[Text, Phrase()]
    failure: OptionalPhrase = None  # heads a finding that fails, in place of one made from its figures
    clause: OptionalPhrase = None
    document: Document | None = None
    severity: Annotated[str, Choice(" ".join(SEVERITIES))] = "error"
    severity_if_unknown: Annotated[str | None, Choice(" ".join(SEVERITIES))] = None
    scope: Annotated[str, Scope("station pump segment claim waiver doubt"), Field(alias="for")] = "station"
    when: Expression = None
    limits: Named = None
    require: Annotated[str, Words(longest=10**6)]
    rationale: OptionalPhrase = None
    remedy: OptionalPhrase = None
    interpretation: OptionalPhrase = None
    examples: Named = None

    @classmethod
    def faults(cls, data: dict[str, Any]) -> Iterator[tuple[KeyPath, Message]]:
        if "clause" not in data and "document" not in data:
            yield (), Message("value.required", key="clause")


class Override(Section):
    rule: Annotated[str, Words()]
    clause: Annotated[Text, Phrase()]
    severity: Annotated[str | None, Choice(" ".join(SEVERITIES))] = None
    limits: Named = None
    interpretation: OptionalPhrase = None
    examples: Named = None


class Topic(Section):
    """One file of a pack."""

    when: Expression = None
    declared: tuple[Question, ...] = ()
    tables: tuple[Table, ...] = ()
    rules: tuple[RuleEntry, ...] = ()
    overrides: tuple[Override, ...] = ()


class Head(Topic):
    """`pack.yaml`, or the one file of a small pack. Its `when` holds for the whole pack."""

    pack: Annotated[str, Identifier("-")]
    format: Annotated[int, Whole(least=1)] = 1
    title: OptionalPhrase = None
    document: Document
    country: OptionalPhrase = None
    scope: OptionalPhrase = None  # the stations that it is for
    basis: OptionalPhrase = None  # the copy of the document on which it rests
    extends: Annotated[tuple[str, ...], Words(many=True)] = ()
    decimal_mark: Annotated[str | None, Choice("point comma")] = None
    partial: Annotated[bool, Flag()] = False
    not_covered: Annotated[tuple[Text, ...], Phrase(many=True)] = ()
    conditions: Named = None
    example_station: Named = None
