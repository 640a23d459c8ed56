"""Checks specs: the one path that the command line, the web page and Python callers all take."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from pumpcheck import clock
from pumpcheck.engine.evaluation import Submission, evaluate
from pumpcheck.engine.findings import Case, Finding
from pumpcheck.engine.pipeline import concluded, read_submission
from pumpcheck.engine.results import Result, worst_of
from pumpcheck.language.messages import LANGUAGES, Message, clip
from pumpcheck.language.voice import UNIT_SYSTEMS, Voice
from pumpcheck.packs import loading
from pumpcheck.packs.format import SEVERITIES
from pumpcheck.packs.rules import Pack, Ruleset
from pumpcheck.reading import files
from pumpcheck.reading.problems import Problem, Unreadable, own_fault, refusal
from pumpcheck.reading.sections import settled
from pumpcheck.reading.tree import Tree, from_data, parse
from pumpcheck.reports import sentences
from pumpcheck.spec import phases
from pumpcheck.spec.station import Spec

if TYPE_CHECKING:
    from pumpcheck.spec.review import ReviewFile


def default_pack(spec: Spec | None) -> str:
    """A building under a guideline for wet wells would pass with hardly a rule checked, so it has its own."""
    return "buildings" if spec and spec.kind_of_system() != "wet_well" else "siapa"


def tree_of(content: bytes | Mapping[str, Any]) -> Tree:
    """Of YAML, a workbook, or a program's own data."""
    if not isinstance(content, bytes):
        return settled(Spec, from_data(content))
    if not files.is_packed(content):
        return settled(Spec, parse(files.decode(content)))
    from pumpcheck.spec import workbook

    if len(content) > files.MAX_BYTES:
        raise refusal("read.too_large", limit=files.MAX_BYTES // 1_000_000)
    return settled(Spec, workbook.read(content))


class Source(NamedTuple):
    """A file to check. One that was not asked for by name is passed over if it is no spec."""

    path: str
    named: bool = True


def sources(paths: Iterable[str], *, only_specs: bool = False) -> list[Source]:
    found: dict[str, Source] = {}
    for path in paths:
        inside = [Source(file, False) for file in files.yaml_files(path)] if os.path.isdir(path) else None
        for source in [Source(path, not only_specs)] if inside is None else inside:
            key = os.path.abspath(source.path)
            found[key] = found[key] if key in found and not source.named else source
    return list(found.values())


class _Opened(NamedTuple):
    """A spec that is read, with a submission for each of its phases."""

    path: str
    content: bytes
    tree: Tree
    phases: list[phases.Phase]
    submissions: list[Submission]


@dataclass
class Checker:
    """The settings of a run, and the packs that it has loaded."""

    voice: Voice = field(default_factory=Voice)
    rules: Sequence[str] = ()  # these take the place of each spec's own list
    project_rules: Sequence[str] = ()  # these are added to it
    fail_on: str = "error"
    waivers: bool = True
    suggest: bool = False
    offered: Mapping[str, Pack] | None = None  # where set, the only packs there are: no path is ever opened
    review: "ReviewFile | None" = None  # where set, its waivers are the only ones
    remarks: tuple[Message, ...] = ()  # about the run, said with each result
    _packs: dict[str, Pack | Unreadable] = field(default_factory=dict)
    _rulesets: dict[tuple[str, ...], Ruleset] = field(default_factory=dict)

    def __getstate__(self) -> dict[str, Any]:
        """Compiled packs cannot be sent to another process, which loads its own."""
        return {**vars(self), "_packs": {}, "_rulesets": {}}

    def source(self, source: Source) -> Result | None:
        return self.together([source])[0]

    def together(self, sources: Sequence[Source]) -> list[Result | None]:
        """The same results as one by one, and sooner: see `evaluate`."""
        opened = list(map(self._open_file, sources))
        sound = [each for each in opened if isinstance(each, _Opened)]
        findings = iter(evaluate(*(submission for each in sound for submission in each.submissions)))
        return [self._result(each, findings) if isinstance(each, _Opened) else each for each in opened]

    def file(self, path: str) -> Result:
        result = self.source(Source(path))
        assert result is not None
        return result

    def content(self, content: bytes | Mapping[str, Any], path: str) -> Result:
        """For a spec with phases, the result of the worst, which holds those of all."""
        opened = self._open(content, path)
        return self._result(opened, iter(evaluate(*opened.submissions))) if isinstance(opened, _Opened) else opened

    def _refused(self, path: str, error: Unreadable) -> Result:
        return Result(path, problems=tuple(map(self._located, error.problems)), voice=self.voice)

    def _open_file(self, source: Source) -> _Opened | Result | None:
        try:
            content = files.read_bytes(source.path)
        except Unreadable as error:
            return self._refused(source.path, error)
        wanted = source.named or (files.may_be_spec(source.path) and files.is_spec(source.path, content))
        return self._open(content, source.path) if wanted else None

    def _open(self, content: bytes | Mapping[str, Any], path: str) -> _Opened | Result:
        try:
            tree = tree_of(content)
            split = list(phases.split(tree))
            submissions = [self._submission(each.tree, path) for each in split]
        except Unreadable as error:
            return self._refused(path, error)
        return _Opened(path, content if isinstance(content, bytes) else b"", tree, split, submissions)

    def _submission(self, tree: Tree, path: str) -> Submission:
        choose, granted = partial(self._choose, tree, path), self.review.grants_for if self.review else None
        return read_submission(tree, choose, self.voice, sentences, own_packs=not self.rules, granted=granted)

    def _result(self, opened: _Opened, findings: Iterator[list[Finding]]) -> Result:
        """It takes as many lists of findings as the spec has phases."""
        own = [next(findings) for _ in opened.phases]
        try:
            each_phase = zip(opened.phases, opened.submissions, own, strict=True)
            return worst_of([self._phase(opened, phase, each.case, found) for phase, each, found in each_phase])
        except Unreadable as error:
            return self._refused(opened.path, error)

    def _phase(self, opened: _Opened, phase: phases.Phase, case: Case, findings: list[Finding]) -> Result:
        cautions = self.review.cautions_for(case.sheet.spec.name) if self.review else ()
        remarks = (*self.remarks, *cautions, *phase.remarks)
        result = Result(
            opened.path,
            concluded(case, findings, clock.waiver_date() if self.waivers else None),
            fail_on=self.fail_on,
            voice=case.voice,
            case=case,
            content=opened.content,
            _remarks=remarks,
            phase=phase.name,
            written=opened.tree.data,
        )
        if not self.suggest or not result.failures:
            return result
        from pumpcheck.engine.suggestions import with_suggestions

        try:
            return with_suggestions(result)
        except Exception as error:
            return replace(result, _remarks=(*remarks, Message("result.no_suggestions", error=own_fault(error))))

    def _located(self, problem: Problem) -> Problem:
        """A bound that does not fit its rule is the review's fault, where the waiver is the review's."""
        if self.review is None or problem.what.key != "value.bound_kind":
            return problem
        index = [each.rule for each in self.review.review.waivers].index(problem.what.values["rule"])
        return self.review.tree.problem(("waivers", index, "up_to"), problem.what)._replace(file=self.review.path)

    def under(self, review: "ReviewFile") -> "Checker":
        """With the review's packs and waivers, and none of the spec's."""
        folder = "" if self.offered else os.path.dirname(review.path)
        rules = [loading.locate(name, folder) for name in review.review.rules]
        checker = replace(self, rules=rules, project_rules=(), review=review)
        try:
            checker.ruleset(rules)
        except Unreadable as error:
            placed = (p if p.file else review.tree.problem(("rules",), p.what) for p in error.problems)
            raise Unreadable(*placed).within(review.path) from None
        return checker

    def pack(self, name: str) -> Pack:
        if self.offered is not None:
            if name not in self.offered:
                raise refusal("pack.not_offered", name=clip(name), names=list(self.offered))
            return self.offered[name]
        key = name if name in loading.builtin_names() else os.path.abspath(name)
        if key not in self._packs:
            try:
                self._packs[key] = loading.load(name)
            except Unreadable as error:
                self._packs[key] = error
        if isinstance(found := self._packs[key], Unreadable):
            raise Unreadable(*found.problems)
        return found

    def ruleset(self, names: Iterable[str]) -> Ruleset:
        key = tuple(dict.fromkeys(names))
        if key not in self._rulesets:
            self._rulesets[key] = loading.ruleset(map(self.pack, key))
        return self._rulesets[key]

    def _choose(self, tree: Tree, path: str, spec: Spec | None) -> Ruleset:
        if self.rules:
            return self.ruleset(map(loading.locate, self.rules))
        listed = tree.data.get("rules")
        typed = [name for name in (listed if isinstance(listed, list) else ()) if isinstance(name, str)]
        own = [
            loading.locate(name, "" if self.offered else os.path.dirname(path)) for name in typed[: loading.MAX_FILES]
        ]
        if len(typed) > loading.MAX_FILES:
            raise Unreadable(tree.problem(("rules",), Message("value.too_many", limit=loading.MAX_FILES)))
        problems: list[Problem] = []
        for index, name in enumerate(own):
            try:
                self.pack(name)
            except Unreadable as error:
                problems += (p if p.file else tree.problem(("rules", index), p.what) for p in error.problems)
        if problems:
            raise Unreadable(*problems)
        return self.ruleset([*own, *self.project_rules] or [default_pack(spec)])


PathLike = str | os.PathLike[str]


def _checker(rules: PathLike | Iterable[PathLike] | None, lang: str, units: str, fail_on: str, **more: bool) -> Checker:
    for value, allowed in ((lang, LANGUAGES), (units, UNIT_SYSTEMS), (fail_on, SEVERITIES)):
        if value not in allowed:
            raise ValueError(f"{value!r} is not one of: {', '.join(allowed)}")
    names = [os.fspath(name) for name in ([rules] if isinstance(rules, str | os.PathLike) else rules or ())]
    return Checker(Voice(lang, units), names, fail_on=fail_on, waivers=more["waivers"], suggest=more["suggest"])


def check(
    path_or_spec: PathLike | Mapping[str, Any],
    rules: PathLike | Iterable[PathLike] | None = None,
    *,
    lang: str = "en",
    units: str = "si",
    fail_on: str = "error",
    waivers: bool = True,
    suggest: bool = False,
) -> Result:
    """Check one spec: a file, YAML text of several lines, or a mapping with the same keys.

    A spec or a pack that cannot be read raises nothing: the verdict is `invalid`, and `errors` says why.
    Of a spec with phases, the result is that of the worst, and `phases` has them all.
    """
    checker = _checker(rules, lang, units, fail_on, waivers=waivers, suggest=suggest)
    if isinstance(path_or_spec, Mapping):
        return checker.content(path_or_spec, "<spec>")
    if isinstance(path_or_spec, str) and "\n" in path_or_spec:
        return checker.content(path_or_spec.encode("utf-8", "replace"), "<spec>")
    return checker.file(os.fspath(path_or_spec))


def check_all(
    paths: PathLike | Iterable[PathLike],
    rules: PathLike | Iterable[PathLike] | None = None,
    *,
    lang: str = "en",
    units: str = "si",
    fail_on: str = "error",
    waivers: bool = True,
    suggest: bool = False,
) -> Iterator[Result]:
    """Check files and folders, a result for each spec or phase. Where there is none, the one result is `invalid`."""
    checker = _checker(rules, lang, units, fail_on, waivers=waivers, suggest=suggest)
    given = [os.fspath(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths)]
    results = (phase for result in filter(None, map(checker.source, sources(given))) for phase in result.each_phase)
    yield next(results, None) or no_spec(given, checker.voice)
    yield from results


def no_spec(paths: Sequence[str], voice: Voice) -> Result:
    return Result(paths[0] if paths else ".", problems=refusal("read.no_spec").problems, voice=voice)
