"""Sentences that several formats share."""

import os
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from pumpcheck.engine.findings import Finding
from pumpcheck.engine.results import VERDICTS, Result, ToDo
from pumpcheck.language.messages import Message
from pumpcheck.language.voice import Voice, inline, sentence_case
from pumpcheck.reading.problems import Span
from pumpcheck.reports import grouping, sentences
from pumpcheck.reports.advice import would_pass


def headline(finding: Finding) -> str:
    return f"{finding.title} ({finding.about})" if finding.about else finding.title


def _what_is_wrong(finding: Finding) -> str:
    voice, judgement = finding.case.voice, finding.judgement
    if finding.claim:
        return voice.t("finding.claim_differs")
    if judgement.faults:
        return voice.t("finding.cannot_work")
    if own := finding.definition.entry.failure:
        return voice.say(own)
    unmet = next((each for each in judgement.evidence if not each.holds), None)
    if unmet is None or not unmet.bound or unmet.relation in ("==", "!="):
        return voice.t("finding.headline_fail", requirement=inline(finding.title))
    label = sentence_case(voice.say(unmet.subject.label))
    return voice.t("finding.too_low" if unmet.relation.startswith(">") else "finding.too_high", label=label)


def fault(finding: Finding, *, about: str | None = None) -> str:
    """The heading of a failure: what is wrong, and not what the rule asks."""
    about = finding.about if about is None else about
    return f"{_what_is_wrong(finding)} ({about})" if about else _what_is_wrong(finding)


def requirement(finding: Finding) -> str:
    """What the rule asks, where the heading of its failure does not say."""
    said = finding.claim or inline(finding.title) in _what_is_wrong(finding)
    return "" if said else finding.case.voice.t("finding.requirement", requirement=finding.title)


def for_each(group: Sequence[Finding]) -> list[str]:
    """The messages of a rule's failures, with one for like pumps."""
    alike = grouping.alike(group)
    return [f"{grouping.subjects(same)}: {same[0].message}" for same in alike] if len(alike) > 1 else [group[0].message]


def outcome(finding: Finding) -> str:
    return finding.case.voice.t(f"outcome.{'waived' if finding.waiver else finding.outcome}")


def remedy(finding: Finding) -> str:
    """A rule's own remedy does not mend a design that cannot work, unless the rule is about that very fault."""
    mends = finding.outcome == "fail" and (not finding.judgement.faults or finding.names_a_fault)
    return finding.case.voice.say(finding.definition.entry.remedy) if mends else ""


def waiting_for(failure: Finding, result: Result) -> list[str]:
    """The rules that a failure leaves undetermined."""
    caused = (each for each in result.undetermined if each.cause)
    return list(dict.fromkeys(each.rule for each in caused if each.cause and each.cause[:2] == failure[:2]))


def in_full(finding: Finding) -> str:
    """A finding as one paragraph. A title states what is required, so it never stands alone over a failure."""
    if finding.outcome == "fail":
        opening = f"{fault(finding)}. {requirement(finding)}".strip()
    else:
        opening = finding.case.voice.t(f"finding.headline_{finding.outcome}", requirement=headline(finding)) + "."
    said = (opening, finding.message, sentences.waived(finding), remedy(finding), *would_pass(finding))
    return f"{' '.join(filter(None, said))} [{sentences.cited(finding)}]"


def missing(finding: Finding) -> str:
    """Why a finding is undetermined, with labels in place of keys."""
    voice, judgement = finding.case.voice, finding.judgement
    if finding.cause:
        return voice.t("finding.waits_for", failure=Message("word.quoted", text=headline(finding.cause)))
    absent = [need.path for need in judgement.needs if not need.reason]
    labels = dict.fromkeys(voice.say(finding.case.label(path)) for path in absent)
    if list(labels) == [finding.title]:
        return voice.t("finding.not_declared")
    reasons = dict.fromkeys([*judgement.faults, *(need.reason for need in judgement.needs if need.reason)])
    return " ".join(
        [*([voice.t("finding.missing", keys="; ".join(labels))] if labels else []), *map(voice.say, reasons)]
    )


def waiting(item: ToDo) -> list[Message | str]:
    """The rules that wait for a key; of a long list, the first few."""
    return _first_few([finding.rule for finding in item.findings])


def _first_few(ids: Sequence[str]) -> list[Message | str]:
    rules = list(dict.fromkeys(ids))
    return [*rules] if len(rules) <= 4 else [*rules[:3], Message("result.others", count=len(rules) - 3)]


def is_question(item: ToDo) -> bool:
    return item.path[0] == "declared" and not item.reason


def counts(result: Result) -> str:
    found = result.counts
    keys = [key for key in ("error", "warning", "advice", "waived", "undetermined") if found[key]]
    return result.voice.say([Message(f"result.count_{key}", count=found[key]) for key in ("pass", *keys)])


def totals(verdicts: Mapping[str, int], voice: Voice) -> str:
    """The last line of a run over several specs."""
    if sum(verdicts.values()) < 2:
        return ""
    parts = [
        Message(f"result.specs_{verdict}", count=verdicts[verdict]) for verdict in VERDICTS if verdicts.get(verdict)
    ]
    return voice.t("result.specs", count=sum(verdicts.values()), parts=parts) + "\n"


def repository_path(path: str) -> str:
    """A path from the current folder, which is where a repository's checks run, with forward slashes."""
    try:
        relative = os.path.relpath(path)
    except ValueError:  # another drive, or no name
        relative = path
    return (path if relative.startswith("..") else relative).replace(os.sep, "/")


def in_phase(result: Result, text: str) -> str:
    """For a line that stands alone, among those of the spec's other phases."""
    return f"{result.voice.say(result.phase)}: {text}" if result.phase else text


class Remark(NamedTuple):
    """One line of a format that has a line for each thing to attend to."""

    kind: str  # a severity; or unreadable, waived, undetermined or pass
    file: str
    span: Span
    name: str  # a rule, or a key to supply
    text: str


def missing_data(result: Result) -> str:
    """All that a spec lacks, as one paragraph."""
    t, say = result.voice.t, result.voice.say
    items = "; ".join(
        " ".join(filter(None, (f"{say(each.label)} ({say(each.key)})", say(each.reason or ""))))
        for each in result.to_supply
    )
    still_open = t("result.still_open", count=len(result.undetermined))
    return f"{still_open} {t('result.supply_these', items=items)}" if items else still_open


@lru_cache(maxsize=1024)
def _needed_by(voice: Voice, label: str, reason: str, rules: tuple[str, ...]) -> str:
    return voice.t("result.needed_by", label=label, reason=reason, rules=_first_few(rules))


def remarks(result: Result, *, passes: bool = False, needs: bool = True) -> Iterator[Remark]:
    voice = result.voice
    for problem in result.problems:
        yield Remark("unreadable", problem.file or result.path, problem.span, "", voice.say(problem.what))
    for finding in (*result.failures, *result.waived, *(result.passes if passes else ())):
        kind = "waived" if finding.waiver else "pass" if finding.outcome == "pass" else finding.severity
        yield Remark(kind, result.path, finding.span, finding.rule, in_phase(result, in_full(finding)))
    for item in result.to_supply if needs else ():
        assert result.case
        text = _needed_by(voice, item.label, item.reason, tuple([each.rule for each in item.findings]))
        yield Remark("undetermined", result.path, result.case.tree.span(item.path), voice.say(item.key), text)
