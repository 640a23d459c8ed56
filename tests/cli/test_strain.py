"""Signals, dead workers, and output with nowhere to go."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from pypdf import PdfReader

from pumpcheck import checking
from tests.helpers import EXAMPLE, SMALL, changed, process, write

on_linux = pytest.mark.skipif(sys.platform != "linux" or os.cpu_count() < 2, reason="it reads /proc, for two workers")


def batch(count=2000, wait=0.1):
    """A batch under way, and its workers."""
    for number in range(count):
        write(f"specs/{number:04}.pump.yaml", EXAMPLE.read_text())
    arguments = ("check", "specs", "--format", "json", "--output", "out.json")
    running = process(*arguments, start=subprocess.Popen, start_new_session=True, preexec_fn=hear_the_terminal)
    while len(workers := Path(f"/proc/{running.pid}/task/{running.pid}/children").read_text().split()) < 2:
        assert running.poll() is None
        time.sleep(0.001)
    time.sleep(wait)
    return running, workers


def hear_the_terminal():
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.signal(signal.SIGHUP, signal.SIG_DFL)


@on_linux
@pytest.mark.parametrize("wait", [0, 0.1])
@pytest.mark.parametrize(("names", "code"), [(["SIGINT"] * 3, 130), (["SIGTERM"], 143), (["SIGHUP"], 129)])
def test_a_stopped_batch_leaves_nothing_behind(names, code, wait):
    write("out.json", "earlier")
    running, _ = batch(wait=wait)
    for name in names:
        (os.kill if name == "SIGTERM" else os.killpg)(running.pid, getattr(signal, name))
        time.sleep(0.005)
    assert (running.communicate(timeout=60)[1], running.returncode) == (b"", code)
    assert (sorted(os.listdir()), Path("out.json").read_text()) == (["out.json", "specs"], "earlier")


@on_linux
def test_a_dead_worker_names_what_went_unchecked():
    running, workers = batch()
    os.kill(int(workers[0]), signal.SIGKILL)
    running.communicate(timeout=60)
    specs = json.loads(Path("out.json").read_text())["specs"]
    assert (running.returncode, [each["path"][-14:-10] for each in specs]) == (2, [f"{n:04}" for n in range(2000)])
    assert "was not checked" in specs[-1]["errors"][0]["message"]


@on_linux
@pytest.mark.parametrize("arguments", [("check", EXAMPLE), ("rules",), ("schema",), ("--help",), ("--version",)])
def test_a_full_or_closed_output_is_one_line(arguments):
    with open("/dev/full", "w") as full:
        runs = [process(*arguments, stdout=full), process(*arguments, preexec_fn=lambda: os.close(1))]
    for done in runs:
        assert (done.returncode, done.stderr.count(b"\n") <= 2, b"output cannot be written" in done.stderr) == (
            2,
            True,
            True,
        ), done.stderr


def test_a_broken_pack_still_gives_json(cli):
    code, out, _ = cli("check", EXAMPLE, "--rules", write("p.yaml", "pack: [\n"), "--format", "json")
    (spec,) = json.loads(out)["specs"]
    assert (code, spec["verdict"], spec["errors"][0]["file"]) == (2, "invalid", "p.yaml")


def test_a_long_pdf_numbers_its_pages_through_and_has_a_limit(cli):
    paths = [write(f"{number}.pump.yaml", changed(SMALL, name=f"S{number}")) for number in range(201)]
    cli("report", *paths[:9], "--output", "r.pdf")
    pages = [" ".join(page.extract_text().split()) for page in PdfReader("r.pdf").pages]
    assert all(f"Page {number}" in page for number, page in enumerate(pages, 1))
    assert f"of {len(pages)}" in pages[-1]
    assert all(f"{number + 1}. S{number}" in "".join(pages) for number in range(9))
    assert "up to 200 stations" in cli("report", ".", "--output", "r.pdf").err


def test_on_github_failures_come_first_and_missing_data_is_one_warning(cli):
    write("a.pump.yaml", SMALL)
    write("b.pump.yaml", changed(SMALL, design_period="2 years"))
    lines = cli("check", ".", "--format", "github").out.splitlines()
    missing = [index for index, line in enumerate(lines) if "title=Missing data" in line]
    assert (len(missing), max(index for index, line in enumerate(lines) if "title=siapa/" in line) < missing[0]) == (
        2,
        True,
    )
    results = [each["ruleId"] for each in json.loads(cli("check", ".", "--format", "sarif").out)["runs"][0]["results"]]
    assert (results.count("missing-data"), results[-2:]) == (2, ["missing-data"] * 2)


def test_the_hook_for_all_skips_what_git_ignores_and_warns_of_nested_defaults(cli):
    subprocess.run(["git", "init", "-q"], check=True)
    write(".gitignore", "scratch/")
    write("scratch/broken.pump.yaml", "[")
    write("a.pump.yaml", EXAMPLE.read_text())
    code, out, err = cli("check", "--if-rules-changed", write("north/pumpcheck.toml", 'lang = "es"'))
    assert (code, "a.pump.yaml" in out, "does not read north/pumpcheck.toml" in err) == (0, True, True)
    write(".hidden/b.pump.yaml", changed(SMALL, design_period="2 years"))
    assert cli("check", "--if-rules-changed", "north/pumpcheck.toml").code == 1


def test_a_line_names_its_phase_and_what_all_phases_lack_is_told_once(cli):
    phases = [{"name": "First", "design_period": "25 years"}, {"name": "Last", "design_period": "2 years"}]
    path = write("a.pump.yaml", changed(SMALL, phases=phases))
    for name in ("concise", "github"):
        lines = cli("check", path, "--format", name).out.splitlines()
        assert all("Last: " in line for line in lines if "siapa/design-period" in line)
        assert [
            any(f"{phase}: {verdict}" in line for line in lines)
            for phase, verdict in (("First", ""), ("Last", "Does not"))
        ] == [True, True]
    assert sum("title=Missing data" in line for line in lines) == 1
    results = json.loads(cli("check", path, "--format", "sarif").out)["runs"][0]["results"]
    prints = [each["partialFingerprints"]["pumpcheck/v1"] for each in results]
    assert (len(set(prints)), [each["ruleId"] for each in results].count("missing-data")) == (len(prints), 1)


def test_specs_checked_together_get_what_each_gets_alone_and_a_fault_stays_with_its_own(cli, monkeypatch):
    phased = changed(SMALL, phases=[{"name": "A"}, {"name": "B", "design_period": "2 years"}])
    specs = [SMALL, phased, "pumpcheck: 1\nname: [", changed(SMALL, rules=["peru"]), EXAMPLE.read_text()]
    paths = [write(f"{number}.pump.yaml", each) for number, each in enumerate(specs)]

    def results(*chosen):
        return json.loads(cli("check", *chosen, "--format", "json").out)["specs"]

    alone = [entry for path in paths for entry in results(path)]
    assert results(*paths) == alone
    monkeypatch.delenv("PUMPCHECK_DEBUG")
    sound = checking.concluded
    monkeypatch.setattr(
        checking, "concluded", lambda case, *rest: 1 / 0 if case.rules.packs[-1].name == "peru" else sound(case, *rest)
    )
    verdicts = [each["verdict"] for each in alone]
    assert [each["verdict"] for each in results(*paths)] == [*verdicts[:4], "invalid", verdicts[5]]
