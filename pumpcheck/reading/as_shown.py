"""What a cell shows and its bare value hides: an error, a formula never computed, a unit in its number format.

The reader gives the first two as empty and drops the third, so such cells are turned into text before it sees them.
"""

import html
import io
import re
import zipfile

from pumpcheck.units import table
from pumpcheck.units.figures import unmistakable

NO_VALUE = "#N/A"
_CELL = re.compile(r"<((?:\w+:)?)c( [^>]*)?(?<!/)>(.*?)</\1c>", re.DOTALL)
_OPEN_CELL = re.compile(r"<table:table-cell( [^>]*?)(/>|>.*?</table:table-cell>)", re.DOTALL)
_PER_CENT_FORMATS = {"9": "%", "10": "%"}  # those that are built in


def _attribute(tag: str, name: str) -> str:
    found = re.search(rf"""\s{name}=(["'])(.*?)\1""", tag)
    return html.unescape(found[2]) if found else ""


def _unit_of_format(code: str) -> str:
    first = code.partition(";")[0]
    literal = "".join(quoted or escaped for quoted, escaped in re.findall(r'"([^"]*)"|\\(.)', first)).strip()
    if "%" in re.sub(r'"[^"]*"|\\.', "", first):
        return "%"
    return literal if literal != "%" and 0 < len(literal) < 20 and table.find(literal) else ""


def _units_by_style(styles: str) -> list[str]:
    codes = {
        _attribute(tag, "numFmtId"): _unit_of_format(_attribute(tag, "formatCode"))
        for tag in re.findall(r"<(?:\w+:)?numFmt [^>]*>", styles)
    }
    listed = re.search(r"<(?:\w+:)?cellXfs.*?cellXfs>", styles, re.DOTALL)
    tags = re.findall(r"<(?:\w+:)?xf\b[^>]*>", listed[0]) if listed else []
    units = _PER_CENT_FORMATS | codes
    return [units.get(_attribute(tag, "numFmtId"), "") for tag in tags]


def _with_unit(value: str, unit: str) -> str:
    figure = float(value) * (100 if unit == "%" else 1)
    return unmistakable(f"{figure:.12g}") + f" {unit}"


def _excel_sheet(xml: str, units: list[str]) -> str:
    def shown(cell: re.Match[str]) -> str:
        prefix, attributes, body = cell[1], cell[2] or "", cell[3]
        kind, style = _attribute(attributes, "t"), int(_attribute(attributes, "s") or 0)
        saved = re.search(rf"<{prefix}v>([^<]+)<", body)
        if kind == "e" or (not saved and kind not in ("str", "inlineStr") and f"<{prefix}f" in body):
            text = NO_VALUE
        elif saved and kind in ("", "n") and style < len(units) and units[style]:
            text = _with_unit(saved[1], units[style])
        else:
            return cell[0]
        place = f' r="{address}"' if (address := _attribute(attributes, "r")) else ""
        return f'<c{place} t="inlineStr"><is><t>{html.escape(text)}</t></is></c>'

    return _CELL.sub(shown, xml)


def _open_document(xml: str) -> str:
    def shown(cell: re.Match[str]) -> str:
        attributes, kind = cell[1], _attribute(cell[1], "office:value-type")
        printed = html.unescape(
            re.sub(r"<office:annotation.*?</office:annotation>|<[^>]*>|^/?>", "", cell[2], flags=re.DOTALL)
        )
        unit = "%" if kind == "percentage" else re.sub(r"^[-+−\d.,\s]+", "", printed).strip()
        if _attribute(attributes, "calcext:value-type") == "error" or (not kind and "table:formula=" in attributes):
            text = NO_VALUE
        elif kind == "percentage" or (kind == "float" and unit != "%" and 0 < len(unit) < 20 and table.find(unit)):
            text = _with_unit(_attribute(attributes, "office:value"), unit)
        else:
            return cell[0]
        spans = "".join(re.findall(r' table:number-[\w-]+="\d+"', attributes))
        paragraph = f"<text:p>{html.escape(text)}</text:p>"
        return f'<table:table-cell{spans} office:value-type="string">{paragraph}</table:table-cell>'

    return _OPEN_CELL.sub(shown, xml)


def spelt_out(archive: zipfile.ZipFile) -> bytes:
    names, copy = archive.namelist(), io.BytesIO()
    units = _units_by_style(archive.read("xl/styles.xml").decode()) if "xl/styles.xml" in names else []
    with zipfile.ZipFile(copy, "w") as changed:
        for name in dict.fromkeys(names):
            content = archive.read(name)
            if name == "content.xml":
                content = _open_document(content.decode()).encode()
            elif re.search(r"worksheets/[^/]+\.xml$", name):
                content = _excel_sheet(content.decode(), units).encode()
            changed.writestr(name, content)
    return copy.getvalue()
