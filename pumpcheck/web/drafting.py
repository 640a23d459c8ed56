"""A spec and its review while they are being typed."""

import copy
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any

from pumpcheck.checking import Checker, tree_of
from pumpcheck.engine.results import Result
from pumpcheck.language.voice import Voice
from pumpcheck.reading import files
from pumpcheck.reading.problems import KeyPath, Unreadable, refusal
from pumpcheck.reading.tree import parse
from pumpcheck.spec import editing, review, writing
from pumpcheck.spec.paths import slot_at
from pumpcheck.spec.workbook import key_of
from pumpcheck.web import pasting, view
from pumpcheck.web.requests import Edit

_MOST_ROUNDS = 5


class Draft:
    def __init__(self, content: bytes, review_text: str | None, voice: Voice) -> None:
        self.content, self.review, self.voice = content, review_text, voice
        self.text: str | None = None
        self.refused: list[dict[str, Any]] = []
        with suppress(Unreadable):  # the check says why
            is_workbook = files.is_packed(content)
            self.text = writing.document(tree_of(content).data, {}, []) if is_workbook else files.decode(content)

    @property
    def data(self) -> dict[str, Any] | None:
        with suppress(Unreadable):
            tree = parse(self.text or "")
            return tree.data if isinstance(tree.data, dict) and not tree.problems else None
        return None

    def apply(self, edit: Edit, new_review: Callable[[], str]) -> None:
        try:
            if edit.of_review:
                self._edit_review(edit, self.review or new_review())
            elif self.text is not None:
                self._edit_spec(edit, self.text)
        except Unreadable as error:
            self.refused += view.problems(error.problems, self.voice)

    def _edit_review(self, edit: Edit, text: str) -> None:
        """A review never holds a value that cannot be read, since no station could be checked under it."""
        changed = editing.edited(text, tuple(edit.path), edit.value)
        review.from_text(changed, "")
        self.review = changed

    def _edit_spec(self, edit: Edit, text: str) -> None:
        path, value = tuple(edit.path), edit.value
        if edit.pasted is not None:
            if not (slot := slot_at(path)) or not slot.section or not slot.section.columns:
                raise refusal("web.cannot_edit")
            value = pasting.table(edit.pasted, slot.section, edit.units)
        changed = editing.edited(text, path, value)
        if edit.source or (changed != text and "sources" in changed):
            changed = self._with_source(changed, path, edit.source)
        if changed != text:
            self.text, self.content = changed, changed.encode()

    def _with_source(self, text: str, path: KeyPath, source: str | None) -> str:
        """A value that is typed over no longer comes from where it did, and nor does anything within it."""
        tree = tree_of(text.encode())
        name = key_of(path)
        if path[0] == "pumps" and len(path) > 2:
            name = key_of(("pumps", str(tree.typed((*path[:2], "id")) or int(path[1]) + 1), *path[2:]))
        for cited in tree.entries("sources"):
            if (
                name.startswith((f"{cited}[", f"{cited}."))
                or cited == name
                or cited.startswith((f"{name}[", f"{name}."))
            ):
                text = editing.edited(text, ("sources", cited), None)
        return editing.edited(text, ("sources", name), source) if source else text

    def as_data(self) -> dict[str, Any]:
        listed = review.from_text(self.review, "").tree.data if self.review else None
        shown = listed and {**listed, "rounds": len(listed.get("rounds") or ())}
        return {
            "text": self.text,
            "data": self.data,
            "refused": self.refused,
            "review": self.review,
            "review_data": shown,
        }


def _drop(data: dict[str, Any], path: KeyPath) -> None:
    """Leave out a value or, where its table or its list cannot do without it, the whole of that."""
    for depth in range(1, len(path)):
        slot = slot_at(path[:depth])
        if slot and isinstance(path[depth - 1], str) and (slot.key.many or (slot.section and slot.section.columns)):
            path = path[:depth]
            break
    node: Any = data
    with suppress(LookupError, TypeError, AttributeError):
        for step in path[:-1]:
            node = node[step]
        node.pop(path[-1], None)


def without_faults(result: Result, data: dict[str, Any] | None, checker: Checker) -> Result:
    """What the rest of a spec gives, where some values are half typed. Its verdict is not the spec's."""
    if not result.problems or data is None:
        return result
    rest, sound = copy.deepcopy(tree_of(data).data), result
    for _ in range(_MOST_ROUNDS):
        for problem in sound.problems:
            if problem.path:
                _drop(rest, problem.path)
        rest["name"] = rest.get("name") or "…"
        if not (sound := replace(checker, suggest=False).content(rest, result.path)).problems:
            return sound
    return result
