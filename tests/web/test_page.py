"""The page, driven in a real browser against `pumpcheck serve`."""

import hashlib

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.helpers import EXAMPLE, SMALL, SPECS, changed, checked, data_of, write
from tests.web.driving import downloaded, field, opened


def test_from_an_empty_form_to_a_pdf(page):
    page.click("#new")
    expect(page.locator("#verdict")).to_contain_text("Incompleto")
    expect(page.locator(".needed", has=field(page, "inflow", "min"))).to_be_visible()
    field(page, "name").fill("Cárcamo Sur")
    field(page, "inflow", "min").fill("15")
    field(page, "inflow", "max").press_sequentially("0,06 m3/s", delay=60)
    field(page, "wet_well", "useful_volume").fill("30")
    field(page, "pumps", 0, "flow").fill("75")
    field(page, "pumps", 0, "standby").fill("1")
    field(page, "declared", "dismantling_space").select_option("yes")
    retention = page.locator(".finding.error", has_text="no se retienen")
    expect(retention).to_contain_text("33,33 min")  # 30 m3 at 15 L/s
    expect(retention).to_contain_text("27 m³")
    expect(page.get_by_alt_text("Arranques por hora según")).to_be_visible()
    retention.click()
    expect(field(page, "wet_well", "useful_volume")).to_be_focused()
    text = PdfReader(downloaded(page, "#get-pdf")).pages[0].extract_text()
    assert "Cárcamo Sur" in text
    assert "No cumple" in text
    assert checked(downloaded(page, "#get-spec")).facts["inflow.max"].value == pytest.approx(0.06)


def test_an_edited_spec_keeps_every_other_byte(page):
    source = SPECS / "la-esperanza" / "proposed-sewage.pump.yaml"
    opened(page, source)
    field(page, "wet_well", "width").fill("13 ft")
    assert downloaded(page, "#get-spec").read_text("utf-8") == source.read_text("utf-8").replace("4.00 m", "13 ft")


def test_an_untouched_file_keeps_its_digest(page):
    content = EXAMPLE.read_text("utf-8").replace("\n", "\r\n").encode("cp1252")
    opened(page, write("a.yaml", content))
    assert hashlib.sha256(content).hexdigest() in downloaded(page, "#get-html").read_text("utf-8")


def test_a_reload_loses_nothing_even_straight_after_typing(page):
    opened(page, EXAMPLE)
    field(page, "inflow", "min").fill("5")
    page.reload()
    expect(page.locator("#verdict")).to_contain_text("No cumple")
    expect(field(page, "inflow", "min")).to_have_value("5 L/s")


def test_a_curve_is_pasted_from_a_spreadsheet(page):
    opened(page, write("a.yaml", SMALL))
    field(page, "pumps", 0, "curve", suffix=":paste").fill("Gasto (m3/h)\tCarga\n0\t24\n288\t16,3\n468\t8\n")
    field(page, "pumps", 0, "curve", suffix=":paste:use").click()
    expect(page.get_by_alt_text("Curvas de las bombas")).to_be_visible()
    assert data_of(downloaded(page, "#get-spec"))["pumps"][0]["curve"][1] == {"flow": "288 m3/h", "head": "16,3 m"}


def test_the_reviewer_picks_packs_and_answers_their_questions(page):
    opened(page, SPECS / "us-duplex.pump.yaml")
    expect(page.locator("#verdict")).to_contain_text("es parcial")
    page.click("#packs summary")
    page.get_by_label("Nueva Jersey").check()
    field(page, "declared", "floor_slope").fill("30")
    expect(page.locator(".finding.error", has_text="pendiente")).to_contain_text("45°")


def test_only_what_fits_the_system_is_shown(page):
    opened(page, SPECS / "skiros" / "booster.pump.yaml")
    expect(page.locator("legend", has_text="Tanque hidroneumático")).to_be_visible()
    expect(page.locator("summary", has_text="Cárcamo")).to_have_count(0)


def test_items_are_added_and_removed(page):
    opened(page, write("a.yaml", SMALL))
    field(page, "pumps", 1, suffix=":add").click()
    field(page, "pumps", 1, "id").fill("B")
    field(page, "pumps", 0, suffix=":remove").click()
    assert data_of(downloaded(page, "#get-spec"))["pumps"] == [{"id": "B"}]


def test_a_submission_with_a_broken_spec_and_markup_in_a_name(page):
    name = "<img src=x onerror=alert(1)> {{7*7}}"
    opened(
        page,
        write("broken.yaml", "pumpcheck: 1\nname: x\n\tservice: storm\n"),
        write("b.yaml", changed(SMALL, name=name)),
    )
    expect(page.locator("#specs")).to_contain_text(name)
    page.locator(".finding.invalid", has_text="tabulador").click()
    assert (
        page.evaluate("(t => t.value.slice(t.selectionStart, t.selectionEnd))(document.activeElement)")
        == "\tservice: storm"
    )
    assert "Resumen del expediente" not in downloaded(page, "#get-html").read_text("utf-8")
    page.check("#whole")
    assert "Resumen del expediente" in downloaded(page, "#get-html").read_text("utf-8")


def test_a_dropped_file_opens(page):
    transfer = page.evaluate_handle(
        "text => { const t = new DataTransfer(); t.items.add(new File([text], 'a.yaml')); return t; }",
        EXAMPLE.read_text("utf-8"),
    )
    page.dispatch_event("body", "drop", {"dataTransfer": transfer})
    expect(page.locator("#verdict strong")).to_have_text("Cumple")


def test_by_keyboard_in_a_narrow_window(page):
    page.set_viewport_size({"width": 360, "height": 700})
    page.focus("#example")
    page.keyboard.press("Enter")
    expect(page.locator("#summary")).to_have_text("Cumple")
    page.select_option("#lang", "en")
    expect(page.locator("#summary")).to_have_text("Complies")
    page.evaluate("document.querySelectorAll('details').forEach(each => { each.open = true; })")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    inputs = "[...document.querySelectorAll('input, select, textarea')]"
    unnamed = f"{inputs}.filter(e => !e.hidden && !e.labels.length && !e.ariaLabel)"
    assert page.evaluate(f"{unnamed}.map(each => each.id)") == []


def test_real_stations_show_their_verdicts(page):
    for station in sorted((SPECS.parent / "tests" / "stations").glob("*.pump.yaml")):
        page.evaluate("localStorage.clear()")
        page.reload()
        expect(page.locator("#welcome")).to_contain_text("Revise una estación")
        opened(page, station)
        expect(page.locator("#results")).to_contain_text(checked(station, lang="es").verdict_text)
        expect(page.locator("#alert")).to_be_hidden()
