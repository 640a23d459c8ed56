"""Stations from real designs run from end to end, and a fault in an extra never costs the verdict."""

import html
from pathlib import Path

import pytest
from pypdf import PdfReader

from pumpcheck.checking import Checker
from pumpcheck.engine import suggestions
from pumpcheck.reports.document import House
from pumpcheck.reports.drawings import charts
from pumpcheck.web.service import CheckRequest, Service
from tests.helpers import ROOT, SMALL, changed, checked, text_of, write

STATIONS = sorted((ROOT / "tests" / "stations").glob("*.pump.yaml"))
FAILING = changed(SMALL, wet_well__useful_volume="1 m3")


def on_the_page(text):
    return Service(Checker(), House()).check(CheckRequest(spec={"name": "a.pump.yaml", "text": text}))


def broken(*_):
    raise ZeroDivisionError


@pytest.mark.parametrize("station", STATIONS, ids=lambda path: path.name)
def test_check_report_and_page_give_one_verdict(cli, station):
    verdict = checked(station).verdict_text
    assert verdict in cli("check", station).out
    assert on_the_page(station.read_text("utf-8"))["verdict_text"] == verdict
    cli("report", station, "-o", "report.html")
    assert verdict in html.unescape(Path("report.html").read_text("utf-8"))
    cli("report", station, "-o", "report.pdf")
    assert verdict in " ".join(PdfReader("report.pdf").pages[0].extract_text().split())


def test_a_fault_in_a_suggestion_is_a_notice(cli, monkeypatch):
    monkeypatch.setattr(suggestions, "with_suggestions", broken)
    with pytest.raises(ZeroDivisionError):
        checked(FAILING, suggest=True)
    monkeypatch.delenv("PUMPCHECK_DEBUG")
    run = cli("check", write("a.pump.yaml", FAILING), "--lang", "es")
    assert run.code == 1
    assert "no da sugerencias" in " ".join(run.out.split())


def test_a_fault_in_a_drawing_is_a_notice(cli, monkeypatch):
    monkeypatch.setattr(charts, "curves", broken)
    with pytest.raises(ZeroDivisionError):
        on_the_page(text_of(FAILING))
    monkeypatch.delenv("PUMPCHECK_DEBUG")
    notice, shown = "“Pump and system curves” is left out", on_the_page(text_of(FAILING))
    assert shown["verdict"] == "fail"
    assert notice in shown["notices"][-1]
    assert shown["drawings"]
    cli("report", write("a.pump.yaml", FAILING), "-o", "report.html")
    assert notice in Path("report.html").read_text("utf-8")
