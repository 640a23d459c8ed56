"""What a rule says of one subject."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple, Protocol

from pumpcheck.engine.claims import Claim
from pumpcheck.language.messages import Message
from pumpcheck.language.voice import Voice
from pumpcheck.packs.logic import Evidence
from pumpcheck.packs.rules import Rule, Ruleset
from pumpcheck.reading.problems import KeyPath, Span
from pumpcheck.reading.sections import Doubtful
from pumpcheck.reading.tree import Tree
from pumpcheck.sheet.entries import Entry, trace
from pumpcheck.sheet.gaps import Gap, Need
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.spec.paths import key_label, key_name
from pumpcheck.spec.waivers import Waiver
from pumpcheck.units.kinds import Kind

PASS, FAIL, UNDETERMINED, NOT_APPLICABLE = "pass", "fail", "undetermined", "not_applicable"


class Wording(Protocol):
    """Puts findings into words. The engine decides and `reports` speaks, so it is handed in."""

    def about(self, finding: "Finding") -> str: ...

    def message(self, finding: "Finding") -> str: ...


class Case(NamedTuple):
    """One station under one set of rules."""

    tree: Tree
    sheet: Sheet
    rules: Ruleset
    answers: Mapping[Any, Any]
    voice: Voice
    wording: Wording
    doubts: Sequence[Doubtful] = ()
    requests: Sequence[Waiver] = ()  # the spec's own waivers, where only an agency's count

    def source_of(self, path: KeyPath) -> str:
        """Where in the submission a value was found, if the spec says."""
        sources = self.sheet.spec.sources or {}
        names = (key_name(self.sheet.spec, path[:depth]) for depth in range(len(path), 0, -1)) if sources else ()
        return next((found for name in names if isinstance(found := sources.get(name), str)), "")

    def label(self, path: KeyPath) -> Any:
        """A key in words; for a declaration, its question."""
        if path[0] == "declared" and len(path) > 1 and path[1] in self.rules.declarations:
            return self.rules.declarations[str(path[1])][0].ask
        return key_label(self.sheet.spec, path)


class Judgement(NamedTuple):
    outcome: str
    evidence: Sequence[Evidence] = ()
    read: Sequence[Entry] = ()
    needs: tuple[Need, ...] = ()
    faults: tuple[Message, ...] = ()
    first_needs: tuple[Need, ...] = ()  # what to supply first: it may show that the rule does not apply
    ruled_out_by: Sequence[Entry] = ()  # the flags and choices by which a rule does not apply

    @property
    def miss(self) -> float:
        """How far a failure is from its limit."""
        return float(sum(abs(each.value - each.limit) for each in self.evidence if each.bound and not each.holds))


class Citation(NamedTuple):
    document: str
    clause: str


class Suggestion(NamedTuple):
    """A range of one input, in SI units, in which a failed rule passes and no error-level rule stops passing."""

    input: str
    min: float
    max: float
    now: float
    path: KeyPath
    kind: Kind
    unit: str  # the one in which its ends are round figures
    sizes: tuple[float, ...] = ()  # the commercial sizes in the range, where only those were tried
    open_end: str = ""  # `min` or `max`, where that end is only as far as the search went
    breaks: tuple[str, ...] = ()  # the warnings that pass now, and would not
    with_nominal_size: bool = False  # the pipe's stated nominal size changes with its bore
    pipes: tuple[str, ...] = ()  # where the pipe is named, those of its series that have these bores


class Conflict(NamedTuple):
    """An input that can mend a rule only by breaking others or, where none is named, by drowning the inlet."""

    input: str
    rules: tuple[str, ...]
    path: KeyPath


class Explanation(NamedTuple):
    """One value with which several of the designer's figures would be right."""

    subject: Entry  # as the spec has it
    value: float
    claims: tuple[str, ...]


class Finding(NamedTuple):
    definition: Rule
    subject: str
    judgement: Judgement
    case: Case
    owner: KeyPath = ()  # the pump, segment, claim or waiver
    claim: Claim | None = None
    waiver: Waiver | None = None
    suggestions: tuple[Suggestion, ...] = ()
    conflicts: tuple[Conflict, ...] = ()
    search: str = ""  # how the search for suggestions ended: found, found_nothing or gave_up
    cause: "Finding | None" = None  # the failure that leaves this one undetermined
    matches: Entry | None = None  # of a claim: the neighbouring fact with which it agrees
    explanation: Explanation | None = None  # of a claim that is off for the same reason as others

    def __repr__(self) -> str:
        return f"Finding({self.rule!r}, {self.subject!r}, {self.outcome!r})"

    @property
    def rule(self) -> str:
        return self.definition.id

    @property
    def outcome(self) -> str:
        return self.judgement.outcome

    @property
    def severity(self) -> str:
        entry = self.definition.entry
        return (entry.severity_if_unknown if self.judgement.outcome == UNDETERMINED else None) or entry.severity

    @property
    def names_a_fault(self) -> bool:
        """Whether its rule asks just that the design can work in some respect, as that a pump is on its curve."""
        return any(entry.name.type == "flag" for entry in self.judgement.read[:1])

    @property
    def title(self) -> str:
        return self.case.voice.say(self.definition.entry.title)

    @property
    def about(self) -> str:
        """The subject in words; empty for the station as a whole."""
        return self.case.wording.about(self)

    @property
    def message(self) -> str:
        return self.case.wording.message(self)

    @property
    def citation(self) -> Citation:
        return citation(self.definition, self.case.voice)

    @property
    def missing(self) -> list[str]:
        return list(dict.fromkeys(key_name(self.case.sheet.spec, need.path) for need in self.judgement.needs))

    @property
    def path(self) -> KeyPath:
        """The key that the finding is about: the first stated value on which the deciding comparison rests."""
        if not self.definition.is_of_the_design:
            return self.owner
        if self.judgement.needs:
            return (self.judgement.first_needs or self.judgement.needs)[0].path
        for fault in self.judgement.faults:
            if "at" in fault.values:  # a fault may say where it lies
                return tuple(fault.values["at"])
        deciding = self.judgement.evidence[0].read if self.judgement.evidence else self.judgement.read
        of_others: list[KeyPath] = []
        for entry in trace(deciding):
            if entry.path and type(entry.value) is not Gap and self.case.tree.typed(entry.path) is not None:
                if entry.path[: len(self.owner)] == self.owner:
                    return entry.path
                of_others.append(entry.path)
        return next(iter(of_others), self.owner or ("pumps",))

    @property
    def span(self) -> Span:
        return self.case.tree.span(self.path)

    @property
    def line(self) -> int:
        return self.span.line

    @property
    def column(self) -> int:
        return self.span.column


@lru_cache(maxsize=512)
def citation(rule: Rule, voice: Voice) -> Citation:
    document = rule.document
    published = ", ".join(voice.say(part) for part in (document.author, document.edition) if part)
    return Citation(voice.say(document.title) + (f" ({published})" if published else ""), voice.say(rule.entry.clause))
