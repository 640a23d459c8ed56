import base64
import hashlib
import io
import itertools
import os
import re
import sys
from html import escape
from pathlib import Path

import pytest
from pypdf import PdfReader

from pumpcheck.packs import loading
from pumpcheck.reports import document, writers
from pumpcheck.reports.drawings import drawings
from tests.helpers import ALL_SPECS, EXAMPLE, SMALL, SPECS, changed, checked, data_of, write

NAME = '<script>alert(1)</script> {{7*7}} #read("x") $x$ *b* [a](http://b) | \x1b'
PIXEL = base64.b64decode(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
)


def built(spec, **options):
    return document.build([checked(spec, suggest=True, **options)], document.House())


def pages(content):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(content)).pages]


def texts(node):
    if isinstance(node, dict):
        return [
            text
            for key, value in node.items()
            if key not in ("type", "mark", "verdict", "svg", "beside")
            for text in texts(value)
        ]
    return [text for item in node for text in texts(item)] if isinstance(node, list) else [node] * isinstance(node, str)


@pytest.mark.parametrize("spec", ALL_SPECS, ids=lambda path: path.name)
def test_a_spanish_report_has_no_english_and_no_raw_key(spec):
    blocks = built(data_of(spec), lang="es")["blocks"]
    rows = [
        row["cells"]
        for block in blocks
        if block["type"] == "table" and len(block["columns"]) == 3
        for row in block["rows"]
    ]
    for cells in rows:
        cells[-1]["text"] = "" if not cells[1]["notes"] else cells[-1]["text"]  # inputs as the user wrote them
    drawn = re.findall(r">([^<]+)</text>", str([block.get("svg") for block in blocks]))
    words = " ".join([*texts(blocks), *drawn]).replace("Design Criteria for Domestic Wastewater Systems", "")
    assert (
        re.findall(
            r"\b(?:the|and|of|with|pump|flow|level|yes|years)\b|\b[a-z]+_[a-z_]+|\b(?:siapa|core|practice)/", words
        )
        == []
    )


@pytest.mark.parametrize("spec", ALL_SPECS, ids=lambda path: path.name)
def test_page_one_is_one_page_and_nothing_is_clipped(spec, browser):
    report = built(spec, lang="es")
    with browser.new_page() as page:
        page.set_content(writers.html(report).decode())
        spilling = page.evaluate(
            "[...document.querySelectorAll('td, dd')].filter(e => e.scrollWidth > e.clientWidth + 1).length"
        )
        printed = page.pdf(prefer_css_page_size=True)
    assert spilling == 0
    for first, *_, last in (pages(printed), pages(writers.pdf(report))):
        assert all(part in first for part in ("Excepciones autorizadas", "Incumplimientos", "Página 1 de"))
        assert report["subject"][:20].replace(" ", "") in last.replace(" ", "")
        assert "Registro y firmas" in last  # nobody signs a page that does not say what is signed


CROWDED = changed(
    data_of(EXAMPLE),
    control={"stop": ["10.00 m", "10.05 m", "10.10 m"], "start": ["12.15 m", "12.20 m", "12.25 m"], "alarm": "12.30 m"},
    wet_well__inlet_invert="12.35 m",
    pumps__0__duty=3,
    pumps__0__axis="9.95 m",
    pumps__0__intake="9.90 m",
    pumps__0__id="Bomba sumergible de aguas negras",
)
BOXES = "[...document.querySelectorAll('text')].map(e => e.getBoundingClientRect())"
BOXES += ".map(r => [r.left, r.top, r.right, r.bottom])"


@pytest.mark.parametrize(
    ("spec", "count"),
    [(CROWDED, 5), (SPECS / "skiros" / "booster.pump.yaml", 1), (SPECS / "p2" / "second-stage.pump.yaml", 3)],
)
@pytest.mark.parametrize(("lang", "units"), [("es", "us"), ("en", "si")])
def test_no_labels_overlap_or_leave_the_drawing(spec, count, lang, units, browser):
    drawn = drawings(checked(spec, lang=lang, units=units))
    assert len(drawn) == count
    with browser.new_page() as page:
        for drawing in drawn:
            page.set_content(f'<body style="margin: 0">{drawing.svg}')
            boxes, frame = page.evaluate(BOXES), page.locator("svg").bounding_box()
            assert all(a >= 0 and b >= 0 and c <= frame["width"] and d <= frame["height"] for a, b, c, d in boxes)
            pairs = itertools.combinations(boxes, 2)
            assert not [(p, q) for p, q in pairs if p[0] < q[2] and q[0] < p[2] and p[1] < q[3] and q[1] < p[3]]


def test_an_undetermined_error_never_reads_as_complying():
    words = " ".join(texts(built(changed(data_of(EXAMPLE), design_period=None))))
    assert ("Incomplete" in words, "complies" in words.lower()) == (True, False)


def test_users_text_stays_text():
    report = built(changed(data_of(EXAMPLE), name=NAME, project__applicant=NAME, pumps__0__id="<i>&"))
    shown = NAME.replace("\x1b", "\\x1b")
    page = writers.html(report).decode()
    assert escape(shown).replace("&quot;", "&#34;") in page
    assert not re.search('<script|<i>|src="http|href="[^#]', page)
    assert shown.replace(" ", "") in pages(writers.pdf(report))[0].replace(" ", "")
    assert r"&lt;script&gt;alert(1)&lt;/script&gt; \{\{7\*7\}\} \#read" in writers.markdown(report).decode()
    assert r"\[a\](http\://b) \|" in writers.markdown(report).decode()


@pytest.mark.parametrize("suffix", ["html", "pdf", "md"])
def test_the_same_inputs_give_the_same_bytes(cli, suffix, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    assert [cli("report", EXAMPLE, "-o", f"{name}.{suffix}").code for name in "ab"] == [0, 0]
    content = Path(f"a.{suffix}").read_bytes()
    assert content == Path(f"b.{suffix}").read_bytes()
    words = " ".join(pages(content)) if suffix == "pdf" else content.decode()
    assert all(
        part in words
        for part in ("1970-01-02", hashlib.sha256(EXAMPLE.read_bytes()).hexdigest(), loading.builtin("siapa").digest)
    )


def test_several_specs_open_with_a_summary(cli):
    assert (
        cli(
            "report", EXAMPLE, write("b.yaml", SMALL), write("c.yaml", "pumpcheck: 1"), "-o", "r.pdf", "--paper", "a4"
        ).code
        == 2
    )
    first = pages(Path("r.pdf").read_bytes())[0]
    assert all(part in first for part in ("Summary", "Complies", "Incomplete", "Could not be read"))
    assert round(PdfReader("r.pdf").pages[0].mediabox.width) == 595


def test_an_agencys_name_logo_and_template(cli):
    write(
        "own/report.html.j2",
        '{% extends "builtin/report.html.j2" %}{% block footer %}<p>Ventanilla 3</p>{% endblock %}',
    )
    style = ("--agency", "Agua & Co", "--logo", write("logo.png", PIXEL), "--templates", "own")
    assert [cli("report", EXAMPLE, "-o", name, *style).code for name in ("r.html", "r.pdf")] == [0, 0]
    assert all(part in Path("r.html").read_text("utf-8") for part in ("Agua &amp; Co", "Ventanilla 3", "<img"))
    assert len(PdfReader("r.pdf").pages[0].images) == 1


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("report.html.j2", "a\n{{ report.nothing.here }}"),
        ("report.html.j2", "a\n{% if %}"),
        ("report.typ", "a\n#nothing"),
    ],
)
def test_a_mistake_in_a_template_has_its_line_and_leaves_the_earlier_report(cli, name, text):
    earlier = write("r.pdf" if name.endswith("typ") else "r.html", "earlier")
    code, _, err = cli("report", EXAMPLE, "-o", earlier, "--templates", write(f"own/{name}", text).parent)
    assert (code, f"{name}:2:" in err, earlier.read_text()) == (2, True, "earlier")


def test_a_failed_write_leaves_the_earlier_report(cli, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    earlier = write("r.html", "earlier")
    monkeypatch.setattr(os, "replace", full)
    code, _, err = cli("report", EXAMPLE, "-o", earlier)
    assert (code, "disk is full" in err, earlier.read_text(), os.listdir()) == (2, True, "earlier", ["r.html"])


def test_without_typst_the_message_has_the_install_command(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    code, _, err = cli("report", EXAMPLE, "-o", "r.pdf")
    assert (code, 'pip install ".[pdf]"' in " ".join(err.split())) == (2, True)


def test_a_report_that_checked_nothing_does_not_say_complies():
    blocks = built(changed(data_of(EXAMPLE), rules=["buildings"]), lang="es")["blocks"]
    (verdict,) = (block for block in blocks if block["type"] == "verdict")
    assert verdict["verdict"] == "unchecked"
    assert verdict["text"].startswith("Incompleto: no aplica ninguna regla")
