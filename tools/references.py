"""Writes the reference pages and the types of the keys from the definitions of the keys, facts and rules.

A test fails when they are stale.

python3 tools/run.py python -m tools.references
"""

from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path

from pumpcheck.language.voice import Voice
from pumpcheck.packs import loading
from pumpcheck.packs.rules import Pack
from pumpcheck.reading.keys import Entries
from pumpcheck.reports import checklist, reference
from pumpcheck.sheet.registry import facts as fact_names
from pumpcheck.spec.paths import walk
from pumpcheck.spec.schema import description
from tools import key_types

FOLDER = Path(__file__).resolve().parent.parent / "docs" / "reference"
KEY_TYPES = FOLDER.parent.parent / "pumpcheck" / "facts" / "keys.pyi"
EN, ES = Voice("en"), Voice("es")
NOTICE = "<!-- Written by tools/references.py. Change the definitions, not this page. -->"


def table(headings: list[str], rows: Iterable[Iterable[str]]) -> Iterator[str]:
    yield ""
    for row in (headings, ["---"] * len(headings), *rows):
        yield f"| {' | '.join(cell.replace('|', chr(92) + '|') for cell in row)} |"


def code(text: str) -> str:
    return f"`{text}`" if text else ""


def keys() -> Iterator[str]:
    yield "# Spec keys\n\nKeys in bold are required. [Writing a spec](../specs.md) explains numbers, units and lists."
    for section, entries in groupby(walk(), key=lambda entry: entry[0][0] if entry[1].section or entry[0][1:] else ""):
        rows = []
        for path, slot in entries:
            name = code(".".join(path))
            holds = "a section" if slot.section or isinstance(slot.key, Entries) else reference.answers(slot.key, EN)
            holds += ", or a list of them" if slot.repeated or slot.key.many else ""
            rows.append(
                (f"**{name}**" if slot.required else name, description(slot.key, EN), ES.say(slot.key.label), holds)
            )
        yield f"\n## {section or ('The station' if 'pumpcheck' in rows[0][0] else 'Answers and claims')}"
        yield from table(["Key", "Meaning", "In Spanish", "Value"], rows)


def facts() -> Iterator[str]:
    yield "# Facts\n\nA rule names these as they stand here. A claim and the JSON format name the pump, the segment or"
    yield "the check flow: `pump.duty_flow` is `pumps.B.duty_flow`, and `segment.velocity` is"
    yield "`force_main.segments[0].velocity`. Units are those of JSON. [Methods](../methods.md) has the assumptions."
    for group, names in groupby(sorted(fact_names()), key=lambda name: name.partition(".")[0]):
        yield f"\n## {group}"
        rows = (
            (
                code(f.name),
                f.label.en,
                f.label.es,
                EN.say(f.options) or ("yes, no" if f.type == "flag" else f.kind.base),
                code(f.formula),
            )
            for f in (fact_names()[name] for name in names)
        )
        yield from table(["Fact", "Meaning", "In Spanish", "Unit or options", "Formula"], rows)


def rules_of(pack: Pack) -> Iterator[str]:
    head = pack.head
    source = EN.say([part for part in (head.document.title, head.document.author, head.document.edition) if part])
    yield f"# `{pack.name}`: {EN.say(pack.title)}\n"
    yield f"Source: {source}.{' This pack is partial.' if head.partial else ''}"
    if head.not_covered:
        yield "\nNo rule covers:\n"
        yield from (f"- {EN.say(clause)}" for clause in head.not_covered)
    if head.conditions:
        yield from table(["Condition", "Meaning"], ((code(name), code(text)) for name, text in head.conditions.items()))
    yield "\n## Rules"
    rows = []
    for rule in sorted(pack.rules, key=checklist.clause_order):
        entry = rule.entry
        cited = EN.say([part for part in (entry.document and entry.document.title, entry.clause) if part])
        said = EN.say(entry.title) + (
            f". *Our reading:* {EN.say(entry.interpretation)}" if entry.interpretation else ""
        )
        tests = [*(f"when {code(text)}" for text in rule.conditions), code(entry.require), reference.limits(rule)]
        rows.append((code(entry.id), cited, entry.severity, said, "<br>".join(filter(None, tests))))
    yield from table(["Rule", "Clause", "Severity", "Requirement", "Test"], rows)
    if pack.declarations:
        yield "\n## Questions\n\nThe answers go under `declared`."
        asked = ((code(each.id), each.ask.en, reference.answers(each.reader, EN)) for each in pack.declarations)
        yield from table(["Key", "Question", "Answer"], asked)


def pages() -> dict[str, str]:
    written = {
        "keys": keys(),
        "facts": facts(),
        **{name: rules_of(loading.builtin(name)) for name in loading.builtin_names()},
    }
    return {f"{name}.md": "\n".join([NOTICE, *lines, ""]) for name, lines in written.items()}


if __name__ == "__main__":
    KEY_TYPES.write_text(key_types.stub(), "utf-8", newline="\n")
    for file, text in pages().items():
        (FOLDER / file).write_text(text, "utf-8", newline="\n")
