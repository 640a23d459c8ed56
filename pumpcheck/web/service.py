"""What the page can ask for. The browser holds every spec: nothing is kept here, and no spec can open a file."""

import os
from dataclasses import replace
from typing import Annotated, Any, Literal

from pydantic import Base64Bytes, BaseModel, Field

from pumpcheck.checking import Checker
from pumpcheck.engine.results import Result
from pumpcheck.language.catalogues import catalogue
from pumpcheck.language.voice import Voice
from pumpcheck.packs import loading
from pumpcheck.packs.rules import CORE
from pumpcheck.reading import files
from pumpcheck.reading.problems import Unreadable, refusal
from pumpcheck.reading.tree import MAX_DEPTH, parse
from pumpcheck.reports import document, writers
from pumpcheck.resources import EXAMPLES
from pumpcheck.spec import editing, writing
from pumpcheck.spec.paths import slot_at
from pumpcheck.version import FORMAT
from pumpcheck.web import form, pasting, view

MAX_SPECS, MAX_EDITS = 200, 50


class Settings(BaseModel):
    lang: Literal["en", "es"] = "en"
    units: Literal["si", "us"] = "si"
    rules: Annotated[list[str], Field(max_length=loading.MAX_FILES)] = []
    waivers: bool = True

    @property
    def voice(self) -> Voice:
        return Voice(self.lang, self.units)


class Upload(BaseModel):
    """A file's own bytes until it is edited, so that its SHA-256 in a report is that of the file."""

    name: Annotated[str, Field(max_length=500)]
    text: str = ""
    file: Base64Bytes | None = None

    @property
    def content(self) -> bytes:
        return self.text.encode("utf-8", "replace") if self.file is None else self.file


class Edit(BaseModel):
    path: Annotated[
        list[Annotated[int, Field(ge=0, strict=True)] | str], Field(min_length=1, max_length=MAX_DEPTH // 3)
    ]
    value: Any = None
    pasted: str | None = None
    units: list[str] = []


class CheckRequest(Settings):
    spec: Upload
    edits: Annotated[list[Edit], Field(max_length=MAX_EDITS)] = []
    brief: bool = False  # only the verdict is wanted


class ReportRequest(Settings):
    specs: Annotated[list[Upload], Field(min_length=1, max_length=MAX_SPECS)]
    format: Literal["html", "pdf"]
    paper: Literal["letter", "a4"] = "letter"


class Service:
    def __init__(self, started: Checker, house: document.House, *, lang_chosen: bool = True) -> None:
        """`started` has the settings of the command line, and has loaded the packs that it names."""
        named = [loading.locate(name) for name in started.rules or started.project_rules]
        self.packs = {name: loading.builtin(name) for name in loading.builtin_names()}
        self.packs |= {started.pack(name).name: started.pack(name) for name in named}
        offered = {os.path.basename(name): started.pack(name) for name in named} | {n: started.pack(n) for n in named}
        self.started, self.house, self.lang_chosen = replace(started, offered=offered | self.packs), house, lang_chosen
        self.examples = {path.relative_to(EXAMPLES).as_posix(): path for path in sorted(EXAMPLES.rglob("*.pump.yaml"))}

    def _checker(self, settings: Settings, *, suggest: bool) -> Checker:
        voice, rules, waivers = settings.voice, settings.rules, settings.waivers
        return replace(self.started, voice=voice, rules=rules, waivers=waivers, suggest=suggest, _rulesets={})

    def defaults(self) -> dict[str, Any]:
        voice, rules = self.started.voice, [self.started.pack(loading.locate(name)).name for name in self.started.rules]
        return {
            "lang": voice.lang if self.lang_chosen else None,
            "units": voice.units,
            "rules": rules,
            "paper": self.house.paper,
        }

    def setup(self, settings: Settings) -> dict[str, Any]:
        voice = settings.voice
        pump = {"id": "A", "standby": voice.t("choice.unknown")}
        blank = {"pumpcheck": FORMAT, "name": voice.t("draft.name"), "service": "sewage", "pumps": [pump]}
        texts = {name: path.read_text("utf-8") for name, path in self.examples.items()}
        return {
            "words": {key: entry[voice.lang] for key, entry in catalogue("web").items()},
            "fields": form.fields(voice),
            "facts": form.claimable(voice),
            "packs": [{"name": n, "title": voice.say(pack.title)} for n, pack in self.packs.items() if n != CORE],
            "examples": [
                {"file": name, "name": parse(text).data["name"], "text": text} for name, text in texts.items()
            ],
            "blank": writing.document(blank, {}, []),
        }

    def _edit(self, text: str, edit: Edit) -> str:
        path, value = tuple(edit.path), edit.value
        if edit.pasted is not None:
            if path[-1] not in ("curve", "areas") or not (slot := slot_at(path)) or not slot.section:
                raise refusal("web.cannot_edit")
            value = pasting.table(edit.pasted, slot.section, edit.units)
        return editing.edited(text, path, value)

    def check(self, request: CheckRequest) -> dict[str, Any]:
        content, voice = request.spec.content, request.voice
        answer: dict[str, Any] = {
            "text": None,
            "data": None,
            "refused": [],
            "is_spec": files.is_spec(request.spec.name, content),
        }
        try:
            answer["text"] = opened = files.decode(content)
            for edit in request.edits:
                try:
                    answer["text"] = self._edit(answer["text"], edit)
                except Unreadable as error:
                    answer["refused"] += view.problems(error.problems, voice)
            content = content if answer["text"] == opened else answer["text"].encode()
            tree = parse(answer["text"])
            answer["data"] = tree.data if isinstance(tree.data, dict) and not tree.problems else None
        except Unreadable:
            pass  # the check says why
        result = self._checker(request, suggest=not request.brief).content(content, request.spec.name)
        if request.brief:
            return {
                "is_spec": answer["is_spec"],
                "name": result.heading,
                "verdict": result.shown_verdict,
                "verdict_text": result.verdict_text,
            }
        return {**answer, **view.of(result), **self._context(result, voice)}

    def _context(self, result: Result, voice: Voice) -> dict[str, Any]:
        """What shapes the form: the kind of system, the packs in use, and those of their questions that arise."""
        if result.case is None:
            return {}
        read = {entry.path for finding in result.findings for entry in finding.judgement.read}
        read |= {need.path for finding in result.undetermined for need in finding.judgement.needs}
        read |= {("declared", asked.id) for asked in result.case.answers}
        declarations = result.case.rules.declarations
        return {
            "name": result.heading,
            "system": result.case.sheet.spec.kind_of_system(),
            "in_use": [pack.name for pack in result.case.rules.packs if pack.name != CORE],
            "questions": [
                form.question(asked, voice) for n, (asked, *_) in declarations.items() if ("declared", n) in read
            ],
        }

    def report(self, request: ReportRequest) -> bytes:
        checker = self._checker(request, suggest=True)
        results = [each for spec in request.specs for each in checker.content(spec.content, spec.name).each_phase]
        built = document.build(results, self.house._replace(paper=request.paper), waivers=request.waivers)
        return writers.WRITERS[request.format](built, self.house.templates)
