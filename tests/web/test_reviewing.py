"""From a submission to a letter, in a real browser."""

import io
from pathlib import Path

import docx
import openpyxl
import pytest
import typst
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from pypdf import PdfWriter

from pumpcheck.spec import review
from pumpcheck.web import documents
from tests.helpers import EXAMPLE, SMALL, changed, checked, data_of, write
from tests.web.driving import at_rest, downloaded, field, opened

SHEET = """
#set page(paper: "us-letter")
#set text(size: 12pt)
= Memoria de cálculo de la estación elevadora
La población de proyecto es de 9800 habitantes.
#table(columns: 2, stroke: none,
  [Caudal mínimo], [8 l/s], [Caudal máximo horario], [60 l/s], [Diámetro de la cámara húmeda], [3,40 m],
  [Cota de fondo (msnm)], [9,00], [Nivel de parada], [10,00 m], [Nivel de partida], [12,00 m],
  [Bombas en operación], [1], [Bombas de reserva], [1], [Caudal de bombeo], [234 m3/h],
  [Altura manométrica], [15,5 mca], [Rendimiento], [72 %], [Potencia del motor], [25 HP],
  [Cota de descarga], [21,00 m], [Diámetro interior de la impulsión], [254 mm], [Longitud], [750 m],
  [Coeficiente de Hazen-Williams], [140], [Periodo de diseño], [20 años],
)
"""


def calculation_sheet():
    return write("memoria.pdf", typst.compile(str(write("memoria.typ", SHEET))))


def no_serious_faults(page):
    found = Axe().run(page).response["violations"]
    assert [(each["id"], each["nodes"][0]["html"]) for each in found if each["impact"] in ("serious", "critical")] == []


def test_from_a_pdf_to_a_letter_with_no_number_typed(page):
    page.set_input_files("#files", calculation_sheet())
    clicks = 2  # the button, and the file
    expect(page.locator(".number.likely")).to_have_count(1)
    while "proyectista" not in page.inner_text("#pointer strong"):
        likely = page.locator(".number.likely")
        (likely.first if likely.count() else page.locator("#skip-field")).click()
        clicks += 1
    at_rest(page)
    no_serious_faults(page)
    spec = downloaded(page, "#get-spec")
    found = checked(spec).facts
    assert [found[name].value for name in ("capacity.duty", "wet_well.useful_volume", "head.static")] == pytest.approx(
        [0.065, 18.158, 11], rel=1e-4
    )
    assert data_of(spec)["sources"]["wet_well.floor"] == "memoria.pdf, p. 1"
    letter = docx.Document(io.BytesIO(downloaded(page, "#get-letter").read_bytes()))
    text = " ".join(each.text for each in letter.paragraphs)
    assert all(part in text for part in ("no cumple", "37,83 min", "memoria.pdf, p. 1"))  # 18.158 m³ at 8 L/s
    assert clicks + 1 <= 40


def test_a_workbook_opens_beside_the_form(page):
    book = openpyxl.Workbook()
    book.active.append(["Gasto mínimo", 12.5, "lps"])
    book.save("calculo.xlsx")
    page.set_input_files("#files", "calculo.xlsx")
    field(page, "inflow", "min").click()
    page.click(".number.likely")
    data = data_of(downloaded(page, "#get-spec"))
    assert (data["inflow"]["min"], data["sources"]) == ("12.5 lps", {"inflow.min": "calculo.xlsx, Sheet!B1"})
    field(page, "inflow", "min").fill("9")
    data = data_of(downloaded(page, "#get-spec"))
    assert (data["inflow"]["min"], data["sources"]["inflow.min"]) == ("9 lps", None)


def test_a_curve_is_traced_on_a_scan(page):
    opened(page, write("a.yaml", SMALL))
    page.set_input_files("#files", write("scan.png", page.screenshot()))
    page.click("#trace")
    for x, y in ((40, 300), (440, 320), (40, 300), (50, 100), (50, 100), (247.5, 160), (442.5, 270)):  # it is turned
        page.locator(".paper").click(position={"x": x, "y": y})
    for index, value in enumerate((0, 100, 0, 40)):
        page.fill(f"#axis-{index}", str(value))
    page.click("#trace-use")
    curve = data_of(downloaded(page, "#get-spec"))["pumps"][0]["curve"]
    assert [float(cell.split()[0]) for point in curve for cell in point.values()] == pytest.approx(
        [0, 40, 50, 30, 100, 10], abs=0.4
    )


def test_a_half_typed_value_marks_its_field_and_the_rest_stays(page):
    opened(page, write("a.yaml", changed(data_of(EXAMPLE), design_period="5 años")))
    field(page, "pumps", 0, "flow").fill("75 L/")
    expect(page.locator(".field.wrong")).to_have_count(1)
    expect(page.locator("#verdict")).to_contain_text("Sin dictamen")
    expect(page.locator(".finding.error")).to_contain_text("Periodo de diseño")
    assert "Línea " not in page.inner_text(".finding.invalid")
    page.click("#undo")
    expect(page.locator(".field.wrong")).to_have_count(0)
    page.click("#redo")
    expect(field(page, "pumps", 0, "flow")).to_have_value("75 L/")


def test_a_waiver_a_remark_a_suggestion_and_a_resubmission(page):
    opened(page, write("a.yaml", changed(data_of(EXAMPLE), inflow__min="12.4 L/s")))
    page.get_by_role("button", name="Probar").first.click()
    expect(page.locator("#verdict strong")).to_contain_text("Cumple")
    page.click("#undo")
    page.get_by_role("button", name="Agregar observación").last.click()
    page.fill("#remark-text", "Aclare el gasto mínimo.")
    no_serious_faults(page)
    page.get_by_role("button", name="Guardar").click()
    downloaded(page, "#get-letter-pdf")
    page.get_by_role("button", name="Autorizar excepción").click()
    page.fill("#grant-reason", "Control de olores")
    page.fill("#grant-by", "Dirección")
    page.get_by_role("button", name="Guardar").click()
    expect(page.locator("#verdict strong")).to_contain_text("Cumple (incumplimientos con excepción")
    page.set_input_files("#again", EXAMPLE)
    expect(page.locator("#findings")).to_contain_text("Corregidos")
    downloaded(page, "#get-letter")
    page.click("#review summary")
    kept = review.read(str(downloaded(page, "#get-review"))).review
    assert (len(kept.rounds), kept.waivers[0].up_to.value, kept.rounds[1].observations[0].state) == (
        2,
        33 * 60,
        "resolved",
    )
    assert kept.waivers[0].station == data_of(EXAMPLE)["name"]


def test_ticked_packs_go_with_their_spec_and_no_other(page):
    opened(page, EXAMPLE)
    page.click("#packs summary")
    page.check("[id='pack:peru']")
    assert data_of(downloaded(page, "#get-spec"))["rules"] == ["peru", "siapa"]
    page.click("#new")
    expect(page.locator("[id='pack:peru']")).not_to_be_checked()


def test_two_tabs_keep_their_own_work(page):
    opened(page, EXAMPLE)
    other = page.context.new_page()
    other.goto(page.url)
    for tab, flow in ((page, "5 L/s"), (other, "6 L/s")):
        field(tab, "inflow", "min").fill(flow)
        at_rest(tab)
    page.reload()
    expect(field(page, "inflow", "min")).to_have_value("5 L/s")


def test_other_files_are_named_with_what_to_do(page):
    locked = PdfWriter(clone_from=calculation_sheet())
    locked.encrypt("x")
    locked.write("locked.pdf")
    files = [write("plano.dwg", "AC1032"), write("cut.pdf", Path("memoria.pdf").read_bytes()[:300]), "locked.pdf"]
    page.set_input_files("#files", files)
    for part in ("plano.dwg. Guárdelo como PDF", "cut.pdf. El PDF está dañado", "locked.pdf. El PDF tiene contraseña"):
        expect(page.locator("#alert")).to_contain_text(part)
    no_serious_faults(page)


@pytest.mark.parametrize(
    ("written", "figure", "unit", "doubtful"),
    [
        ("#table(columns: 3, [Gasto mínimo], [m3/h], [18])", "18", "m3/h", False),
        ("#table(columns: 3, [Gasto mínimo], [2], [750])", "2", "", False),
        ("Longitud de impulsión 1 750 m", "1750", "m", False),
        ("Cota de fondo – 3.10 m", "3.10", "m", True),
        ("Fondo N.-4.20 m", "-4.20", "m", True),
        ("Tubo de Ø250 mm", "250", "mm", False),
        ("Descarga de 2½ pulg", "2½", "pulg", False),
        ("Gasto de 1.5 × 10#super[-2] m3/s", "1.5", "", True),
        ("Longitud de 1'250 m", "1250", "m", False),
        ("Cadenamiento 1+250,00 km", "1", "", True),
        ("Tubo de 10″", "10", "″", False),
        ("Gasto (miles de m3/día) 5.2", "5.2", "m3/día", True),
        ("Gasto mínimo m3/h 54 L/s 15", "54", "", True),
    ],
)
def test_a_number_is_taken_whole_or_is_doubtful(written, figure, unit, doubtful):
    (sheet,) = documents.of_pdf(typst.compile(written.encode()))
    assert [sheet["numbers"][0][key] for key in ("figure", "unit", "doubtful")] == [figure, unit, doubtful]


def test_a_cell_between_two_units_has_neither_and_a_headings_unit_is_offered():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in (["Tramo", "Long. (km)"], ["A", 0.85], ["Caudal mínimo", "m3/h", 54, "L/s", 15]):
        book.active.append(row)
    book.save(saved)
    (sheet,) = documents.of_workbook(saved.getvalue())
    numbers = [each["number"] for row in sheet["rows"] for each in row if "number" in each]
    assert [(each["unit"], each["doubtful"]) for each in numbers] == [("km", True), ("", True), ("L/s", False)]


def test_a_number_with_no_unit_is_asked_about(page):
    page.set_input_files("#files", write("n.pdf", typst.compile("Gasto mínimo 18".encode())))
    field(page, "inflow", "min").click()
    page.click(".number.likely")
    no_serious_faults(page)
    page.select_option("#pointed-unit", "m3/h")
    page.get_by_role("button", name="Guardar").click()
    assert data_of(downloaded(page, "#get-spec"))["inflow"]["min"] == "18 m3/h"


def test_a_tried_value_does_not_reach_a_letter_unasked(page):
    opened(page, write("a.yaml", changed(data_of(EXAMPLE), inflow__min="12.4 L/s")))
    page.get_by_role("button", name="Probar").first.click()
    expect(page.locator("#verdict")).to_contain_text("valor de prueba")
    asked = []
    page.on("dialog", lambda dialog: (asked.append(dialog.message), dialog.accept()))
    downloaded(page, "#get-letter")
    page.click("#undo")
    expect(page.locator("#verdict strong")).to_contain_text("No cumple")
    downloaded(page, "#get-letter")
    assert len(asked) == 1


def test_the_design_as_submitted_outlasts_a_tried_value_and_a_reload(page):
    opened(page, write("a.yaml", changed(data_of(EXAMPLE), inflow__min="12.4 L/s")))
    page.get_by_role("button", name="Probar").first.click()
    expect(page.locator("#verdict")).to_contain_text("valor de prueba")
    with page.expect_download() as download:
        page.click("#get-spec")
    assert download.value.suggested_filename == "a-prueba.pump.yaml"
    page.reload()
    page.get_by_role("button", name="Volver al entregado").click()
    expect(page.locator("#verdict strong")).to_contain_text("No cumple")
    assert data_of(downloaded(page, "#get-spec")) == data_of("a.yaml")


def test_an_applicants_own_waiver_is_told_apart_and_a_letter_can_be_withdrawn(page):
    waiver = {"rule": "siapa/retention", "reason": "x", "approved_by": "El proyectista"}
    opened(page, write("a.yaml", changed(data_of(EXAMPLE), inflow__min="12.4 L/s", waivers=[waiver])))
    expect(page.locator("#verdict")).to_contain_text("son solo peticiones")
    downloaded(page, "#get-letter")
    page.on("dialog", lambda dialog: dialog.accept())
    page.click("#review summary")
    page.click("#withdraw")
    assert review.read(str(downloaded(page, "#get-review"))).review.rounds == ()
