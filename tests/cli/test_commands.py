import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
from ruamel.yaml import YAML

from pumpcheck.cli import COMMANDS
from tests.helpers import ALL_SPECS, EXAMPLE, SMALL, SPECS, changed, data_of, process, write

FAILING = changed(data_of(EXAMPLE), inflow__min="10 L/s")


def test_exit_codes(cli):
    good, bad, open_, broken = (
        EXAMPLE,
        write("bad.yaml", FAILING),
        write("open.yaml", SMALL),
        write("x.yaml", "pumpcheck: 1"),
    )
    runs = [(good,), (good, open_), (open_, "--allow-incomplete"), (open_, bad), (bad, broken), ("absent.yaml",)]
    assert [cli("check", *each).code for each in runs] == [0, 3, 0, 1, 2, 2]
    assert "bad.yaml: Does not comply" in cli("check", broken, bad).out
    storm = SPECS / "p2" / "second-stage.pump.yaml"
    assert [cli("check", storm, "--allow-incomplete", "--fail-on", each).code for each in ("error", "warning")] == [
        0,
        1,
    ]


def test_a_failure_reads_like_a_diagnostic(cli):
    text = EXAMPLE.read_text("utf-8").replace("min: 15", "min: 10")
    line = text.split("\n").index("  start: 12.25 m") + 1
    out = cli("check", write("a.yaml", text)).out
    assert f"--> a.yaml:{line}:10\n{line} |   start: 12.25 m\n   |          ^^^^^^^\n" in out
    assert "40.84 min; required: at most 30 min" in out  # 24.5 m3 at 10 L/s
    assert all(part in out for part in ("error[siapa/retention]", "13.7", "What to do", "conflicts with"))
    assert "siapa/npsh" not in out
    assert "siapa/npsh" in cli("check", "a.yaml", "--show-passes").out


def test_a_half_written_spec_gives_a_short_list(cli):
    out = cli("check", write("a.yaml", changed(SMALL, inflow__min=None))).out
    assert out.count("inflow.min:") == 1
    assert len(out.splitlines()) < 35


def test_language_and_units(cli, monkeypatch):
    monkeypatch.setenv("LC_ALL", "es_MX.UTF-8")
    spec = write("a.yaml", changed(SMALL, pumps__0__flow="50 L/s"))
    assert "792.5 gpm; se requiere" in cli("check", spec, "--units", "us").out
    assert "Does not comply" in cli("check", spec, "--lang", "en").out


def test_a_folder_with_no_spec_is_an_error_except_under_the_hook(cli):
    write("repo/compose.yaml", "services:\n  pumpcheck: {image: x}\n")
    write("repo/chart.yaml", "{{ not yaml")
    assert cli("check", "repo").code == 2
    assert cli("check", "--only-specs", "repo/compose.yaml", "repo/chart.yaml") == (0, "", "")


def test_standard_input_and_an_ascii_console():
    done = process(
        "check", "-", "--lang", "es", input=write("a.yaml", FAILING).read_bytes(), env={"PYTHONIOENCODING": "ascii"}
    )
    assert (done.returncode, done.stderr) == (1, b"")
    assert "en el carcamo" in done.stdout.decode("ascii")


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
@pytest.mark.parametrize(("no_color", "coloured"), [("", True), ("1", False)])
def test_colour_only_on_a_terminal(no_color, coloured):
    ours, theirs = os.openpty()
    process("check", EXAMPLE, stdout=theirs, env={"NO_COLOR": no_color, "TERM": "xterm"})
    assert (b"\x1b[" in os.read(ours, 10_000)) == coloured
    assert b"\x1b[" not in process("check", EXAMPLE).stdout


def many(count):
    return [
        str(write(f"many/{n:04}.yaml", changed(SMALL, wet_well__useful_volume=f"{n + 1} m3"))) for n in range(count)
    ]


def test_a_large_batch_keeps_its_order():
    paths = many(90)
    specs = json.loads(process("check", "many", "--format", "json").stdout)["specs"]
    assert [(each["path"], each["facts"]["wet_well.useful_volume"]["value"]) for each in specs] == [
        (p, n + 1) for n, p in enumerate(paths)
    ]


@pytest.mark.skipif(sys.platform == "win32", reason="needs process groups")
def test_ctrl_c_and_a_closed_pipe_end_quietly():
    many(400)
    for stop, code in ((lambda run: os.killpg(run.pid, signal.SIGINT), 130), (lambda run: run.stdout.close(), 141)):
        with process(
            "check",
            "many",
            "-f",
            "json",
            start=subprocess.Popen,
            start_new_session=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
        ) as run:
            run.stdout.read(200_000)  # the rest does not fit in the pipe, so it is still at work
            stop(run)
            assert (run.communicate()[1], run.returncode) == (b"", code)


@pytest.mark.parametrize("name", ["pumpcheck.toml", "pyproject.toml"])
def test_project_defaults_and_the_flags_that_beat_them(cli, name, monkeypatch):
    table = "[tool.pumpcheck]\n" if name == "pyproject.toml" else ""
    write(name, f'{table}rules = ["formosa"]\nlang = "es"\nunits = "us"\nfail-on = "warning"\n')
    write("sub/a.yaml", changed(SMALL, pumps__0__flow="50 L/s"))
    monkeypatch.chdir("sub")
    out = cli("check", "a.yaml").out
    assert all(part in out for part in ("paquetes: core, formosa\n", "gpm"))
    assert "packs: core, siapa\n" in cli("check", "a.yaml", "--rules", "siapa", "--lang", "en").out


@pytest.mark.parametrize(
    ("text", "cause"),
    [('lang = "es"\nrule = ["x"]', "rules"), ('\nunits = "metric"', "si, us"), ("\nlang = es", "TOML")],
)
def test_a_mistake_in_the_defaults(cli, text, cause):
    write("pumpcheck.toml", text)
    code, _, err = cli("check", EXAMPLE)
    assert (code, "pumpcheck.toml:2:" in err, cause in err) == (2, True, True)


def test_output_never_replaces_a_spec(cli):
    spec, other = write("a.yaml", SMALL), write("b.txt", SMALL)
    before = spec.read_bytes()
    for command in (
        ["check", spec, "-o", spec],
        ["check", spec, "-o", other],
        ["schema", "-o", spec],
        ["init", "-o", spec],
    ):
        assert cli(*command).code == 2
    assert spec.read_bytes() == other.read_bytes() == before
    assert [cli("schema", "-o", "schema.json").code for _ in range(2)] == [0, 0]


@pytest.mark.parametrize("lang", ["en", "es"])
@pytest.mark.parametrize("command", COMMANDS)
def test_help(cli, command, lang):
    code, out, _ = cli(command, "--help", "--lang", lang)
    assert (code, out.split()[0]) == (0, {"en": "Usage:", "es": "Uso:"}[lang])


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["chek"], "Did you mean check?"),
        (["check"], "PATH"),
        (["check", "a", "--fromat", "json"], "Did you mean --format?"),
        (["check", "a", "--format", "xml"], "Choose from"),
        (["check", "a", "--rules", "ohio"], "no pack ohio"),
        (["report", "a", "-o", "a.docx"], ".html, .pdf or .md"),
        (["serve", "--port", "x"], "--port"),
        (["size", "--max", "60"], "needs a unit"),
        (["explain", "retencion"], "no rule"),
    ],
)
def test_a_wrong_command_line(cli, arguments, cause):
    code, _, err = cli(*arguments)
    assert (code, cause in " ".join(err.split())) == (2, True)


def test_rules_explain_and_version(cli):
    assert "thrust_blocks" in cli("rules", "siapa").out
    assert "texas" in cli("rules").out
    assert "longest = 30 min" in cli("explain", "siapa/retention").out
    assert "siapa/min-cycle" in cli("explain", "cycle.shortest").out
    assert "NPSH" in cli("explain", "pumps.B.npsh_available").out
    assert cli("--version").out.startswith("pumpcheck 0.")


def test_test_rules_points_at_a_wrong_example(cli):
    rule = "  - id: r\n    title: R\n    clause: '1'\n    require: station.units >= 2\n"
    rule += "    examples:\n      pass: {pump.standby: 0}\n"
    code, out, _ = cli("test-rules", write("p.yaml", f"pack: p\ndocument: {{title: D}}\nrules:\n{rule}"))
    assert (code, "p.yaml:9:" in out) == (1, True)
    assert cli("test-rules", "formosa").code == 0


def test_the_schema_takes_every_example_and_no_unknown_key(cli):
    validator = jsonschema.Draft7Validator(json.loads(cli("schema").out))
    validator.check_schema(validator.schema)
    specs = [YAML(typ="safe").load(Path(path)) for path in ALL_SPECS]
    assert [error.message for spec in specs for error in validator.iter_errors(spec)] == []
    assert not validator.is_valid(specs[0] | {"bombas": []})


@pytest.mark.parametrize("format_name", ["text", "concise", "github", "junit", "csv"])
def test_packs_that_checked_nothing_never_say_complies(cli, format_name):
    run = cli("check", EXAMPLE, write("copy.yaml", data_of(EXAMPLE)), "--rules", "buildings", "--format", format_name)
    assert run.code == 3
    assert "Incomplete: no guideline rule applies" in run.out
    assert "Complies" not in run.out
    assert "complying" not in run.out


def test_one_pack_that_applies_is_enough_to_comply(cli):
    out = cli("check", EXAMPLE, "--rules", "buildings", "--rules", "siapa").out
    assert ": Complies" in out
    assert "it has checked nothing" in out
