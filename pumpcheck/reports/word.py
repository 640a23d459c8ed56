"""Writes a letter as a Word file, on the agency's own stationery if it has any."""

import base64
import datetime
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.image.exceptions import UnrecognizedImageError
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from pumpcheck.language.messages import Message, clip
from pumpcheck.reading.problems import Problem, Unreadable

_PAPERS = {"letter": (215.9, 279.4), "a4": (210.0, 297.0)}
_BLANK = re.compile(r"\{\{ *(\w+) *\}\}")
_NOT_IN_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")
_GREY = RGBColor(0x44, 0x44, 0x44)

Letter = dict[str, Any]


def _element(tag: str, **attributes: str) -> Any:
    return OxmlElement(tag, {qn(f"w:{name}"): value for name, value in attributes.items()})


class _Body:
    """Adds paragraphs at the end of a document, or before one of its own."""

    def __init__(self, document: Any, before: Any = None) -> None:
        self.document, self.before = document, before

    def line(self, text: str = "", *, bold: bool = False, after: float = 4, keep: bool = False) -> Any:
        paragraph = self.before.insert_paragraph_before() if self.before else self.document.add_paragraph()
        paragraph.add_run(_NOT_IN_XML.sub("?", text)).bold = bold
        layout = paragraph.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing, layout.keep_with_next = (
            Pt(0),
            Pt(after),
            1.0,
            keep,
        )
        return paragraph

    def observation(self, each: dict[str, Any]) -> None:
        heading = self.line(f"{each['number']}. {each['heading']}", bold=True, after=1, keep=bool(each["lines"]))
        heading.paragraph_format.space_before = Pt(6)
        if each["mark"]:
            heading.add_run(f"  [{each['mark']}]").font.color.rgb = _GREY
        for label, text in each["lines"]:
            paragraph = self.line(after=1, keep=bool(each["answer"]) and len(each["lines"]) < 8)
            paragraph.paragraph_format.left_indent = Mm(6)
            paragraph.add_run(f"{label} " if label else "").italic = True
            paragraph.add_run(_NOT_IN_XML.sub("?", text))
        if each["answer"]:
            self._room_to_answer(each["answer"])

    def _room_to_answer(self, label: str) -> None:
        paragraph = self.before.insert_paragraph_before() if self.before else self.document.add_paragraph()
        borders = _element("w:pBdr")
        borders.append(_element("w:bottom", val="dotted", sz="4", space="8", color="777777"))
        paragraph._p.get_or_add_pPr().append(borders)
        paragraph.add_run(f"{label} ").font.color.rgb = _GREY
        layout = paragraph.paragraph_format
        layout.left_indent, layout.space_before, layout.space_after = Mm(6), Pt(2), Pt(2)

    def observations(self, letter: Letter) -> None:
        for each in letter["observations"]:
            self.observation(each)
        self.line(after=0)
        for note in letter["notes"]:
            self.line(note)

    def whole(self, letter: Letter) -> None:
        for key in ("title", "reference", "file_number", "dateline"):
            if letter[key]:
                self.line(letter[key], bold=key == "title", after=0).alignment = WD_ALIGN_PARAGRAPH.RIGHT
        self.line(letter["addressee"], bold=True, after=0)
        self.line(letter["salutation"], after=8)
        for text in letter["opening"]:
            self.line(text)
        self.line(letter["verdict"], bold=True)
        self.observations(letter)
        if letter["reply"]:
            self.line(letter["reply"], keep=True)
        for key, after in (("closing", 26), ("", 0), ("reviewer", 0), ("agency", 0)):
            text = letter[key] if key else "_" * 36
            self.line(text, after=after, keep=key != "agency").alignment = WD_ALIGN_PARAGRAPH.CENTER


def _plain_stationery(letter: Letter) -> Any:
    document: Any = docx.Document()
    style, section = document.styles["Normal"], document.sections[0]
    style.font.name, style.font.size = "Arial", Pt(9.5)
    style.element.get_or_add_rPr().append(_element("w:lang", val=letter["lang"]))
    section.page_width, section.page_height = map(Mm, _PAPERS[letter["paper"]])
    section.left_margin = section.right_margin = Mm(22)
    section.top_margin, section.bottom_margin = Mm(24), Mm(20)
    heading = section.header.paragraphs[0]
    if picture := re.search(r"data:image/(?:png|jpeg);base64,([^\"]+)", letter["logo"]):
        with suppress(UnrecognizedImageError):
            heading.add_run().add_picture(io.BytesIO(base64.b64decode(picture[1])), height=Mm(12))
            heading.add_run("  ")
    name = heading.add_run(letter["agency"])
    name.bold, name.font.size = True, Pt(13)
    footer = section.footer.paragraphs[0]
    footer.alignment = WD_ALIGN_PARAGRAPH.RIGHT
    footer.add_run(" · ".join(filter(None, (letter["reference"], f"{letter['page']} "))))
    footer._p.append(_element("w:fldSimple", instr="PAGE"))
    return document


def _paragraphs(part: Any) -> Iterator[Any]:
    yield from part.paragraphs
    for cell in (cell for table in part.tables for row in table.rows for cell in row.cells):
        yield from _paragraphs(cell)


def _fill(document: Any, letter: Letter) -> None:
    """Put each value in its blank. Word may cut a blank over several runs, so its paragraph takes one style."""
    values = {key: value for key, value in letter.items() if isinstance(value, str)} | {
        "opening": " ".join(letter["opening"])
    }
    parts = (document, *(part for section in document.sections for part in (section.header, section.footer)))
    paragraphs = {each._p: each for part in parts for each in _paragraphs(part) if _BLANK.search(each.text)}.values()
    place = next((each for each in paragraphs if "observations" in _BLANK.findall(each.text)), None)
    has_verdict = any("verdict" in _BLANK.findall(each.text) for each in paragraphs)
    for paragraph in paragraphs:
        text = _BLANK.sub(
            lambda blank: values.get(blank[1], "" if blank[1] == "observations" else blank[0]), paragraph.text
        )
        for index, run in enumerate(each for each in paragraph.runs if each.text):
            run.text = "" if index else _NOT_IN_XML.sub("?", text)
    if place is None:
        _Body(document).whole(letter)
        return
    if not has_verdict:
        _Body(document, place).line(letter["verdict"], bold=True)
    _Body(document, place).observations(letter)


def written(letter: Letter, template: str | None) -> bytes:
    try:
        document: Any = docx.Document(template) if template else _plain_stationery(letter)
    except Exception as error:
        raise Unreadable(Problem(Message("cli.bad_template", error=clip(error, 200)), file=template)) from None
    if template:
        _fill(document, letter)
    else:
        _Body(document).whole(letter)
    about = document.core_properties
    about.author, about.title, about.comments = clip(letter["agency"], 200), letter["title"], ""
    about.created = about.modified = datetime.datetime.fromisoformat(letter["date"])
    saved = io.BytesIO()
    document.save(saved)
    return saved.getvalue()
