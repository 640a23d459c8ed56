"""Describes rules, facts and keys from their definitions, for `explain` and for the reference pages."""

import re
from collections.abc import Iterable

from pumpcheck.engine.findings import citation
from pumpcheck.language.catalogues import catalogue
from pumpcheck.language.voice import Voice, inline
from pumpcheck.packs.rules import Pack, Rule
from pumpcheck.reading.keys import Choice, Day, Flag, Key, Measure, Whole, choice_label
from pumpcheck.sheet.handles import Name, scope_of
from pumpcheck.sheet.registry import names
from pumpcheck.spec.paths import SCOPES, slot_at

_OPERATORS = {">=": "at_least", "<=": "at_most", ">": "over", "<": "under", "==": "is", "!=": "is_not"}


def answers(key: Key, voice: Voice, *, brief: bool = False) -> str:
    """What may be written for a key or a question."""
    if isinstance(key, Choice):
        return voice.say(key.options)
    if isinstance(key, Flag):
        return voice.say([True, False])
    if isinstance(key, Measure) and brief and key.kind.si:
        return voice.symbol(voice.unit(key.kind))
    if isinstance(key, Measure):
        return " ".join(filter(None, (voice.t(f"kind.{key.kind.name}"), key.kind.si and f"[{voice.unit(key.kind)}]")))
    return voice.t("kind.whole" if isinstance(key, Whole) else "kind.date" if isinstance(key, Day) else "kind.text")


def limits(rule: Rule) -> str:
    return "; ".join(f"{name} = {text}" for name, text in (rule.entry.limits or {}).items())


def _fields(voice: Voice, **values: object) -> list[tuple[str, str]]:
    return [(voice.t(f"terminal.field_{key}"), voice.say(value)) for key, value in values.items() if value]


def in_words(rule: Rule, expression: str, voice: Voice) -> str:
    """An expression with a label for each name, and a figure for each limit."""

    def said(found: re.Match[str]) -> str:
        token = found[0]
        if token in (rule.entry.limits or {}):
            return str((rule.entry.limits or {})[token])
        if token in rule.shorthand:
            return f"({in_words(rule, rule.shorthand[token], voice)})"
        if token.startswith('"'):
            return voice.say(choice_label(token.strip('"')))
        if token.startswith("declared."):
            return voice.t("terminal.word_declared", name=token.partition(".")[2].replace("_", " "))
        if token in names():
            return inline(voice.say(names()[token].label))
        key = f"word_{_OPERATORS.get(token, token)}"
        return voice.t(f"terminal.{key}") if key in catalogue("terminal") else token.replace("*", "×")

    return re.sub(r'"[^"]*"|[^\W\d][\w.]*|[<>=!]=|[<>*]', said, expression)


def of_rule(rule: Rule, voice: Voice) -> list[tuple[str, str]]:
    entry = rule.entry
    used = " ".join((*rule.conditions, entry.require))
    return _fields(
        voice,
        source=", ".join(filter(None, citation(rule, voice))),
        severity=voice.t(f"outcome.{entry.severity}"),
        in_words=in_words(rule, entry.require, voice),
        applies=" · ".join(in_words(rule, text, voice) for text in rule.conditions),
        each=entry.scope != "station" and entry.scope,
        when=" and ".join(f"({text})" if len(rule.conditions) > 1 else text for text in rule.conditions),
        requires=entry.require,
        limits=limits(rule),
        where="; ".join(f"{name} = {text}" for name, text in rule.shorthand.items() if re.search(rf"\b{name}\b", used)),
        why=entry.rationale,
        reading=entry.interpretation,
        remedy=entry.remedy,
    )


def of_name(name: Name, rules: Iterable[Rule], voice: Voice) -> list[tuple[str, str]]:
    scope, steps = scope_of(name.name), name.name.split(".")
    slot = slot_at((*SCOPES[scope], *steps[1:]) if scope in SCOPES else tuple(steps))
    mention = re.compile(rf"(?<![\w.]){re.escape(name.name)}(?![\w.])")
    return _fields(
        voice,
        help=slot and slot.key.help.en and slot.key.help,
        value=answers(slot.key, voice) if slot and not slot.section else name.options or voice.unit(name.kind),
        formula=name.formula,
        each=scope != "station" and scope,
        used_by=[rule.id for rule in rules if mention.search(" ".join((*rule.conditions, rule.entry.require)))],
    )


def coverage(pack: Pack, voice: Voice) -> str:
    asked = sum(rule.is_asked for rule in pack.rules)
    return voice.t("terminal.coverage", computed=len(pack.rules) - asked, asked=asked, left=len(pack.head.not_covered))


def of_pack(pack: Pack, voice: Voice) -> list[str]:
    """Its country and scope, and how much of it is computed."""
    head = pack.head
    return [
        *filter(None, [": ".join(voice.say(part) for part in (head.country, head.scope) if part)]),
        coverage(pack, voice),
    ]
