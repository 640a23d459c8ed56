"""Files as people save them."""

import re
import sys

import pytest

import pumpcheck
from tests.helpers import EXAMPLE, SMALL, changed, checked, outcomes, process, text_of, write

CLEAN = EXAMPLE.read_text("utf-8")
SAME = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 big-endian with no mark": CLEAN.encode("utf-16-be"),
    "cp1252": CLEAN.encode("cp1252"),
    "utf-8 with a line of cp1252": CLEAN.encode() + "# cárcamo\n".encode("cp1252"),
    "long comments first": "# a remark\n" * 5000 + CLEAN,
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "no-break spaces": CLEAN.replace(" ", "\u00a0"),
    "curly quotes": CLEAN.replace("EB Norte", "“EB Norte”").replace("4 m\n", "‘4 m’\n").replace("6 in", "6”"),
    "superscripts": CLEAN.replace("m3", "m³").replace("15 L/s", "54 m³/h"),
    "letter case": CLEAN.replace("sewage\n", "Sewage\n").replace("submersible", "SUBMERSIBLE").replace("L/s", "LPS"),
    "spanish answers": CLEAN.replace(": yes", ": Sí"),
    "empty values": CLEAN.replace("site:\n", "tank:\nscreen: {}\nsite:\n  air_pressure:\n  viscosity: ~\n"),
    "document marks": f"---\n{CLEAN}...\n",
    "anchors and merges": CLEAN.replace("suction_nozzle: 6 in", "suction_nozzle: &n 6 in").replace(
        "discharge_nozzle: 6 in", "<<: {discharge_nozzle: *n, duty: 7}"
    ),
}


@pytest.mark.parametrize("name", SAME)
def test_the_same_result_as_a_clean_file(name):
    clean, (result,) = checked(EXAMPLE), pumpcheck.check_all(write("año nuevo/cárcamo 1.yaml", SAME[name]).parent)
    assert (result.errors, result.name, outcomes(result)) == ([], "EB Norte", outcomes(clean))
    assert {n: f.value for n, f in result.facts.items()} == pytest.approx({n: f.value for n, f in clean.facts.items()})


def test_an_id_stays_as_typed():
    assert "pumps.007.duty_flow" in checked(CLEAN.replace("id: B", "id: 007")).facts


TOP = "pumpcheck: 1\nname: x\nservice: sewage\npumps: [{id: A}]\n"
WAIVER = "waivers: {rule: a, reason: b, approved_by: c, expires: 01/02/2030}"
REFUSED = [
    (f"{TOP}site:\n\taltitude: 3 m", 6, "tab"),
    (f"{TOP}name: y", 5, "already given on line 2"),
    (f"{TOP}---\n{TOP}", 5, "second document"),
    (f"{TOP}inflow:\n  max: 1,200 lps", 6, "1200 or 1.2"),
    (f"{TOP}wet_well:\n  diameter: 3,4 m\n  floor: 5.250 m", 7, "5250 or 5.25"),
    (f"{TOP}control: {{start: [11,81 m, 11,96 m]}}", 5, "splits 11,81 m"),
    (f"{TOP}{WAIVER}", 5, "2030-01-02 or 2030-02-01"),
    (TOP.replace("1", "2") + "novel: 1", 1, "Upgrade"),
    (f"{TOP}bombas: 2", 5, "Did you mean pumps?"),
    (f"{TOP}altitude: 2 m", 5, "belongs under site"),
    (f"{TOP}site: {{altitude: 2}}", 5, "needs a unit"),
    (f"{TOP}site: {{altitude: '2 m}}", 5, "quote"),
    (f"{TOP}declared: {{thrust_block: yes}}", 5, "thrust_blocks"),
    (f"{TOP}claims: {{head.totl: 3 m}}", 5, "head.total"),
    (f"{TOP}rules: [siapaa]", 5, "Did you mean siapa?"),
    (f"{TOP}site: !!python/object:os.system x", 5, "tags"),
    (f"{TOP}site: \x1b[31m", 5, "control character"),
]


@pytest.mark.parametrize(("text", "line", "cause"), REFUSED)
def test_a_broken_spec_in_a_folder_is_reported_with_its_cause_and_line(text, line, cause):
    (result,) = pumpcheck.check_all(write("in/station.yaml", text).parent)
    assert (result.verdict, result.errors[0].line) == ("invalid", line)
    assert cause in result.errors[0].message


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"%PDF-1.7\n\xff", "PDF"), (b"PK\x03\x04\0\0", "workbook"), (b"", "empty"), (b"\0\1\2\x81\0", "not text")],
)
def test_what_is_no_text(content, cause):
    assert cause in pumpcheck.check(write("a.pump.yaml", content)).errors[0].message


@pytest.mark.parametrize("lang", ["en", "es"])
def test_every_error_comes_at_once_and_in_plain_words(lang):
    text = "pumpcheck: 1\nservice: soup\ninflow: 3\npumps:\n  - duty: two\n    flow: -3 L/s\nclaims: {x: 1}\n"
    errors = pumpcheck.check(text, lang=lang).errors
    assert [error.line for error in errors] == [1, 2, 3, 5, 6, 7]
    assert not re.search("Input should|Field required|pydantic|dictionary|Value error", str(errors))


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12))
TOO_MUCH = {
    "size": (TOP + "#" * 1_000_001, "larger than 1 MB"),
    "nesting": (f"{TOP}site: {'[' * 200_000}", "nested more than 30"),
    "aliases": (TOP + LAUGHS, "more than 20000 values"),
    "pumps": (text_of(changed(SMALL, pumps=[{"id": f"P{n}"} for n in range(21)])), "up to 20 models"),
    "units": (text_of(changed(SMALL, pumps__0__duty=10**6)), "from 0 to 40"),
    "points": (
        text_of(changed(SMALL, pumps__0__curve=[{"flow": "1 L/s", "head": "1 m"}] * 201)),
        "more than 200 items",
    ),
}


@pytest.mark.skipif(sys.platform != "linux", reason="the memory cap is set with Linux's resource limits")
@pytest.mark.parametrize("name", TOO_MUCH)
def test_past_a_limit_comes_a_refusal_within_a_gigabyte(name):
    import resource

    text, cause = TOO_MUCH[name]
    done = process(
        "check",
        "-f",
        "concise",
        write("a.yaml", text),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30)),
    )
    assert (done.returncode, done.stderr) == (2, b"")
    assert cause in done.stdout.decode()
