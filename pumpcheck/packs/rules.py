"""A pack once it is loaded: its rules compiled, and its questions ready to be answered."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from pumpcheck.language.messages import Text
from pumpcheck.packs.format import Document, Head, RuleEntry
from pumpcheck.packs.logic import Run, Term
from pumpcheck.reading.keys import Value
from pumpcheck.reading.problems import KeyPath
from pumpcheck.reading.tree import Tree

CORE = "core"
_SYNTAX = {"and", "or", "not", "in", "if", "else", "given"}


@dataclass(frozen=True, eq=False)
class Declaration:
    """A question that no calculation can answer."""

    id: str
    ask: Text
    reader: Value


class Origin(NamedTuple):
    """Where a rule or an override is written."""

    file: str
    tree: Tree
    path: KeyPath


@dataclass(frozen=True, eq=False)
class Rule:
    id: str  # `pack/name`; an overridden rule keeps the id of the pack that wrote it
    entry: RuleEntry
    document: Document
    limits: Mapping[str, Term]
    conditions: tuple[str, ...]  # the pack's `when`, the topic's, and its own
    shorthand: Mapping[str, str]  # the pack's named conditions
    applies: tuple[Run, ...]
    require: Run
    origin: Origin
    recompile: Callable[[Mapping[str, Term]], tuple[tuple[Run, ...], Run]]
    amends: "Rule | None" = None

    @cached_property
    def pack(self) -> str:
        return self.id.partition("/")[0]

    @cached_property
    def is_of_the_design(self) -> bool:
        """And not about a claim, a waiver or a doubtful value."""
        return self.entry.scope not in ("claim", "waiver", "doubt")

    @property
    def is_asked(self) -> bool:
        """Whether it rests on the applicant's answers alone, with nothing computed."""
        words = set(re.findall(r"[^\W\d][\w.]*", re.sub(r'"[^"]*"', "", self.entry.require)))
        own = words - _SYNTAX - self.limits.keys()
        return all(word.startswith("declared.") for word in own)

    @property
    def is_plausibility(self) -> bool:
        return self.id.startswith(f"{CORE}/plausible-")

    @property
    def waivable(self) -> bool:
        """Nobody's authority makes a station consistent, or able to work."""
        return self.pack != CORE or self.entry.severity != "error" or self.is_plausibility


@dataclass(frozen=True, eq=False)
class Pack:
    head: Head
    rules: tuple[Rule, ...]  # its own, and its overrides of others
    declarations: tuple[Declaration, ...]
    bases: tuple["Pack", ...]
    contents: tuple[bytes, ...]

    @property
    def name(self) -> str:
        return self.head.pack

    @property
    def title(self) -> Any:
        return self.head.title or self.name

    @cached_property
    def rule_ids(self) -> frozenset[str]:
        return frozenset(rule.id for rule in self.rules)

    @cached_property
    def digest(self) -> str:
        """SHA-256 of its files, joined: `pack.yaml` first, then the others by name."""
        import hashlib

        return hashlib.sha256(b"".join(self.contents)).hexdigest()


class Ruleset(NamedTuple):
    """The packs of one check, with those that they extend.

    An override takes the place of the rule that it amends, but only within its own pack: each pack that is named keeps
    its limits, whatever another overrides.
    """

    packs: tuple[Pack, ...]
    rules: tuple[Rule, ...]
    declarations: dict[str, list[Declaration]]
    in_several_versions: bool  # some rule is

    @classmethod
    def of(cls, chosen: list[Pack]) -> "Ruleset":
        packs = tuple(dict.fromkeys(each for pack in chosen for each in (*pack.bases, pack)))
        amendments: dict[Rule, list[Rule]] = {}
        declarations: dict[str, list[Declaration]] = {}
        for pack in packs:
            for rule in pack.rules:
                if rule.amends:
                    amendments.setdefault(rule.amends, []).append(rule)
            for declaration in pack.declarations:
                declarations.setdefault(declaration.id, []).append(declaration)
        unamended = {rule for pack in chosen for rule in _in_force(pack)}
        written = [rule for pack in packs for rule in pack.rules if not rule.amends]
        rules = tuple(
            each for rule in written for each in (rule, *amendments.get(rule, ())) if each.amends or each in unamended
        )
        return cls(packs, rules, declarations, len(rules) > len(written))


def _in_force(pack: Pack) -> set[Rule]:
    """A pack's rules, and those of the packs that it extends that it leaves as they are."""
    amended = {rule.amends for rule in pack.rules}
    return {rule for each in (pack, *pack.bases) for rule in each.rules if rule not in amended}
