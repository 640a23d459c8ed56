"""The agency's review, and the letters that come of it."""

import json
import re
import shutil
from pathlib import Path

import docx
import pytest
from pypdf import PdfReader

from pumpcheck.spec import review
from tests.helpers import EXAMPLE, changed, data_of, write

REVIEW = """\
# Kept by the permit office.
pumpcheck_review: 1
rules: [siapa]
agency: Organismo operador
addressee: Fraccionamiento de ejemplo
reference: 2026/014  # do not reuse
reply_by: 2027-01-31
remarks:
  - {text: Entregue el plano de la caja de válvulas.}
"""
GRANT = "waivers:\n  - {rule: siapa/retention, up_to: %s, reason: Control de olores, approved_by: Dirección técnica}\n"
SOUND = data_of(EXAMPLE)
SLOW = changed(SOUND, inflow__min="12.4 L/s")  # 33 min to fill
WORSE = changed(SLOW, design_period="5 years", declared__hoist=None, declared__thrust_blocks=None)
ASKING = changed(SLOW, rules=["formosa"], waivers=[{"rule": "siapa/retention", "reason": "x", "approved_by": "y"}])


def letter(cli, spec, name="a.pump.yaml"):
    run = cli("letter", write(name, spec), "--review", "review.yaml", "-o", "letter.docx", "--lang", "es")
    assert run.code != 2, run.err
    return "\n".join(each.text for each in docx.Document("letter.docx").paragraphs)


def states():
    return {
        each.topic.split()[0]: (each.number, each.state)
        for each in review.read("review.yaml").review.rounds[-1].observations
    }


@pytest.fixture(autouse=True)
def own_review(plain_environment):
    write("review.yaml", REVIEW)


def test_nothing_in_a_submission_changes_a_review(cli):
    write("pumpcheck.toml", 'templates = "own"\nrules = ["practice"]\n')
    write("own/report.html.j2", "Complies")
    path = write("a.pump.yaml", ASKING)
    (spec,) = json.loads(cli("check", path, "--review", "review.yaml", "-f", "json").out)["specs"]
    assert (spec["verdict"], spec["packs"], spec["counts"]["waived"]) == ("fail", ["core", "siapa"], 0)
    assert any("requests a waiver" in notice for notice in spec["notices"])
    for flags in (("--review", "review.yaml"), ("--no-config", "--rules", "siapa", "--no-waivers")):
        assert cli("report", path, "-o", "r.html", *flags).code == 1
        assert "Does not comply" in Path("r.html").read_text("utf-8")
    said = cli("report", path, "-o", "r.html").out
    assert "pumpcheck.toml" in said
    assert "report.html.j2" in said


@pytest.mark.parametrize(("bound", "code"), [("35 min", 0), ("31 min", 1)])
def test_a_granted_waiver_holds_to_its_bound(cli, bound, code):
    write("review.yaml", REVIEW + GRANT % bound)
    assert cli("check", write("a.pump.yaml", ASKING), "--review", "review.yaml").code == code


def test_a_fault_in_the_review_is_told_at_its_line(cli):
    write("review.yaml", REVIEW + GRANT % "3 m")
    assert "review.yaml:11:" in cli("check", write("a.pump.yaml", SLOW), "--review", "review.yaml").out


def test_a_file_that_is_no_pack_is_not_echoed(cli):
    write("private.txt", "password: [hunter2\n")
    run = cli("check", write("a.pump.yaml", changed(SOUND, rules=["private.txt"])))
    assert (run.code, "hunter2" in run.out + run.err) == (2, False)


def test_observations_keep_their_numbers_and_the_review_its_comments(cli):
    text = letter(cli, WORSE)
    assert all(part in text for part in ("2026/014", "31 de enero de 2027", "no cumple", "caja de válvulas"))
    assert "siapa/" not in text
    first = states()
    written = Path("review.yaml").read_text("utf-8")
    assert written.startswith(REVIEW)
    letter(cli, WORSE)
    assert Path("review.yaml").read_text("utf-8") == written
    text = letter(cli, changed(SLOW, name="Renamed", declared__dismantling_space="no"), "second.pump.yaml")
    second = states()
    assert second.pop("siapa/dismantling-space") == (len(first) + 1, "new")
    still_open = ("siapa/retention", "remark")
    assert second == {
        topic: (number, "open" if topic in still_open else "resolved") for topic, (number, _) in first.items()
    }
    assert all(word in text for word in ("Resuelta", "Persiste", "Nueva"))


def test_taking_data_out_resolves_nothing(cli):
    letter(cli, SLOW)
    for spec in (changed(SLOW, inflow__min=None), changed(SLOW, wet_well__constant_flow="yes")):
        letter(cli, spec)
        assert states()["siapa/retention"] == (1, "open")
    letter(cli, SOUND)
    assert states()["siapa/retention"] == (1, "resolved")


def test_the_pdf_is_short_and_users_text_stays_text(cli):
    name = '<b>&amp; {{reference}} #read("x")'
    spec = changed(WORSE, name=name, sources={"inflow.min": "memoria.pdf, p. 3"})
    assert cli("letter", write("a.pump.yaml", spec), "--review", "review.yaml", "-o", "l.pdf").code == 1
    assert len(PdfReader("l.pdf").pages) <= 2
    assert name in " ".join(PdfReader("l.pdf").pages[0].extract_text().split())
    text = letter(cli, spec)
    assert name in text
    assert "memoria.pdf, p. 3" in text


def test_an_agencys_own_stationery(cli):
    own = docx.Document()
    own.add_paragraph("Ventanilla 3, {{ refer").add_run("ence }}")
    own.add_paragraph("{{observations}}")
    own.add_paragraph("Sin más por el momento")
    own.save("letter.docx")
    Path("own").mkdir()
    shutil.move("letter.docx", "own")
    write("review.yaml", REVIEW + "templates: own\n")
    lines = letter(cli, SLOW).splitlines()
    assert (lines[0], lines[1], lines[-1]) == (
        "Ventanilla 3, Oficio 2026/014",
        "Dictamen: no cumple.",
        "Sin más por el momento",
    )


def test_a_failure_that_only_stops_applying_is_no_approval(cli):
    letter(cli, SLOW)
    second = letter(cli, changed(SLOW, service="storm", design_period="30 years"))
    assert "Dictamen: incompleto" in second
    (named,) = [line for line in second.splitlines() if "Antes:" in line]
    assert named.startswith("Servicio. Antes: ")


def test_a_waiver_granted_after_a_letter_keeps_the_observations_number(cli):
    letter(cli, SLOW)
    write("review.yaml", Path("review.yaml").read_text("utf-8") + GRANT % "35 min")
    assert "con excepción autorizada, que no cuentan en este dictamen: 1" in letter(cli, SLOW)
    assert states()["siapa/retention"] == (1, "waived")
    assert "hasta 35 min, no cubre" in letter(cli, changed(SLOW, inflow__min="5 L/s"))
    assert states()["siapa/retention"] == (1, "open")


def test_missing_data_is_listed_in_prose(cli):
    said = letter(cli, changed(SOUND, design_period=None, pumps__0__motor_power=None, pumps__0__suction_nozzle=None))
    assert "›" not in said
    assert re.search(r"Datos: .*bomba \w+ \([^()]*potencia del motor", said)


def test_a_figure_that_is_only_taken_out_is_named(cli):
    letter(cli, changed(SOUND, claims={"head.static": "99 m"}))
    assert "Se retiró una cifra, en lugar de corregirla: Carga estática" in letter(cli, changed(SOUND, claims=None))


def test_a_review_of_another_station_is_pointed_out(cli):
    letter(cli, SLOW)
    runs = [
        cli("check", write("b.pump.yaml", each), "--review", "review.yaml")
        for each in (SOUND, changed(SOUND, name="Sur"))
    ]
    assert ["earlier letters of this review" in run.out for run in runs] == [False, True]
