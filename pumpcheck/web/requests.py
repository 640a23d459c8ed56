"""What the page sends."""

from typing import Annotated, Any, Literal

from pydantic import Base64Bytes, BaseModel, Field

from pumpcheck.language.voice import Voice
from pumpcheck.packs import loading
from pumpcheck.reading.tree import MAX_DEPTH

MAX_SPECS, MAX_EDITS = 200, 50

PackNames = Annotated[list[str], Field(max_length=loading.MAX_FILES)]
Paper = Literal["letter", "a4"]


class Settings(BaseModel):
    lang: Literal["en", "es"] = "en"
    units: Literal["si", "us"] = "si"
    rules: PackNames = []
    waivers: bool = True

    @property
    def voice(self) -> Voice:
        return Voice(self.lang, self.units)


class Upload(BaseModel):
    """A file's own bytes until it is edited, so that its SHA-256 in a report is that of the file."""

    name: Annotated[str, Field(max_length=500)]
    text: str = ""
    file: Base64Bytes | None = None
    rules: PackNames = []  # in place of the request's
    review: str | None = None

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
    source: str | None = None  # where in the submission the value was found
    of_review: bool = False


class CheckRequest(Settings):
    spec: Upload
    edits: Annotated[list[Edit], Field(max_length=MAX_EDITS)] = []
    brief: bool = False  # only the verdict is wanted
    suggest: bool = True  # the search for what would pass takes several times as long as the rest
    earlier: Upload | None = None  # the submission before this one


class ReportRequest(Settings):
    specs: Annotated[list[Upload], Field(min_length=1, max_length=MAX_SPECS)]
    format: Literal["html", "pdf"]
    paper: Paper = "letter"


class LetterRequest(Settings):
    spec: Upload
    format: Literal["docx", "pdf"]
    paper: Paper = "letter"


class FileRequest(Settings):
    upload: Upload
    page: Annotated[int, Field(ge=0)] = 0
