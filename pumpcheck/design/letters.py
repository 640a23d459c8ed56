"""The letter of observations as plain data, from which Word and PDF are written."""

import datetime
from collections.abc import Iterator
from typing import Any

from pumpcheck.design.observations import in_prose
from pumpcheck.design.rounds import Observation, ThisRound
from pumpcheck.engine.results import Result, worst_of
from pumpcheck.language.messages import Message
from pumpcheck.language.voice import Voice, inline
from pumpcheck.packs.rules import CORE
from pumpcheck.reports import sentences, wording
from pumpcheck.reports.document import House
from pumpcheck.spec.review import Review


def in_words(date: datetime.date, voice: Voice) -> str:
    return voice.t("letter.date", day=date.day, month=voice.t("letter.months").split()[date.month - 1], year=date.year)


def _observation(each: Observation, this: ThisRound, voice: Voice) -> dict[str, Any]:
    point, is_open = each.point, each.state in ("new", "open")
    marks = [voice.t(f"letter.state_{each.state}")] if this.number > 1 or not is_open else []
    marks += [voice.t("letter.lesser")] if point.severity == "warning" else []
    station = voice.say(each.station) if len(this.stations) > 1 else ""
    lines = [["", text] for text in point.found]
    lines += [
        [voice.t(f"letter.{key}"), text] for key, text in (("ground", point.ground), ("action", point.action)) if text
    ]
    return {
        "number": each.number,
        "state": each.state,
        "mark": "; ".join(marks),
        "heading": f"{station}: {inline(point.heading)}" if station else point.heading,
        "lines": lines,
        "answer": voice.t("letter.answer") if is_open else "",
    }


def _notes(station: Result) -> Iterator[str]:
    """What a pass rests on, what was asked for, and what is only advised."""
    voice = station.voice
    yield from dict.fromkeys(f"{wording.fault(each)}. {sentences.waived(each)}" for each in station.waived)
    yield from (in_prose(voice.say(each.sentence)) for each in station.exemptions if each.kind != "waiver")
    yield from map(voice.say, station.requests)
    if advised := dict.fromkeys(each.title for each in station.failures if each.severity == "advice"):
        yield voice.t("letter.advised", titles=[Message("word.quoted", text=title) for title in advised])


def _verdict(this: ThisRound, voice: Voice) -> str:
    """The reviewer's own open observations keep a letter from reading as an approval."""
    verdict = worst_of(this.stations).shown_verdict
    pending = any(each.state in ("new", "open") for each in this.observations)
    if this.is_unjustified:
        return voice.t("letter.verdict_unjustified")
    said = voice.t(f"letter.verdict_{'pending' if verdict == 'pass' and pending else verdict}")
    waived = sum(len(each.waived) for each in this.stations)
    return f"{said} {voice.t('letter.with_waivers', count=waived)}" if waived else said


def build(this: ThisRound, review: Review, style: House) -> dict[str, Any]:
    stations = this.stations
    voice, cases = stations[0].voice, [each.case for each in stations if each.case]
    names = "; ".join(dict.fromkeys(voice.say(each.name) for each in stations))
    documents = dict.fromkeys(voice.say(pack.head.document.title) for pack in cases[0].rules.packs if pack.name != CORE)
    projects = [case.sheet.spec.project for case in cases if case.sheet.spec.project]
    file_number = next((each.file_number for each in projects if each.file_number), None)
    opening = [
        voice.t(
            "letter.opening" if this.number == 1 else "letter.opening_again",
            names=names,
            documents="; ".join(documents),
            round=this.number,
        )
    ]
    opening += [f"{voice.say(each.heading)}: {each.verdict_text}." for each in stations if len(stations) > 1]
    pending = any(each.state in ("new", "open") for each in this.observations)
    reply = (
        voice.t("letter.reply_by", date=in_words(review.reply_by, voice))
        if review.reply_by
        else voice.t("letter.reply")
    )
    return {
        "lang": voice.lang,
        "paper": style.paper,
        "logo": style.logo,
        "date": this.date.isoformat(),
        "agency": voice.say(review.agency or style.agency),
        "title": voice.t("letter.title"),
        "reference": voice.t("letter.reference", reference=review.reference) if review.reference else "",
        "file_number": voice.t("letter.file_number", number=file_number) if file_number else "",
        "dateline": ", ".join(filter(None, (voice.say(review.place), in_words(this.date, voice)))),
        "addressee": voice.say(review.addressee or next((each.applicant for each in projects if each.applicant), "")),
        "salutation": voice.t("letter.salutation"),
        "opening": opening,
        "verdict": _verdict(this, voice),
        "observations": [_observation(each, this, voice) for each in this.observations],
        "notes": [
            f"{voice.say(station.heading)}. {note}" if len(stations) > 1 else note
            for station in stations
            for note in _notes(station)
        ],
        "reply": reply if pending else "",
        "closing": voice.t("letter.closing"),
        "reviewer": voice.say(review.reviewer or ""),
        "page": voice.t("report.page"),
        "of": voice.t("report.of"),
    }
