"""The manual says what the product does."""

import re
import shlex
import shutil

import pytest

from tests.helpers import EXAMPLE, ROOT, checked, write
from tools import key_types, references

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.DOTALL)


@pytest.fixture
def clone():
    for folder in ("specs", "docs"):
        shutil.copytree(ROOT / folder, folder)


def test_the_reference_pages_are_fresh():
    assert {path.name: path.read_text("utf-8") for path in references.FOLDER.iterdir()} == references.pages()
    assert references.KEY_TYPES.read_text("utf-8") == key_types.stub()


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "console")], ids=lambda page: page.name)
def test_each_command_prints_what_the_page_shows(page, cli, clone):
    for session in "".join(blocks(page, "console")).split("$ pumpcheck ")[1:]:
        command, *shown = session.splitlines()
        code, out, err = cli(*shlex.split(command))
        assert code != 2, err
        assert [line for line in shown if line not in (out + err).splitlines()] == []


def test_the_other_examples(cli, clone):
    assert checked(blocks("specs.md", "yaml")[0]).facts["wet_well.useful_volume"].value == pytest.approx(
        18.34, abs=0.01
    )
    exec(blocks("python.md", "python")[0])
    assert all(part in (ROOT / "docs/examples/city.yaml").read_text("utf-8") for part in blocks("packs.md", "yaml"))
    write("pumpcheck.toml", blocks("repositories.md", "toml")[0])
    write("own/report.html.j2", blocks("reports.md", "jinja")[0])
    assert cli("report", EXAMPLE, "-o", "r.html", "--templates", "own").code == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\(([^)#]+)", page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []
