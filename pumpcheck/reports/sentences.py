"""Puts findings and their working into sentences, so that every format says the same thing."""

import math
import re
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from pumpcheck.engine.findings import Case, Finding, Judgement
from pumpcheck.language.catalogues import catalogue
from pumpcheck.language.messages import Message
from pumpcheck.language.numbers import same
from pumpcheck.language.voice import Voice, inline, sentence_case
from pumpcheck.packs.logic import ORDERS, Evidence
from pumpcheck.packs.rules import Rule
from pumpcheck.reading.keys import choice_label
from pumpcheck.sheet.entries import Entry, trace
from pumpcheck.units import kinds, table
from pumpcheck.units.kinds import Amount

_RELATIONS = {"<": "below", "<=": "at_most", ">": "above", ">=": "at_least", "==": "equal", "!=": "unequal"}
_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_SYMBOL = re.compile(r"(?<![\w.])[^\W\d²³][^\W²³]*")


class Figures(NamedTuple):
    """One line of a checklist."""

    label: str
    value: str
    limit: str
    margin: str


def _as_the_clause_has_it(evidence: Evidence, shown: str, rule: Rule | None, voice: Voice) -> str:
    """A limit in the unit of its clause, where that is not the reader's."""
    for name, term in rule.limits.items() if rule else ():
        if isinstance(amount := term.label, Amount) and same(amount.value, evidence.limit) and rule:
            typed = voice.decimals(str((rule.entry.limits or {})[name]))
            figure = re.match(r"[\d.]+", typed.replace(",", "."))
            differs = figure and voice.number(float(figure[0])) != shown.partition(" ")[0].rstrip("°")
            if differs and any(amount.kind.dimension) and amount.kind.dimension == evidence.subject.kind.dimension:
                return f" ({typed.replace('years', voice.symbol('years')).replace('months', voice.t('word.months'))})"
    return ""


def figures(evidence: Evidence, voice: Voice, rule: Rule | None = None) -> Figures:
    label = sentence_case(voice.say(evidence.subject.label))
    if evidence.relation not in ORDERS:
        value, limit = (_answer(each, evidence, voice) for each in (evidence.value, evidence.limit))
        return Figures(
            label, value, voice.t("finding.other_than", options=limit) if evidence.relation == "not in" else limit, ""
        )
    value, limit = voice.apart([evidence.value, evidence.limit], evidence.subject.kind)
    limit += _as_the_clause_has_it(evidence, limit, rule, voice)
    if evidence.at_best:
        value = voice.t(
            "finding.at_most" if evidence.relation.startswith(">") != evidence.holds else "finding.at_least",
            limit=value,
        )
    spare = (evidence.value - evidence.limit) * (1 if evidence.relation.startswith(">") else -1)
    spare = 0.0 if same(evidence.value, evidence.limit) else spare
    known = (
        evidence.relation not in ("==", "!=") and not evidence.at_best and evidence.subject.kind != kinds.TEMPERATURE
    )
    margin = f"{'+' if spare > 0 else ''}{voice.amount(spare, evidence.subject.kind, 3)}" if known else ""
    return Figures(label, value, f"{_SIGNS.get(evidence.relation, evidence.relation)} {limit}", margin)


def _answer(value: object, evidence: Evidence, voice: Voice) -> str:
    if evidence.relation == "given":
        return voice.t("finding.given" if value else "finding.not_given")
    if isinstance(value, tuple):
        return f" {voice.t('word.or')} ".join(voice.say(choice_label(o)) for o in value)
    return voice.say(choice_label(value) if isinstance(value, str) else value)


def _sentence(evidence: Evidence, voice: Voice, rule: Rule | None = None) -> str:
    label, value, limit, _ = figures(evidence, voice, rule)
    if evidence.bound:
        limit = voice.t(f"finding.{_RELATIONS[evidence.relation]}", limit=limit.partition(" ")[2])
        limit += "" if evidence.bound.fixed else f" ({inline(voice.say(evidence.bound.label))})"
    elif evidence.holds:
        return f"{label}: {value}."
    sentence = voice.t("finding.compared", label=label, value=value, limit=limit)
    return voice.t("finding.or_else", sentence=inline(sentence)) if evidence.alternative else sentence


def about(finding: Finding) -> str:
    """A finding's subject in words; empty for the station as a whole."""
    case = finding.case
    if finding.claim:
        return case.voice.say(fact_label(finding.judgement.read[0], case))
    return case.voice.say(case.label(finding.owner)) if finding.owner else ""


def message(finding: Finding) -> str:
    voice, judgement = finding.case.voice, finding.judgement
    if finding.outcome == "not_applicable":
        return voice.t("finding.not_applicable")
    if finding.cause:
        return voice.t(
            "finding.waits_for",
            failure=finding.cause.rule + (f" ({finding.cause.about})" if finding.cause.about else ""),
        )
    if finding.outcome == "undetermined":
        return _undetermined(finding)
    if finding.claim:
        return _claim(finding)
    if finding.definition.entry.scope == "waiver":
        waiver = (finding.case.sheet.spec.waivers or ())[int(finding.owner[1])]
        return " ".join([f"{voice.say(waiver.rule)}.", *(_sentence(each, voice) for each in judgement.evidence)])
    said = [found(finding), *governing(judgement, voice), *bases(judgement.read, voice)]
    return " ".join(dict.fromkeys(filter(None, said)))


def found(finding: Finding) -> str:
    """What was found, against its limit."""
    voice, judgement = finding.case.voice, finding.judgement
    said = [
        *map(voice.say, judgement.faults),
        *(_sentence(each, voice, finding.definition) for each in judgement.evidence),
    ]
    return " ".join(dict.fromkeys(said))


def governing(judgement: Judgement, voice: Voice) -> list[str]:
    """The state of operation in which each deciding figure is at its worst."""
    states = (
        next((entry.state for entry in trace(each.read) if entry.state), None)
        for each in judgement.evidence
        if each.bound
    )
    return [voice.say(state) for state in states if state]


def bases(read: Iterable[Entry], voice: Voice) -> list[str]:
    """Which flow some values rest on, and which power: measured, from the curve, or rated."""
    used: dict[str, list[str]] = {}
    for entry in trace(read):
        if entry.basis and entry.basis.values["pump"] not in used.setdefault(entry.basis.key, []):
            used[entry.basis.key].append(entry.basis.values["pump"])
    return [voice.t(key, pump=pumps) for key, pumps in used.items()]


def _undetermined(finding: Finding) -> str:
    voice, judgement = finding.case.voice, finding.judgement
    reasons = dict.fromkeys([*judgement.faults, *(need.reason for need in judgement.needs if need.reason)])
    absent = finding._replace(judgement=judgement._replace(needs=tuple(n for n in judgement.needs if not n.reason)))
    said = [voice.t("finding.missing", keys=absent.missing)] if absent.missing else []
    return " ".join([*(_sentence(each, voice) for each in judgement.evidence), *said, *map(voice.say, reasons)])


def claim_figures(finding: Finding) -> tuple[str, str, str]:
    """The designer's figure, ours, and the difference, all in the designer's unit."""
    assert finding.claim
    voice, stated, ours = finding.case.voice, finding.claim.stated, finding.judgement.read[0].value
    theirs = voice.amount(stated.value, stated.kind, 10, stated.unit)
    if finding.outcome == "undetermined":
        return theirs, "", ""
    gap = stated.kind.express(stated.value, stated.unit) - stated.kind.express(ours, stated.unit)
    gap = 0.0 if same(stated.value, ours) else gap
    share = (stated.value - ours) / abs(ours) * 100 if abs(ours) > 1e-9 and gap else None
    difference = f"{'+' if gap > 0 else ''}{voice.number(gap, 3)} {voice.say(stated.unit)}".rstrip()
    return (
        theirs,
        voice.amount(ours, stated.kind, 4, stated.unit),
        difference + (voice.decimals(f" ({share:+.1f} %)") if share else ""),
    )


def _claim(finding: Finding) -> str:
    theirs, ours, difference = claim_figures(finding)
    if other := finding.matches:
        name = f"{finding.subject.rpartition('.')[0]}.{other.name.name.partition('.')[2]}"
        label = inline(finding.case.voice.say(other.name.label))
        name = name if other.owner else other.name.name
        return finding.case.voice.t("finding.other_definition", theirs=theirs, ours=ours, label=label, fact=name)
    said = finding.case.voice.t("finding.claim", theirs=theirs, ours=ours, difference=difference)
    if finding.explanation:
        return f"{said} {finding.case.voice.t('finding.shared_cause')}"
    worked = working(finding.judgement.read[0], finding.case.voice)
    shown = finding.case.voice.t("finding.working", formula=worked[0], numbers=worked[1]) if worked[0] else ""
    return " ".join(filter(None, (said, slip(finding), shown)))


def slip(finding: Finding) -> str:
    """The familiar mistake that would give the designer's figure, if there is one."""
    if not finding.claim or finding.outcome != "fail":
        return ""
    stated, ours = finding.claim.stated, finding.judgement.read[0].value
    if stated.value * ours <= 0:
        return ""
    ratio = max(stated.value / ours, ours / stated.value)
    slips: dict[table.Dimension, list[tuple[str, float, float]]] = {
        kinds.LENGTH.dimension: [("feet", 1 / table.FOOT, 0.015), ("inches", 2.54, 0.01), ("inches", 25.4, 0.01)],
        kinds.VELOCITY.dimension: [("feet", 1 / table.FOOT, 0.015)],
        kinds.POWER.dimension: [("horsepower", 745.7 / 735.5, 0.002), ("kilowatts", 1000 / 745.7, 0.005)],
        kinds.VOLUME.dimension: [("gallons", 1000 * table.GALLON, 0.01)],
        kinds.FLOW.dimension: [("gallons", 1000 * table.GALLON, 0.01), ("sixty", 60, 0.01), ("hours", 3.6, 0.01)],
        kinds.TIME.dimension: [("sixty", 60, 0.01)],
    }
    known = slips.get(stated.kind.dimension, [])
    power = round(math.log10(min(ratio, 1e30)))
    for name, factor, tolerance in [*known, *([("ten", 10.0**power, 0.015)] if power else [])]:
        if abs(ratio / factor - 1) <= tolerance:
            return finding.case.voice.t(f"finding.slip_{name}", factor=float(factor))
    return ""


def near_limits(findings: Iterable[Finding]) -> dict[Amount, str]:
    """Figures as their findings print them, which near a limit takes more digits than usual."""
    return {
        Amount(each.value, each.subject.kind): finding.case.voice.apart([each.value, each.limit], each.subject.kind)[0]
        for finding in findings
        for each in finding.judgement.evidence
        if each.bound and not same(each.value, each.limit) and abs(each.value - each.limit) < 2e-3 * abs(each.limit)
    }


def working(entry: Entry, voice: Voice, printed: Mapping[Amount, str] | None = None) -> tuple[str, str, str]:
    """A fact's formula, the formula with its numbers put in, and the result."""
    printed = printed or {}
    terms = {symbol: printed.get(amount) or voice.amount(*amount) for symbol, amount in entry.terms}
    used = set()

    def put_in(found: re.Match[str]) -> str:
        if (text := terms.get(found[0])) is None:
            return found[0]
        used.add(found[0])
        raised = found.string[found.end() : found.end() + 1] in ("²", "^") or found.string[: found.start()].endswith(
            "√"
        )
        return f"({text})" if text.startswith("-") or (raised and " " in text) else text

    formula = voice.decimals(entry.formula)
    numbers = _SYMBOL.sub(put_in, formula)
    trivial = not used or entry.formula in terms
    result = printed.get(Amount(entry.value, entry.name.kind)) or voice.amount(entry.value, entry.name.kind)
    return ("", "", result) if trivial else (formula, numbers, result)


def symbols(entry: Entry, voice: Voice) -> str:
    """What each symbol of a formula stands for."""
    meanings: dict[str, str] = {}
    for symbol, amount in entry.terms:
        general = symbol if symbol in entry.labels else symbol.rstrip("0123456789") or symbol
        keys = (f"{name}_{amount.kind.name}" for name in (symbol, general))
        key = next((key for key in keys if key in catalogue("symbol")), None)
        meaning = entry.labels.get(symbol) or Message(f"symbol.{key}" if key else f"kind.{amount.kind.name}")
        if re.search(rf"(?<![\w.]){re.escape(symbol)}(?![^\W²³])", entry.formula):
            meanings.setdefault(
                symbol if key == f"{symbol}_{amount.kind.name}" else general, inline(voice.say(meaning))
            )
    return "; ".join(f"{symbol}: {meaning}" for symbol, meaning in meanings.items())


def fact_label(entry: Entry, case: Case) -> Any:
    """A fact in words, with the pump or segment that it belongs to."""
    label = entry.name.label
    return Message("word.within", outer=case.label(entry.owner), inner=label) if entry.owner else label


def waived(finding: Finding) -> str:
    if (waiver := finding.waiver) is None:
        return ""
    until = Message("finding.until", date=waiver.expires.isoformat()) if waiver.expires else ""
    bound = waiver.up_to
    up_to = (
        Message("finding.up_to", bound=finding.case.voice.amount(bound.value, bound.kind, 7, bound.unit))
        if bound
        else ""
    )
    return finding.case.voice.t(
        "finding.waived", who=waiver.approved_by, up_to=up_to, until=until, reason=waiver.reason
    )


def cited(finding: Finding) -> str:
    return ", ".join(filter(None, finding.citation))
