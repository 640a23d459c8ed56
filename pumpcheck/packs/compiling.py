"""Compiles the files of a pack into rules that can run."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

from pumpcheck.language.messages import Invalid, clip
from pumpcheck.packs import vocabulary
from pumpcheck.packs.expressions import Vocabulary, compile_condition, compile_gates, syntax
from pumpcheck.packs.format import Head, Override, RuleEntry, Topic
from pumpcheck.packs.logic import Run, Term
from pumpcheck.packs.rules import CORE, Declaration, Origin, Pack, Rule
from pumpcheck.reading.keys import hint
from pumpcheck.reading.problems import Problem, Unreadable
from pumpcheck.reading.sections import in_order
from pumpcheck.sheet.registry import names


class BuiltIn(NamedTuple):
    """The packs that another may extend."""

    names: tuple[str, ...]
    load: Callable[[str], Pack]


class PackCompiler:
    """Compiles the files of one pack, and gathers every mistake in them."""

    def __init__(
        self, topics: list[tuple[Topic, Origin]], marks: Mapping[str, str], built_in: BuiltIn, *, own: bool
    ) -> None:
        head, self.top = topics[0]
        assert isinstance(head, Head)
        self.head, self.topics, self.marks = head, topics, marks
        self.built_in = built_in
        self.own = own  # a user's pack, and not one of ours
        self.problems: list[Problem] = []
        self.terms: dict[str, Term] = {}
        self.conditions: dict[str, Any] = {}
        self.tables: dict[str, Any] = {}
        self.gates: dict[str, list[Run]] = {}

    @contextmanager
    def at(self, origin: Origin, *below: str | int) -> Iterator[None]:
        try:
            yield
        except Invalid as error:
            problem = origin.tree.problem((*origin.path, *below), error.what)._replace(file=origin.file)
            if problem not in self.problems:
                self.problems.append(problem)

    def items(self, key: str) -> Iterator[tuple[Any, Origin, Topic]]:
        """Every rule, question, table or override of the pack. No two of one sort may share a name."""
        seen = set()
        for topic, file in self.topics:
            for index, item in enumerate(getattr(topic, key)):
                origin, name = file._replace(path=(key, index)), item.rule if key == "overrides" else item.id
                with self.at(origin, "id"):
                    if name in seen:
                        raise Invalid("value.duplicate_id", id=name)
                seen.add(name)
                yield item, origin, topic

    def pack(self, contents: tuple[bytes, ...]) -> Pack:
        with self.at(self.top, "pack"):
            if self.own and self.head.pack.lower() in self.built_in.names:
                raise Invalid("pack.same_name", name=self.head.pack)
        bases: list[Pack] = []
        for index, name in enumerate(self.head.extends):
            with self.at(self.top, "extends", index):
                if name not in self.built_in.names:
                    raise Invalid("pack.extends", name=clip(name), names=self.built_in.names)
                bases.append(self.built_in.load(name))
        declarations: list[Declaration] = []
        for question, origin, _ in self.items("declared"):
            with self.at(origin, "unit"):
                declarations.append(vocabulary.declaration(question))
        for asked in (*(each for base in bases for each in base.declarations), *declarations):
            self.terms[f"declared.{asked.id}"] = vocabulary.answer(asked)
        for table, origin, _ in self.items("tables"):
            with self.at(origin, "rows"):
                self.tables[table.id] = vocabulary.lookup(table, self.marks[origin.file])
        for name, text in (self.head.conditions or {}).items():
            with self.at(self.top, "conditions", name):
                self.conditions[self.free(name)] = syntax(str(text))
        rules = [self.rule(*item) for item in self.items("rules")]
        rules += [self.override(entry, origin, bases) for entry, origin, _ in self.items("overrides")]
        with self.at(self.top, "pack"):
            if not rules and not self.head.extends:
                raise Invalid("pack.no_rules")
        if self.problems:
            raise Unreadable(*in_order(self.problems))
        return Pack(self.head, tuple(filter(None, rules)), tuple(declarations), tuple(bases), contents)

    def free(self, name: str) -> str:
        """A name of the pack's choosing, which must not hide one of ours."""
        if not name.isidentifier():
            raise Invalid("pack.identifier", text=clip(name), joint="_")
        if name in names() or name in self.conditions:
            raise Invalid("pack.name_taken", name=name)
        return name

    def rule(self, entry: RuleEntry, origin: Origin, topic: Topic) -> Rule | None:
        before = len(self.problems)
        limits = {}
        for name, text in (entry.limits or {}).items():
            with self.at(origin, "limits", name):
                limits[self.free(name)] = vocabulary.limit(text, self.marks[origin.file])
        if len(self.problems) > before:
            return None
        above: list[tuple[str | None, Origin]] = [(self.head.when, self.top)]
        above += [] if topic is self.head else [(topic.when, origin._replace(path=()))]
        whens = [(text, place) for text, place in (*above, (entry.when, origin)) if text]

        def compiled(limits: Mapping[str, Term]) -> tuple[tuple[Run, ...], Run]:
            known = {**self.terms, **vocabulary.FIELDS.get(entry.scope, {}), **limits}
            words = Vocabulary(entry.scope, known, self.conditions, self.tables)
            runs: list[Run] = []
            for text, place in whens:
                with self.at(place, "when"):
                    runs += compile_gates(text, words, self.gates)
            return tuple(runs), self.requirement(entry.require, words, origin)

        texts = tuple(text for text, _ in whens)
        document = entry.document or self.head.document
        name, shorthand = f"{self.head.pack}/{entry.id}", self.head.conditions or {}
        return Rule(name, entry, document, limits, texts, shorthand, *compiled(limits), origin, compiled)

    def requirement(self, text: str, words: Vocabulary, origin: Origin) -> Run:
        if not self.own:  # its examples have tried it, and most rules do not apply to a given station
            compiled = cache(lambda: compile_condition(text, words))
            return lambda context: compiled()(context)
        with self.at(origin, "require"):
            return compile_condition(text, words)
        return lambda _: False  # never run: the mistake is on the list, so the pack does not load

    def override(self, entry: Override, origin: Origin, bases: list[Pack]) -> Rule | None:
        known = {rule.id: rule for base in bases if base.name != CORE for rule in base.rules}
        with self.at(origin, "rule"):
            if entry.rule not in known:
                raise Invalid("pack.override", name=clip(entry.rule), hint=hint(entry.rule, known))
        if (base := known.get(entry.rule)) is None:
            return None
        limits = dict(base.limits)
        for name, text in (entry.limits or {}).items():
            with self.at(origin, "limits", name):
                if name not in limits:
                    raise Invalid("pack.override_limit", name=clip(name), rule=base.id, names=list(limits))
                limits[name] = vocabulary.limit(text, self.marks[origin.file], limits[name].kind)
        changes = {
            "clause": entry.clause,
            "document": None,
            "limits": {**(base.entry.limits or {}), **(entry.limits or {})},
            "severity": entry.severity or base.entry.severity,
            "interpretation": entry.interpretation or base.entry.interpretation,
            "examples": entry.examples,
        }
        applies, require = base.recompile(limits)
        amended = replace(base, entry=base.entry.model_copy(update=changes), document=self.head.document, origin=origin)
        return replace(amended, limits=limits, applies=applies, require=require, amends=base)
