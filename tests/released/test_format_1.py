"""What was released as format 1 keeps working. The fixtures come from commit 0c75b59, and are never edited."""

import hashlib
import importlib
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
import typer

from pumpcheck.checking import Checker
from pumpcheck.cli import COMMANDS
from pumpcheck.cli.config import Config
from pumpcheck.packs import loading
from pumpcheck.packs.format import Head
from pumpcheck.reports import document, formats
from pumpcheck.sheet.registry import facts
from pumpcheck.spec.paths import walk
from pumpcheck.units import table
from pumpcheck.web.app import application
from pumpcheck.web.service import Service
from tests.helpers import ROOT, checked

FIXTURES = Path(__file__).parent / "fixtures"
RELEASED = (FIXTURES / "names.txt").read_text("utf-8").splitlines()


def test_the_fixtures_are_as_released():
    contents = (path.read_bytes().replace(b"\r\n", b"\n") for path in sorted(FIXTURES.glob("*.*")))
    assert (
        hashlib.sha256(b"".join(contents)).hexdigest()
        == "dbd4fda65691a4572e6c7b5695e8cee9deb439490d331e1ad789c4c49427baf7"
    )


def names_in_files():
    for word, keys in (("key", walk()), ("pack-key", walk(Head))):
        for path, slot in keys:
            yield f"{word} {'.'.join(path)}"
            yield from (f"{word} {'.'.join(path)} = {option}" for option in getattr(slot.key, "options", ()))
    yield from (f"fact {name} [{f.kind.base if f.type == 'number' else f.type}]" for name, f in facts().items())
    for spelling in (line.split()[1] for line in RELEASED if line.startswith("unit ")):
        yield f"unit {spelling} = {table.find(spelling).factor:.9g}"
    for pack in map(loading.builtin, loading.builtin_names()):
        yield from (f"question {pack.name} {asked.id}" for asked in pack.declarations)
        for rule in pack.rules:
            yield f"rule {rule.id}"
            yield from (f"rule {rule.id} limit {name}" for name in rule.limits)
    yield from (f"default {name}" for name in Config._fields)


def names_for_programs():
    for command, module in COMMANDS.items():
        app = typer.Typer(add_completion=False)
        app.command()(importlib.import_module(f"pumpcheck.cli.{module}").run)
        yield f"command {command}"
        yield from (f"command {command} {flag}" for each in typer.main.get_command(app).params for flag in each.opts)
    yield from (f"format {name}" for name in formats.names())
    result = checked(FIXTURES / "town.pump.yaml")
    spec = json.loads(formats.load("json").render(result, formats.Style(result.voice)))
    for prefix, fields in (("", spec), ("counts.", spec["counts"]), ("findings.", spec["findings"][0])):
        yield from (f"json {prefix}{name}" for name in fields)
    for route in application(Service(Checker(), document.House()), 80).routes:
        yield from (f"route {method} {route.path}" for method in route.methods)


def test_every_released_name_still_exists():
    assert set(RELEASED) - {*names_in_files(), *names_for_programs()} == set()


@pytest.mark.parametrize("path", sorted(FIXTURES.glob("*.pump.yaml")), ids=lambda path: path.name)
def test_a_released_spec_opens_whole(path):
    assert checked(path).findings


def test_a_released_pack_passes_its_examples(cli):
    assert cli("test-rules", FIXTURES / "town.yaml").code == 0


def test_a_released_program_still_runs():
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    ran = subprocess.run([sys.executable, "client.py"], cwd=FIXTURES, env=environment, capture_output=True, text=True)
    assert ran.returncode == 0, ran.stderr
