"""Everything that users read exists in both languages."""

import ast
import re
import string

import pytest

from pumpcheck.language.catalogues import catalogue
from pumpcheck.resources import TEMPLATES
from pumpcheck.sheet.registry import facts
from pumpcheck.spec.paths import walk
from pumpcheck.units import kinds
from tests.helpers import ROOT

TOPICS = {path.stem: catalogue(path.stem) for path in (TEMPLATES / "messages").iterdir()}
KEYS = {f"{topic}.{name}": entry for topic, entries in TOPICS.items() for name, entry in entries.items()}
PREFIXES = {"unworkable": "fault.", "assume": "assume.", "basis": "basis.", "Gap": "swmm."}
CALLS = {"Message", "Invalid", "refusal", "t", *PREFIXES}


def blanks(text):
    return {name for _, name, _, _ in string.Formatter().parse(text) if name}


@pytest.mark.parametrize("topic", TOPICS)
def test_both_languages_have_the_same_blanks(topic):
    assert [
        name
        for name, entry in TOPICS[topic].items()
        if set(entry) != {"en", "es"} or blanks(entry["en"]) != blanks(entry["es"])
    ] == []


def test_every_message_in_the_code_exists_and_gets_its_values():
    calls = [
        node
        for path in (ROOT / "pumpcheck").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call)
    ]
    wrong, seen = [], 0
    for call in calls:
        name = getattr(call.func, "attr", getattr(call.func, "id", ""))
        if name in CALLS and call.args and isinstance(call.args[0], ast.Constant):
            key, given = PREFIXES.get(name, "") + call.args[0].value, {keyword.arg for keyword in call.keywords}
            seen += 1
            if key not in KEYS or not (None in given or blanks(KEYS[key]["en"]) <= given):
                wrong.append(key)
    assert (wrong, seen > 250) == ([], True)


def test_every_word_of_the_page_and_the_templates_exists():
    page = " ".join(path.read_text("utf-8") for path in (TEMPLATES / "web").iterdir())
    terminal = " ".join(path.read_text("utf-8") for path in (TEMPLATES / "terminal").iterdir())
    used = {f"web.{key}" for key in re.findall(r'(?:word\(|data-word=|data-label=|group\(\s*)"(\w+)"', page)}
    assert (used | set(re.findall(r'\bt\("(\w+\.\w+)"[,)]', terminal))) - set(KEYS) == set()


def test_every_key_fact_choice_and_kind_has_its_words():
    keys = [slot.key for _, slot in walk()]
    assert all(all(each.label) for each in (*keys, *facts().values()))
    assert all(bool(key.help.en) == bool(key.help.es) for key in keys)
    assert {option for each in (*keys, *facts().values()) for option in getattr(each, "options", ())} <= set(
        TOPICS["choice"]
    )
    assert {kind.name for kind in vars(kinds).values() if isinstance(kind, kinds.Kind)} <= set(TOPICS["kind"])
