"""What the page can ask for. The browser holds every spec: nothing is kept here, and no spec can open a file."""

import base64
import os
from dataclasses import replace
from functools import cached_property
from typing import Any

from pumpcheck import clock
from pumpcheck.checking import Checker
from pumpcheck.design import letters, rounds
from pumpcheck.engine.results import Result
from pumpcheck.language.catalogues import catalogue
from pumpcheck.packs import loading
from pumpcheck.packs.rules import CORE
from pumpcheck.reading import files
from pumpcheck.reading.problems import Unreadable, refusal
from pumpcheck.reading.tree import parse
from pumpcheck.reports import document, writers
from pumpcheck.resources import EXAMPLES
from pumpcheck.spec import review, writing
from pumpcheck.version import FORMAT
from pumpcheck.web import documents, essentials, form, opening, view
from pumpcheck.web.drafting import Draft, without_faults
from pumpcheck.web.requests import CheckRequest, FileRequest, LetterRequest, ReportRequest, Settings, Upload

__all__ = ["CheckRequest", "ReportRequest", "Service", "Settings"]

_REVIEW = "review.yaml"


class Service:
    def __init__(self, started: Checker, house: document.House, *, lang_chosen: bool = True) -> None:
        """`started` has the settings of the command line, and has loaded the packs that it names."""
        named = [loading.locate(name) for name in started.rules or started.project_rules]
        self.packs = {name: loading.builtin(name) for name in loading.builtin_names()}
        self.packs |= {started.pack(name).name: started.pack(name) for name in named}
        offered = {os.path.basename(name): started.pack(name) for name in named} | {n: started.pack(n) for n in named}
        self.started, self.house, self.lang_chosen = replace(started, offered=offered | self.packs), house, lang_chosen
        self._short_lists: dict[tuple[str, ...], list[str]] = {}

    def _checker(self, settings: Settings, spec: Upload, *, suggest: bool) -> Checker:
        rules, voice = spec.rules or settings.rules, settings.voice
        checker = replace(
            self.started, voice=voice, rules=rules, waivers=settings.waivers, suggest=suggest, _rulesets={}
        )
        return checker.under(review.from_text(spec.review, _REVIEW)) if spec.review else checker

    def defaults(self) -> dict[str, Any]:
        voice, rules = self.started.voice, [self.started.pack(loading.locate(name)).name for name in self.started.rules]
        return {
            "lang": voice.lang if self.lang_chosen else None,
            "units": voice.units,
            "rules": rules,
            "paper": self.house.paper,
        }

    @cached_property
    def _examples(self) -> list[dict[str, str]]:
        texts = {
            path.relative_to(EXAMPLES).as_posix(): path.read_text("utf-8") for path in EXAMPLES.rglob("*.pump.yaml")
        }
        first_the_plain = sorted(texts, key=lambda name: ("/" in name, name))
        return [
            {"file": name, "name": parse(texts[name]).data["name"], "text": texts[name]} for name in first_the_plain
        ]

    def setup(self, settings: Settings) -> dict[str, Any]:
        voice = settings.voice
        pump = {"id": "A", "standby": voice.t("choice.unknown")}
        blank = {"pumpcheck": FORMAT, "name": voice.t("draft.name"), "service": "sewage", "pumps": [pump]}
        return {
            "words": {key: entry[voice.lang] for key, entry in catalogue("web").items()},
            "fields": form.fields(voice),
            "facts": form.claimable(voice),
            "packs": [{"name": n, "title": voice.say(pack.title)} for n, pack in self.packs.items() if n != CORE],
            "examples": self._examples,
            "blank": writing.document(blank, {}, []),
            "largest_file": documents.MAX_BYTES,
        }

    def check(self, request: CheckRequest) -> dict[str, Any]:
        spec, voice = request.spec, request.voice
        draft = Draft(spec.content, spec.review, voice)
        for edit in request.edits:
            draft.apply(edit, lambda: self._new_review(request, draft))
        spec = spec.model_copy(update={"review": draft.review})
        checker = self._checker(request, spec, suggest=request.suggest and not request.brief)
        result = checker.content(draft.content, spec.name)
        head = {
            "is_spec": files.is_spec(spec.name, spec.content),
            "verdict": result.shown_verdict,
            "verdict_text": result.verdict_text,
        }
        if request.brief:
            return {**head, "name": result.heading}
        sound = without_faults(result, draft.data, checker)
        answer = {**draft.as_data(), **view.of(sound), **self._context(sound, checker), **head}
        if result.problems:
            answer |= {"errors": view.problems(result.problems, voice), "verdict_text": voice.t("web.to_be_corrected")}
        if request.earlier:
            answer["changes"] = view.changes(
                replace(checker, suggest=False).content(request.earlier.content, request.earlier.name), result
            )
        return answer

    def _new_review(self, request: CheckRequest, draft: Draft) -> str:
        """One that holds the packs in use."""
        checker = self._checker(request, request.spec, suggest=False)
        result = without_faults(checker.content(draft.content, request.spec.name), draft.data, checker)
        if result.case is None:
            raise refusal("web.correct_first")
        begun = {
            "pumpcheck_review": FORMAT,
            "rules": _packs_in_use(result) or [CORE],
            "agency": self.house.agency or None,
        }
        return writing.document(begun, {}, [])

    def _context(self, result: Result, checker: Checker) -> dict[str, Any]:
        """What shapes the form: the kind of system, the packs in use, and those of their questions that arise."""
        if result.case is None:
            return {}
        read = {entry.path for finding in result.findings for entry in finding.judgement.read}
        read |= {need.path for finding in result.undetermined for need in finding.judgement.needs}
        read |= {("declared", asked.id) for asked in result.case.answers}
        spec, in_use, voice = result.case.sheet.spec, _packs_in_use(result), result.voice
        key = (spec.kind_of_system(), spec.service, *in_use)
        if key not in self._short_lists:
            if len(self._short_lists) > 500:
                self._short_lists.clear()
            self._short_lists[key] = essentials.for_packs(
                spec, replace(checker, rules=in_use, review=None, suggest=False)
            )
        return {
            "name": result.heading,
            "system": spec.kind_of_system(),
            "in_use": [pack.name for pack in result.case.rules.packs if pack.name != CORE],
            "chosen": in_use,
            "has_its_packs": not (checker.rules or checker.project_rules) or list(spec.rules or ()) == in_use,
            "essentials": essentials.paths(self._short_lists[key], spec),
            "summary": essentials.summary(result),
            "questions": [
                form.question(asked, voice)
                for n, (asked, *_) in result.case.rules.declarations.items()
                if ("declared", n) in read
            ],
        }

    def report(self, request: ReportRequest) -> bytes:
        checked = (
            self._checker(request, spec, suggest=True).content(spec.content, spec.name) for spec in request.specs
        )
        results = [phase for result in checked for phase in result.each_phase]
        built = document.build(results, self.house._replace(paper=request.paper), waivers=request.waivers)
        return writers.WRITERS[request.format](built, self.house.templates)

    def letter(self, request: LetterRequest) -> dict[str, Any]:
        """The letter, and the review with its round recorded."""
        checker = self._checker(request, request.spec, suggest=True)
        result = checker.content(request.spec.content, request.spec.name)
        if checker.review is None or result.problems:
            raise refusal("web.correct_first")
        this_round = rounds.of([result], checker, clock.report_date())
        built = letters.build(this_round, checker.review.review, self.house._replace(paper=request.paper))
        written = writers.LETTER_WRITERS[request.format](built, self.house.templates)
        return {"file": base64.b64encode(written).decode(), "review": rounds.recorded(checker.review, this_round)}

    def open(self, request: FileRequest) -> dict[str, Any]:
        upload = request.upload
        try:
            return opening.opened(upload.name, upload.content, replace(self.started, voice=request.voice))
        except Unreadable as error:
            raise refusal("web.cannot_open", name=upload.name, why=error.problems[0].what) from None

    def page(self, request: FileRequest) -> dict[str, Any]:
        return {"image": documents.picture(request.upload.content, request.page)}


def _packs_in_use(result: Result) -> list[str]:
    """Those that must be named to have them all."""
    packs = result.case.rules.packs if result.case else ()
    bases = {base for pack in packs for base in pack.bases}
    return [pack.name for pack in packs if pack.name != CORE and (pack not in bases or _is_named(pack.name, result))]


def _is_named(name: str, result: Result) -> bool:
    """A base that is named too keeps the rules that another pack overrides."""
    rules = result.case.rules.rules if result.case else ()
    return any(rule.amends in rules and rule.amends.pack == name for rule in rules if rule.amends)
