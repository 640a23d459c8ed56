import graphlib
import re
import subprocess
import sys

import grimp

import pumpcheck
from tests.helpers import EXAMPLE, ROOT, write


def test_imports_run_one_way_with_no_circle():
    code = "import sys; from importlinter import cli; sys.exit(cli.lint_imports(no_cache=True))"
    linted = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True)
    assert linted.returncode == 0, linted.stdout


def test_no_files_import_each_other_in_a_circle():
    graph = grimp.build_graph("pumpcheck", cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    imports["pumpcheck"] = set()  # it loads `checking` on first use
    assert len(list(graphlib.TopologicalSorter(imports).static_order())) == len(imports)


def test_a_wrong_dependency_fails_mypy(tmp_path):
    lines = [
        "from pumpcheck.facts import keys",
        "from pumpcheck.facts.well import volumes",
        "from pumpcheck.sheet.sheet import Sheet",
        "def right(s: Sheet) -> float: return s.one(volumes.useful) + s.one(keys.pump.suction.length)",
        "def misspelt_fact(s: Sheet) -> float: return s.one(volumes.usefull)",
        "def misspelt_key(s: Sheet) -> None: s.require(keys.pump.suction.lenght)",
        "def list_for_a_number(s: Sheet) -> float: return s.shown('z', keys.control.stop)",
        "def gap_for_a_number(s: Sheet) -> float: return s.get(volumes.useful)",
    ]
    command = [sys.executable, "-m", "mypy", write(tmp_path / "fact.py", "\n".join(lines))]
    said = subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout
    assert set(re.findall(r"fact.py:(\d+): error", said)) == {"5", "6", "7", "8"}


def test_the_public_interface():
    assert pumpcheck.__all__ == ["__version__", "check", "check_all"]


def test_a_concise_check_loads_no_more_than_it_needs():
    code = (
        "import sys; from pumpcheck import cli; cli.run(['check', '-f', 'concise', sys.argv[1]]); print(*sys.modules)"
    )
    loaded = subprocess.run(
        [sys.executable, "-c", code, EXAMPLE], cwd=ROOT, capture_output=True, text=True
    ).stdout.split()
    assert "pumpcheck.engine.evaluation" in loaded
    assert not {"jinja2", "rich", "multiprocessing", "starlette", "typst"} & set(loaded)
