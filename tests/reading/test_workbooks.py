"""Specs as workbooks: there and back, and as spreadsheet programs leave them."""

import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest

import pumpcheck
from tests.helpers import ALL_SPECS, EXAMPLE, ROOT, SMALL, changed, checked, facts, outcomes, write

ODD = changed(
    SMALL,
    name="=1+1",
    inflow__average="8.645 m3/día",
    pumps__0__curve=[["0 L/s", "30 m"], ["0.1 m3/s", "20.50 m", "0.5 %"]],
    force_main={"outlet": "5 m", "segments": {"pipe": 'PVC RDE 26 8"', "fittings": {"codo 45": 2}}},
    claims={"head": {"static": "5.00 m"}},
    phases=[{"name": "A", "inflow": {"max": "40 L/s"}}, {"name": "B", "force_main": {"segments": []}}],
)


def book_of(cli, spec):
    assert cli("convert", spec, "-o", "a.pump.xlsx").code == 0
    return openpyxl.load_workbook("a.pump.xlsx")


def cell(book, key, column=2):
    sheet = book.worksheets[0]
    return sheet.cell(next(row[0].row for row in sheet.iter_rows() if row[4].value == key), column)


def said(path):
    return [(each.phase, each.name, each.facts, outcomes(each)) for each in checked(path).each_phase]


@pytest.mark.parametrize(
    "spec",
    [*ALL_SPECS, *sorted((ROOT / "tests/stations").iterdir()), ODD],
    ids=lambda each: getattr(each, "name", "odd"),
)
@pytest.mark.parametrize("lang", ["en", "es"])
def test_there_and_back_loses_no_value(cli, spec, lang):
    spec = write("odd.pump.yaml", spec) if isinstance(spec, dict) else spec
    assert cli("convert", spec, "-o", "a.pump.xlsx", "--lang", lang).code == 0
    assert cli("convert", "a.pump.xlsx", "-o", "b.pump.yaml").code == 0
    assert said("a.pump.xlsx") == said("b.pump.yaml") == said(spec)


@pytest.mark.parametrize("kind", ["sewage", "existing", "lift", "constant-pressure"])
def test_a_blank_form_opens_and_passes_nothing(cli, kind):
    assert cli("init", kind, "-o", "a.pump.xlsx", "--lang", "es").code == 0
    assert [each.verdict for each in pumpcheck.check_all(".")] == ["incomplete"]


def test_as_people_fill_it_in(cli):
    book = book_of(cli, EXAMPLE)
    cell(book, "inflow.max").value = "61,5"
    cell(book, "inflow.min").value = "=10+5"
    cell(book, "control.start").value = 12.255
    book.worksheets[0]["E3"] = "PUMPCHECK"
    book.worksheets[0].insert_rows(5, 3)
    book.save("b.pump.xlsx")
    found = checked("b.pump.xlsx")
    assert (found.facts["inflow.max"].value, found.facts["control.highest_start"].value) == pytest.approx(
        (0.0615, 12.255)
    )
    assert (found.verdict, "inflow.min" in found.facts) == ("incomplete", False)


def test_an_error_names_its_sheet_and_cell(cli):
    book = book_of(cli, EXAMPLE)
    cell(book, "inflow.max", 3).value = "m"
    book.save("b.pump.xlsx")
    (error,) = pumpcheck.check("b.pump.xlsx").errors
    assert error.message.startswith(f"Data!{cell(book, 'inflow.max').coordinate}: ")


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_it_survives_libreoffice(cli, suffix, tmp_path):
    book_of(cli, EXAMPLE)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", suffix, "--outdir", "saved", "a.pump.xlsx"], check=True
    )
    assert facts(f"saved/a.pump.{suffix}") == facts(EXAMPLE)


def test_a_damaged_or_vast_workbook_is_refused(cli):
    book = book_of(cli, EXAMPLE)
    write("cut.pump.xlsx", Path("a.pump.xlsx").read_bytes()[:2000])
    book.worksheets[0]["XFD1000000"] = 1
    book.save("vast.pump.xlsx")
    assert "damaged" in pumpcheck.check("cut.pump.xlsx").errors[0].message
    assert "too large" in pumpcheck.check("vast.pump.xlsx").errors[0].message


def saved_as(book, suffix, tmp_path):
    book.save("b.pump.xlsx")
    if suffix == "as it is":
        return "b.pump.xlsx"
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", suffix, "--outdir", "saved", "b.pump.xlsx"], check=True
    )
    return f"saved/b.pump.{suffix}"


@pytest.mark.parametrize("suffix", ["as it is", "xlsx", "ods"])
def test_a_cell_is_read_as_it_is_shown(cli, suffix, tmp_path):
    book = book_of(cli, EXAMPLE)
    cell(book, "pumps[0].duty").value = "=1/0"
    cell(book, "inflow.max").value, cell(book, "inflow.max").number_format = 180, '0" m3/h"'
    cell(book, "site.altitude").value = "1 200"
    found = checked(saved_as(book, suffix, tmp_path))
    assert (found.facts["inflow.max"].value, found.verdict) == (pytest.approx(0.050), "incomplete")
    assert any(notice.startswith(f"Data!{cell(book, 'pumps[0].duty').coordinate}: ") for notice in found.notices)


def test_a_spanish_workbook_has_no_english_value(cli):
    cli("convert", EXAMPLE, "-o", "a.pump.xlsx", "--lang", "es")
    rows = openpyxl.load_workbook("a.pump.xlsx").worksheets[0].iter_rows(max_col=3, values_only=True)
    assert not {each for row in rows for each in row} & {"sewage", "yes", "submersible", "years", "head.static"}


@pytest.mark.parametrize(
    ("key", "cells", "part"),
    [
        ("site.altitude", {2: None, 3: "3000 m"}, "holds “3000 m”"),
        ("inflow.max", {1: "Gasto máximo (m3/s)"}, "says m3/s"),
        ("inflow.max", {1: "Gasto máximo en m3/h"}, "says m3/h"),
    ],
)
def test_what_is_written_beside_a_value_is_not_passed_over(cli, key, cells, part):
    book = book_of(cli, EXAMPLE)
    for column, value in cells.items():
        cell(book, key, column).value = value
    book.save("b.pump.xlsx")
    (error,) = pumpcheck.check("b.pump.xlsx").errors
    assert part in error.message


def test_nor_is_a_unit_in_the_heading_of_a_table(cli):
    book = book_of(cli, write("a.yaml", changed(SMALL, pumps__0__curve=[["0 L/s", "30 m"], ["90 L/s", "9 m"]])))
    book.worksheets[1]["A4"] = "Flow (m3/h)"
    book.save("b.pump.xlsx")
    assert "says m3/h" in pumpcheck.check("b.pump.xlsx").errors[0].message
