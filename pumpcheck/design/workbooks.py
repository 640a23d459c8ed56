"""Writes a spec as a workbook to fill in, with labels, help, units and lists of choices."""

import io
import re
from collections.abc import Iterator, Mapping
from typing import Any

from pumpcheck.language.messages import Message
from pumpcheck.language.voice import Voice, sentence_case
from pumpcheck.packs.rules import Ruleset
from pumpcheck.reading.keys import Choice, Flag, Key, Measure, Whole, choice_label
from pumpcheck.reading.problems import KeyPath, refusal
from pumpcheck.sheet.registry import facts
from pumpcheck.spec import writing
from pumpcheck.spec.workbook import MARKER, OWN_NAMES, key_of, slot_of
from pumpcheck.units import kinds
from pumpcheck.units.figures import unmistakable

_SPARE_ROWS = 12
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14},
    "heading": {"bold": True, "bg_color": "#1D3D57", "font_color": "#FFFFFF"},
    "section": {"bold": True, "bg_color": "#E9EDF1"},
    "label": {"text_wrap": True, "valign": "top"},
    "help": {"text_wrap": True, "valign": "top", "font_color": "#555555"},
    "key": {"font_color": "#777777", "font_size": 8, "valign": "top"},
    "value": {"bg_color": "#FFF9E5", "border": 1, "border_color": "#BBBBBB", "align": "left", "valign": "top"},
}
_STYLES["share"] = _STYLES["value"] | {"num_format": "0.0#%"}


def _is_table(path: KeyPath) -> bool:
    slot = slot_of(path)
    return bool(slot and slot.section and slot.section.columns and isinstance(path[-1], str))


def _leaves(node: Any, path: KeyPath = ()) -> Iterator[tuple[KeyPath, Any]]:
    """Each value by its path. A table, and a key that holds several values, is one."""
    slot = slot_of(path) if path else None
    if path and (_is_table(path) or (slot and slot.key.many) or not node or not isinstance(node, dict | list)):
        yield path, node
    elif isinstance(node, list):
        for index, item in enumerate(node):
            yield from _leaves(item, (*path, index))
    else:
        for name, value in node.items():
            under_own_name = len(path) > 1 and path[-2] in OWN_NAMES
            yield from _leaves(value, (*path[:-1], f"{path[-1]}.{name}") if under_own_name else (*path, name))


def _split(value: Any, key: Key | None) -> tuple[str | float, str | None]:
    """A value and its unit, for a cell each. A figure is a number only where it would read back as it was typed."""
    if (
        isinstance(value, list)
        and value
        and all(isinstance(each, str) and not re.search(r"^[\[{]|;", each) for each in value)
    ):
        return _split(value[0], key) if len(value) == 1 else ("; ".join(value), None)
    if isinstance(value, list | dict):
        return writing.inline(value), None
    text = writing.scalar(value) if isinstance(value, bool) else str(value)
    found = re.fullmatch(r"(-?\d+(?:\.\d+)?)(?: ([^\s\d%][^\s]*))?", text) if isinstance(key, Measure) else None
    if found and unmistakable(f"{float(found[1]):.15g}") == found[1]:
        return float(found[1]), found[2] or ""
    return text, "" if re.fullmatch(r"[-+]?[\d.,]*\d", text) else None


class _Book:
    def __init__(self, book: Any, voice: Voice, rules: Ruleset) -> None:
        self.book, self.voice, self.rules = book, voice, rules
        self.styles = {name: book.add_format(style) for name, style in _STYLES.items()}
        self.sheet, self.row = book.add_worksheet(voice.t("workbook.sheet")), 3

    def put(self, sheet: Any, row: int, column: int, value: str | float, style: str) -> None:
        """Text is written as text, so that none of it can be a formula."""
        write = sheet.write_number if isinstance(value, float) else sheet.write_string if value else sheet.write_blank
        write(row, column, value, self.styles[style])

    def unit(self, key: Key | None) -> str:
        """A share has none: its cell is in per cent format."""
        return (
            self.voice.symbol(self.voice.unit(key.kind))
            if isinstance(key, Measure) and key.kind != kinds.PERCENT
            else ""
        )

    def key(self, path: KeyPath) -> Key | None:
        if path[0] == "declared" and (asked := self.rules.declarations.get(str(path[-1]))):
            return asked[0].reader
        return slot.key if (slot := slot_of(path)) else None

    def label(self, path: KeyPath) -> list[str]:
        if path[0] == "declared" and (asked := self.rules.declarations.get(str(path[-1]))):
            return [*self.label(path[:1]), self.voice.say(asked[0].ask)]
        if path[0] == "claims" and len(path) == 2 and (label := self.claim_label(str(path[1]))):
            return [*self.label(path[:1]), label]
        parts: list[str] = []
        for depth, step in enumerate(path, 1):
            if isinstance(step, int):
                parts[-1] = self.voice.t("word.numbered", label=parts[-1], tag=step + 1)
            else:
                slot = slot_of(path[:depth])
                parts.append(
                    self.voice.say(slot.key.label if slot else Message("workbook.phase") if step == "phases" else step)
                )
        return parts

    def claim_label(self, name: str) -> str | None:
        found = re.fullmatch(r"pumps\.(?P<tag>.+)\.(?P<fact>\w+)", name)
        fact = facts().get(f"pump.{found['fact']}" if found else name)
        return fact and self.voice.say(fact.label) + (f" ({self.voice.t('web.pump')} {found['tag']})" if found else "")

    def choices(self, key: Key | None) -> list[str]:
        if isinstance(key, Flag):
            return [self.voice.say(True), self.voice.say(False)]
        if not isinstance(key, Choice) or key.many:
            return []
        return [self.in_words(option, key) for option in key.options]

    def in_words(self, option: str, key: Choice) -> str:
        """Its label, where that reads back as itself."""
        label = self.voice.say(choice_label(option))
        return label if key.meant(label) == option and "," not in label else option

    def translated(self, value: Any, key: Key | None) -> Any:
        """Our own words are English. In a workbook in another language, each is written as its list offers it."""
        if self.voice.lang == "en":
            return value
        if isinstance(value, list):
            return [self.translated(each, key) for each in value]
        typed = writing.scalar(value) if isinstance(value, bool) else value
        if not isinstance(typed, str):
            return value
        if isinstance(key, Flag) and typed in ("yes", "no", "true", "false"):
            return self.voice.say(key.read(typed, ""))
        if isinstance(key, Choice) and typed in key.options:
            return self.in_words(typed, key)
        if isinstance(key, Whole) and typed == "unknown":
            return self.voice.t("choice.unknown")
        return re.sub(r"(?<=\d )years$", self.voice.symbol("years"), typed) if isinstance(key, Measure) else value

    def heading(self) -> None:
        t = self.voice.t
        self.put(self.sheet, 0, 0, t("workbook.title"), "title")
        self.sheet.write_string(1, 0, t("workbook.how"))
        titles = [t("report.input"), t("report.value"), t("workbook.unit"), t("workbook.help"), MARKER]
        for column, (title, width) in enumerate(zip(titles, (46, 28, 10, 62, 34), strict=True)):
            self.put(self.sheet, 2, column, title, "heading")
            self.sheet.set_column(column, column, width)
        self.sheet.freeze_panes(3, 0)

    def section(self, title: str) -> None:
        for column in range(5):
            self.put(self.sheet, self.row, column, "" if column else title, "section")
        self.row += 1

    def value(self, path: KeyPath, value: Any) -> None:
        key = self.key(path)
        shown, unit = ("", None) if value is None else _split(self.translated(value, key), key)
        is_share = isinstance(key, Measure) and key.kind == kinds.PERCENT
        notes = (
            [sentence_case(self.voice.say(key.help)), self.voice.t("web.several") if key.many else ""] if key else []
        )
        cells = (
            (self.label(path)[-1], "label"),
            (shown, "share" if is_share and not isinstance(shown, float) else "value"),
            (
                self.unit(key) if unit is None and value is None else unit or "",
                "value" if self.unit(key) or unit else "label",
            ),
            (". ".join(filter(None, notes)), "help"),
            (key_of(path), "key"),
        )
        for column, (content, style) in enumerate(cells):
            self.put(self.sheet, self.row, column, content, style)
        if choices := self.choices(key):
            self.sheet.data_validation(
                self.row, 1, self.row, 1, {"validate": "list", "source": choices, "error_type": "warning"}
            )
        self.row += 1

    def table(self, path: KeyPath, rows: Any) -> None:
        slot = slot_of(path)
        assert slot and slot.section
        label = self.label(path)
        sheet = self.book.add_worksheet(re.sub(r"[\[\]:*?/\\]", " ", f"{len(self.book.worksheets())} {label[-1]}")[:31])
        self.put(sheet, 0, 0, " › ".join(label), "title")
        self.put(sheet, 1, 0, MARKER, "key")
        self.put(sheet, 1, 1, key_of(path), "key")
        listed = [
            row if isinstance(row, dict) else dict(zip(slot.section.columns, row, strict=False)) for row in rows or ()
        ]
        for column, name in enumerate(slot.section.columns):
            key = self.key((*path, 0, name))
            assert key
            cells = [_split(row[name], key) if row.get(name) is not None else ("", None) for row in listed]
            unit = next((unit for _, unit in cells if unit is not None), self.unit(key))
            is_share = isinstance(key, Measure) and key.kind == kinds.PERCENT
            style = "share" if is_share and not any(isinstance(value, float) for value, _ in cells) else "value"
            values = [
                value if own in (unit, None) else row[name] for (value, own), row in zip(cells, listed, strict=True)
            ]
            heading = [(name, "key"), (self.voice.say(key.label), "heading"), (unit, "section")]
            for row, (content, look) in enumerate(
                [*heading, *((each, style) for each in (*values, *[""] * _SPARE_ROWS))], 2
            ):
                self.put(sheet, row, column, content, look)
            sheet.set_column(column, column, 20)


def written(data: Mapping[str, Any], voice: Voice, rules: Ruleset) -> bytes:
    """A key whose value is None is left for the applicant to fill in."""
    try:
        import xlsxwriter  # type: ignore[import-untyped]
    except ImportError:
        raise refusal("cli.needs_extra", extra="office", packages="XlsxWriter") from None
    saved = io.BytesIO()
    with xlsxwriter.Workbook(saved, {"in_memory": True}) as workbook:
        book, above = _Book(workbook, voice, rules), ""
        book.heading()
        for path, value in _leaves(dict(data)):
            if _is_table(path) and value != []:
                book.table(path, value)
                continue
            if (title := " › ".join(book.label(path)[:-1])) != above:
                book.section(title or voice.t("report.station"))
            above = title
            book.value(path, value)
    return saved.getvalue()
