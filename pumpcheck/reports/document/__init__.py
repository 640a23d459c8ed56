"""The one model of a report, from which HTML, PDF and Markdown are all written."""

import base64
import hashlib
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from pumpcheck import clock
from pumpcheck.engine.results import Result
from pumpcheck.language.messages import clip
from pumpcheck.reading import files
from pumpcheck.reading.problems import Unreadable, refusal
from pumpcheck.reports import wording
from pumpcheck.reports.document import blocks, cover, details
from pumpcheck.reports.document.blocks import Block
from pumpcheck.version import VERSION

_LOGO_BYTES = 2_000_000


class House(NamedTuple):
    """An agency's own style."""

    agency: str = ""
    logo: str = ""  # as SVG
    paper: str = "letter"
    templates: str | None = None


def house(agency: str | None, logo: str | None, paper: str | None, templates: str | None) -> House:
    return House(agency or "", _logo(logo) if logo else "", paper or "letter", templates)


def _logo(path: str) -> str:
    """The picture inside an SVG of a fixed size. As an image within an image, it can run no script and load nothing."""
    try:
        content = files.read_bytes(path, _LOGO_BYTES)
    except Unreadable as error:
        raise error.within(path) from None
    kind = "png" if content[:4] == b"\x89PNG" else "jpeg" if content[:2] == b"\xff\xd8" else "svg+xml"
    if len(content) > _LOGO_BYTES or (kind == "svg+xml" and b"<svg" not in content[:4096]):
        raise refusal("cli.bad_logo", limit=_LOGO_BYTES // 1_000_000).within(path)
    size, address = 'width="200" height="64"', f"data:image/{kind};base64,{base64.b64encode(content).decode()}"
    image = f'<image {size} preserveAspectRatio="xMaxYMid meet" href="{address}"/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 200 64">{image}</svg>'


def _summary(results: Sequence[Result]) -> Iterator[Block]:
    t, say = results[0].voice.t, results[0].voice.say
    yield blocks.heading(t("report.summary"), 1)
    columns = (("number", 6), ("station", 37), ("verdict", 27), ("failing", 15), ("undetermined", 15))
    yield blocks.table(
        [(t(f"report.{key}"), width) for key, width in columns],
        (
            blocks.row(
                str(place),
                blocks.cell(say(clip(result.heading, 150)), say(result.path)),
                blocks.cell(result.verdict_text, mark=result.shown_verdict),
                *(str(result.counts[key]) if result.case else "" for key in ("fail", "undetermined")),
            )
            for place, result in enumerate(results, 1)
        ),
    )
    if notices := dict.fromkeys(notice for result in results for notice in result.notices):
        yield blocks.items(notices)


def _record(result: Result, date: str, waivers: bool) -> Iterator[Block]:
    t, say = result.voice.t, result.voice.say
    yield blocks.heading(t("report.record"))
    terms = [t("report.made", version=VERSION, date=date, file=result.path), t(f"report.threshold_{result.fail_on}")]
    yield blocks.paragraph(" ".join([*terms, *([] if waivers else [t("report.no_waivers")])]))
    digests = [(t("report.spec_digest"), hashlib.sha256(result.content).hexdigest())] if result.content else []
    digests += (
        (f"SHA-256, {say(pack.title)}", pack.digest) for pack in (result.case.rules.packs if result.case else ())
    )
    yield blocks.fields(digests, code=True)
    if result.case:
        yield blocks.paragraph(t("report.disclaimer"), small=True)
        roles = (t("report.reviewed_by"), t("report.approved_by"))
        yield blocks.signatures(roles, (t("report.signature"), t("report.signer"), t("report.date")))


def _running(result: Result) -> str:
    project = result.case.sheet.spec.project if result.case else None
    file_number = project.file_number if project else None
    number = result.voice.t("letter.file_number", number=clip(file_number, 30)) if file_number else ""
    return " · ".join(filter(None, (result.voice.say(clip(result.heading, 60)), number)))


def _station(result: Result, title: str, date: str, *, new_page: bool, waivers: bool) -> Iterator[Block]:
    yield blocks.heading(title, 1, new_page=new_page, running=_running(result))
    yield from cover.identity(result, date)
    yield blocks.verdict(result.shown_verdict, result.verdict_text, wording.counts(result) if result.case else "")
    yield from cover.grounds(result)
    if result.case:
        yield from details.sections(result, result.case)
    yield from _record(result, date, waivers)


def build(results: Sequence[Result], style: House, *, waivers: bool = True) -> dict[str, Any]:
    """A report as plain data. `docs/reports.md` describes it for those who override a template."""
    voice, date, several = results[0].voice, clock.report_date().isoformat(), len(results) > 1
    body = list(_summary(results)) if several else []
    for place, result in enumerate(results, 1):
        name = voice.say(clip(result.heading or result.path, 150))
        body += _station(result, f"{place}. {name}" if several else name, date, new_page=several, waivers=waivers)
    return {
        "title": voice.t("report.title"),
        "subject": "" if several else voice.say(clip(results[0].heading, 150)),
        "agency": voice.say(style.agency),
        "logo": style.logo,
        "lang": voice.lang,
        "paper": style.paper,
        "date": date,
        "footer": f"pumpcheck {VERSION} · {date}",
        "page": voice.t("report.page"),
        "of": voice.t("report.of"),
        "contents": voice.t("report.contents"),
        "notes": voice.t("report.notes"),
        "blocks": body,
    }
