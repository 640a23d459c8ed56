import ast
import subprocess
import sys

import pumpcheck
from tests.helpers import EXAMPLE, ROOT

# A layer may import only those before it.
LAYERS = "version resources messages hydraulics reading.problems clock reading.units reading.kinds reading.tree voice "
LAYERS += "reading spec facts engine checking reports design importers web cli __init__ __main__"


def layer(module):
    names = LAYERS.split()
    return names.index(module if module in names else module.partition(".")[0])


def imports():
    for path in (ROOT / "pumpcheck").rglob("*.py"):
        module = ".".join(path.relative_to(ROOT / "pumpcheck").with_suffix("").parts)
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("pumpcheck"):
                for alias in node.names:
                    target = f"{node.module}.{alias.name}".split(".")[1:3]
                    yield module, ".".join(target)


def test_imports_run_one_way():
    assert [(source, target) for source, target in imports() if layer(target) > layer(source)] == []


def test_hydraulics_knows_nothing_else():
    assert {target.partition(".")[0] for source, target in imports() if source.startswith("hydraulics")} == {
        "hydraulics"
    }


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
