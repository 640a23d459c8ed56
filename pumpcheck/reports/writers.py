"""Writes the document model as HTML, Markdown or PDF, through templates that an agency may override."""

import base64
import datetime
import json
import os
import re
import traceback
from collections.abc import Callable
from typing import Any

from jinja2 import ChoiceLoader, FileSystemLoader, PrefixLoader, StrictUndefined
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup, escape

from pumpcheck.language.messages import Message, clip
from pumpcheck.reading.problems import Problem, Span, Unreadable, refusal
from pumpcheck.reports import pdf_parts
from pumpcheck.resources import TEMPLATES

_BUILT_IN = TEMPLATES / "report"
_STATIONERY = "letter.docx"
_POWER = re.compile(r"\^(?:\(([\d/]+)\)|(\d+(?:[.,]\d+)?))")
_MARKUP = re.compile(
    r"[\\`*_{}\[\]|#!~$@]|:(?=//|\w+:)|(?<=www)\.|^[-+=](?= |$)|^[-=](?=[-=])|(?<=^\d)[.)](?= )", re.IGNORECASE
)


def data_address(svg: str) -> str:
    return f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"


def _markdown_text(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def _names() -> list[str]:
    return sorted([*os.listdir(_BUILT_IN), _STATIONERY])


def in_use(own: str | None) -> list[Message]:
    """A sentence that names the templates that take the place of ours."""
    found = [path for name in _names() if own and os.path.isfile(path := os.path.join(own, name))]
    return [Message("cli.templates_read", paths=found)] if found else []


def _css_text(text: str) -> str:
    return "".join(each if each.isalnum() or each == " " else f"\\{ord(each):06x}" for each in text)


def _with_powers(text: str) -> Markup:
    return Markup(_POWER.sub(lambda found: f"<sup>{found[1] or found[2]}</sup>", str(escape(text))))


def _folders(own: str | None) -> list[str]:
    names = _names()
    if own and not any(os.path.isfile(os.path.join(own, name)) for name in names):
        raise refusal("cli.no_templates", path=own, names=names)
    return [*filter(None, [own]), str(_BUILT_IN)]


def _mistake(file: str, line: int, error: Exception) -> Unreadable:
    return Unreadable(Problem(Message("cli.bad_template", error=clip(error, 200)), Span(line), file=file))


def _rendered(name: str, report: dict[str, Any], own: str | None) -> bytes:
    loader = ChoiceLoader([PrefixLoader({"builtin": FileSystemLoader(_BUILT_IN)}), FileSystemLoader(_folders(own))])
    environment = SandboxedEnvironment(
        loader=loader,
        autoescape=".html" in name,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(data_address=data_address, md=_markdown_text, css=_css_text, powers=_with_powers)
    try:
        return environment.get_template(name).render(report=report).encode()
    except Exception as error:
        if own is None:
            raise
        frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename.startswith(os.path.normpath(own))]
        file, line = (frames[-1].filename, frames[-1].lineno or 1) if frames else (os.path.join(own, name), 1)
        raise _mistake(file, line, error) from None


def html(report: dict[str, Any], templates: str | None = None) -> bytes:
    return _rendered("report.html.j2", report, templates)


def markdown(report: dict[str, Any], templates: str | None = None) -> bytes:
    return _rendered("report.md.j2", report, templates)


def _typeset(name: str, report: dict[str, Any], templates: str | None) -> bytes:
    """The report reaches Typst as JSON, so nothing in it is read as markup. Bundled fonts keep the bytes the same."""
    try:
        import typst
    except ImportError:
        raise refusal("cli.needs_extra", extra="pdf", packages="typst") from None
    source = next(path for each in _folders(templates) if os.path.isfile(path := os.path.join(each, name)))
    midnight = datetime.datetime.fromisoformat(report["date"]).replace(tzinfo=datetime.UTC)
    try:
        compiler = typst.Compiler(source, ignore_system_fonts=True, sys_inputs={"report": json.dumps(report)})
        written = compiler.compile(format="pdf", timestamp=midnight)
    except typst.TypstError as error:
        found = re.search(r"\.typ:(\d+):", error.diagnostic)
        raise _mistake(source, int(found[1]) if found else 1, error) from None
    assert isinstance(written, bytes)
    return written


def pdf(report: dict[str, Any], templates: str | None = None) -> bytes:
    return pdf_parts.written(report, lambda part: _typeset("report.typ", part, templates))


def letter_pdf(letter: dict[str, Any], templates: str | None = None) -> bytes:
    return _typeset("letter.typ", letter, templates)


def letter_word(letter: dict[str, Any], templates: str | None = None) -> bytes:
    try:
        from pumpcheck.reports import word
    except ImportError:
        raise refusal("cli.needs_extra", extra="office", packages="python-docx") from None
    paths = (os.path.join(folder, _STATIONERY) for folder in _folders(templates))
    return word.written(letter, next(filter(os.path.isfile, paths), None))


LETTER_WRITERS = {"docx": letter_word, "pdf": letter_pdf}
WRITERS: dict[str, Callable[[dict[str, Any], str | None], bytes]] = {
    "html": html,
    "htm": html,
    "md": markdown,
    "pdf": pdf,
}
