"""What a check says of one spec. Verdicts, counts and exit codes are decided here and nowhere else."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from pumpcheck.engine.exemptions import Exemption, exemptions
from pumpcheck.engine.findings import FAIL, NOT_APPLICABLE, PASS, UNDETERMINED, Case, Finding
from pumpcheck.engine.stated_values import Input, inputs
from pumpcheck.language.messages import Message, clip
from pumpcheck.language.voice import Voice
from pumpcheck.packs.format import SEVERITIES
from pumpcheck.packs.rules import CORE, Pack
from pumpcheck.reading.problems import KeyPath, Problem
from pumpcheck.sheet.entries import trace
from pumpcheck.sheet.gaps import Need
from pumpcheck.spec.paths import key_name
from pumpcheck.spec.station import cut_texts
from pumpcheck.units import kinds

# Verdicts as people are shown them: worst first, each with its exit code.
VERDICTS = {"invalid": 2, "fail": 1, "incomplete": 3, "unchecked": 3, "pass": 0}


class Error(NamedTuple):
    """Why a spec could not be checked. `file` is the spec's own, or that of a pack."""

    message: str
    line: int
    column: int
    file: str


class Fact(NamedTuple):
    value: float
    unit: str


class ToDo(NamedTuple):
    """One key, and the undetermined findings that wait for it."""

    key: str
    label: str
    reason: str
    severity: str
    findings: list[Finding]
    path: KeyPath


def by_severity(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: SEVERITIES.index(finding.severity))


@dataclass(frozen=True, eq=False)
class Result:
    path: str
    findings: tuple[Finding, ...] = ()
    problems: tuple[Problem, ...] = ()
    fail_on: str = "error"
    voice: Voice = field(default=Voice(), repr=False)
    case: Case | None = field(default=None, repr=False)
    content: bytes = field(default=b"", repr=False)
    _remarks: tuple[Message, ...] = field(default=(), repr=False)  # notices that come from outside the rules
    phase: str = ""  # its name, where the spec has phases
    phases: tuple["Result", ...] = field(default=(), repr=False)  # of all the spec's phases, this being the worst
    written: Any = field(default=None, repr=False)  # the whole file's data as typed, phases and all

    @property
    def each_phase(self) -> tuple["Result", ...]:
        return self.phases or (self,)

    @property
    def heading(self) -> str:
        """The station's name, with its phase."""
        return f"{self.name} — {self.phase}" if self.phase else self.name

    @property
    def name(self) -> str:
        return self.case.sheet.spec.name if self.case else ""

    def blocks(self, finding: Finding) -> bool:
        """Whether a finding is severe enough to count toward the verdict."""
        return SEVERITIES.index(finding.severity) <= SEVERITIES.index(self.fail_on)

    @cached_property
    def verdict(self) -> str:
        if self.problems:
            return "invalid"
        if any(self.blocks(finding) for finding in self.failures):
            return "fail"
        return "incomplete" if self._lacks_data or not self._checked else "pass"

    @property
    def _lacks_data(self) -> bool:
        return any(self.blocks(finding) for finding in self.undetermined)

    @property
    def _checked(self) -> bool:
        """Whether any rule of a guideline applied."""
        return any(not rule.startswith(f"{CORE}/") for rule in self._applied)

    @cached_property
    def _applied(self) -> set[str]:
        return {each.definition.id for each in self.findings if each.judgement.outcome != NOT_APPLICABLE}

    @cached_property
    def shown_verdict(self) -> str:
        """The verdict for people. A check that is incomplete because no guideline rule applied is `unchecked`."""
        return "unchecked" if self.verdict == "incomplete" and not self._checked else self.verdict

    @cached_property
    def by_pack(self) -> dict[Pack, "Result"]:
        """The result under each pack alone, with `core` and any pack that it extends."""
        found = {}
        for pack in (each for each in (self.case.rules.packs if self.case else ()) if each.name != CORE):
            names = {CORE, pack.name, *(base.name for base in pack.bases)}
            findings = tuple(each for each in self.findings if each.definition.pack in names)
            found[pack] = Result(self.path, findings, (), self.fail_on, self.voice, self.case)
        return found

    @property
    def pack_verdicts(self) -> list[tuple[Pack, str]]:
        """In words, where there are several packs, neither of which extends the other."""
        extended = {base for pack in self.by_pack for base in pack.bases}
        apart = [(pack, result) for pack, result in self.by_pack.items() if pack not in extended]
        return [(pack, self.voice.t(f"result.{each.shown_verdict}")) for pack, each in apart] if len(apart) > 1 else []

    def _applies(self, pack: Pack) -> bool:
        return not pack.rule_ids.isdisjoint(self._applied)

    @property
    def errors(self) -> list[Error]:
        return [Error(self.voice.say(p.what), p.span.line, p.span.column, p.file or self.path) for p in self.problems]

    @cached_property
    def facts(self) -> dict[str, Fact]:
        """Every number that can be computed, in the units of the JSON format."""
        entries = self.case.sheet.numbers() if self.case else ()
        return {name: Fact(in_base_units(e.value, e.name.kind), e.name.kind.base) for name, e in entries}

    @cached_property
    def inputs(self) -> list[Input]:
        return list(inputs(self.case)) if self.case else []

    @cached_property
    def _groups(self) -> dict[str, list[Finding]]:
        groups: dict[str, list[Finding]] = {key: [] for key in (PASS, FAIL, UNDETERMINED, NOT_APPLICABLE, "waived")}
        for finding in self.findings:
            groups["waived" if finding.waiver else finding.judgement.outcome].append(finding)
        return groups

    @cached_property
    def failures(self) -> list[Finding]:
        """Those that are not waived, the most severe first."""
        return by_severity(self._groups[FAIL])

    @cached_property
    def undetermined(self) -> list[Finding]:
        return by_severity(self._groups[UNDETERMINED])

    @property
    def waived(self) -> list[Finding]:
        return self._groups["waived"]

    @property
    def passes(self) -> list[Finding]:
        return self._groups[PASS]

    @property
    def counts(self) -> dict[str, int]:
        """Findings by outcome. Failures are also counted by severity, and the waived ones apart."""
        severities = Counter(finding.severity for finding in self.failures)
        return {key: len(group) for key, group in self._groups.items()} | {key: severities[key] for key in SEVERITIES}

    @cached_property
    def to_supply(self) -> list[ToDo]:
        """What would settle the undetermined findings: first what the most severe ones need, and most of them."""
        if self.case is None:
            return []
        waiting: dict[Need, list[Finding]] = {}
        for finding in self.undetermined:
            unsettled = [Need(finding.path, fault) for fault in finding.judgement.faults if not finding.cause]
            for need in finding.judgement.first_needs or unsettled:
                waiting.setdefault(need, []).append(finding)
        for doubt in self.case.doubts:  # its own message says what to supply
            for need in [
                need for need in waiting if need.path[: len(doubt.dropped)] == doubt.dropped and not need.reason
            ]:
                waiting.setdefault(Need(doubt.problem.path, doubt.problem.what), []).extend(waiting.pop(need))
        say, spec = self.voice.say, self.case.sheet.spec
        items = [
            ToDo(key_name(spec, path), say(self.case.label(path)), say(reason), found[0].severity, found, path)
            for (path, reason), found in waiting.items()
        ]
        return sorted(items, key=lambda item: (SEVERITIES.index(item.severity), -len(item.findings)))

    @cached_property
    def assumptions(self) -> list[str]:
        """The defaults on which the findings rest."""
        decided = (finding for finding in self.findings if finding.outcome in (PASS, FAIL))
        entries = trace(entry for finding in decided for entry in finding.judgement.read)
        return list(dict.fromkeys(self.voice.say(each) for entry in entries for each in entry.assumptions))

    @cached_property
    def exemptions(self) -> list[Exemption]:
        return exemptions(self.case, self.findings) if self.case else []

    @cached_property
    def notices(self) -> list[str]:
        """What keeps a pass from being read as more than it is: exemptions, and packs that are partial or idle."""
        said = [self.voice.say(each.sentence) for each in self.exemptions]
        for pack in self.case.rules.packs if self.case else ():
            if pack.rules and pack.name != CORE and not self._applies(pack):
                said.append(self.voice.t("result.nothing_applies", pack=pack.title))
            if pack.head.basis:
                said.append(self.voice.t("result.basis", pack=pack.title, scope=pack.head.scope, basis=pack.head.basis))
            if pack.head.partial:
                left_out = "; ".join(map(self.voice.say, pack.head.not_covered))
                said.append(self.voice.t("result.partial", pack=pack.title, left_out=left_out))
        return [
            *said,
            *map(self.voice.say, (*self.requests, *self.shared_causes, *self._of_the_reading(), *self._remarks)),
        ]

    @property
    def requests(self) -> list[Message]:
        """The waivers that the applicant asks for, each with whether the agency has granted it."""
        if not (self.case and self.case.requests):
            return []
        titles = {each.rule: each.definition.entry.title for each in self.findings}
        granted, failing = {each.rule for each in self.waived}, {each.rule for each in self.failures}
        return [
            Message(
                "review.request_granted" if each.rule in granted - failing else "review.request",
                rule=titles.get(each.rule, Message("review.unknown_rule")),
                reason=clip(each.reason, 300),
            )
            for each in self.case.requests
        ]

    @property
    def contradicted(self) -> list[Finding]:
        """The designer's figures that the spec's own data do not give."""
        return [finding for finding in self.failures if finding.claim]

    @property
    def shared_causes(self) -> Iterator[Message]:
        found = {each.explanation: each.case for each in self.contradicted if each.explanation}
        for (subject, value, claims), case in found.items():
            theirs, ours = _alike([value, subject.value], subject.name.kind, self.voice)
            label = case.label(subject.path) if subject.path else subject.name.label
            yield Message("result.shared_cause", count=len(claims), label=label, theirs=theirs, ours=ours)

    def _of_the_reading(self) -> Iterator[Message]:
        if self.case is None:
            return
        tree = self.case.tree
        for doubt in self.case.doubts:
            by_line = Message("result.doubt", line=doubt.problem.span.line, doubt=doubt.problem.what)
            yield doubt.problem.what if self.case.tree.of_cells else by_line
        for path, lost in cut_texts(tree):
            yield Message("result.cut_short", line=tree.span(path).line, lost=clip(lost), kept=clip(tree.typed(path)))

    @property
    def verdict_text(self) -> str:
        """The verdict in words, which never hides an exemption, nor a warning that fails or is undetermined."""
        said = self.voice.t(f"result.{self.shown_verdict}")
        extras = [self.voice.t("result.with_waivers", count=len(self.waived))] if self.waived else []
        if others := sum(each.kind != "waiver" for each in self.exemptions):
            extras.append(self.voice.t("result.with_exemptions", count=others))
        if contradicted := len(self.contradicted):
            extras.append(self.voice.t("result.with_contradictions", count=contradicted))
        if self.verdict == "pass" and (remarks := len(self.failures) - contradicted + len(self.undetermined)):
            extras.append(self.voice.t("result.with_remarks", count=remarks))
        return f"{said} ({'; '.join(extras)})" if extras else said


def _alike(values: list[float], kind: kinds.Kind, voice: Voice) -> list[str]:
    """Two amounts with the same number of decimals, as a sheet would print them."""
    parts = [voice._replace(mark="point").amount(value, kind).partition(" ") for value in values]
    decimals = max(len(figure.partition(".")[2]) for figure, _, _ in parts)
    padded = (figure + ("" if "." in figure or not decimals else ".") for figure, _, _ in parts)
    figures = [figure + "0" * (decimals - len(figure.partition(".")[2])) for figure in padded]
    return [f"{voice.decimals(figure)} {unit}".rstrip() for figure, (_, _, unit) in zip(figures, parts, strict=True)]


def in_base_units(value: float, kind: kinds.Kind) -> float:
    return kind.express(value, kind.base)


def worst_of(phases: list[Result]) -> Result:
    """The phase that speaks for the station."""
    if len(phases) == 1:
        return phases[0]
    worst = min(phases, key=lambda each: list(VERDICTS).index(each.shown_verdict))
    verdicts = [f"{each.phase or each.name}: {each.verdict_text}" for each in phases]
    summary = Message("result.phases", verdicts="; ".join(verdicts), shown=worst.phase or worst.name)
    return replace(worst, phases=tuple(phases), _remarks=(*worst._remarks, summary))


def exit_code(verdicts: Iterable[str], *, allow_incomplete: bool = False) -> int:
    seen = set(verdicts) - ({"incomplete", "unchecked"} if allow_incomplete else set())
    return next((code for verdict, code in VERDICTS.items() if verdict in seen), 0)
