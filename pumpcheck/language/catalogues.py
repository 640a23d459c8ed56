"""The catalogues in `templates/messages`: a file for each topic, with each message in both languages."""

from functools import cache

from ruamel.yaml import events
from ruamel.yaml.cyaml import CParser  # type: ignore[attr-defined]

from pumpcheck.resources import TEMPLATES


@cache
def catalogue(topic: str) -> dict[str, dict[str, str]]:
    """The messages of one topic, by key and then by language."""
    parser = CParser((TEMPLATES / "messages" / f"{topic}.yaml").read_text("utf-8"))
    messages: dict[str, dict[str, str]] = {}
    wordings: dict[str, str] = {}
    depth = 0
    while (event := parser.get_event()) is not None:
        if type(event) is events.MappingStartEvent:
            depth += 1
        elif type(event) is events.MappingEndEvent:
            depth -= 1
        elif type(event) is events.ScalarEvent and depth == 1:
            wordings = messages[event.value] = {}
        elif type(event) is events.ScalarEvent:
            wordings[event.value] = parser.get_event().value.strip()
    return messages


@cache
def template(key: str, lang: str) -> str:
    topic, _, name = key.partition(".")
    return catalogue(topic)[name][lang]
