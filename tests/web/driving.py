"""Steps that the browser tests share."""

import json
from pathlib import Path

from playwright.sync_api import expect

# In one step, and by the id: the form may be built again at any moment.
UNFOLD = """id => {
  for (let at = document.getElementById(id); at && (at = at.parentElement.closest("details")); ) {
    at.open = true;
    at.ontoggle?.();
  }
  return document.getElementById(id) !== null;
}"""


def field(page, *path, suffix=""):
    name = f"key:{json.dumps(path, separators=(',', ':'))}{suffix}"
    found = page.locator(f"[id={json.dumps(name)}]")
    while not page.evaluate(UNFOLD, name):
        found.wait_for(state="attached")
    return found


def opened(page, *paths):
    page.set_input_files("#files", paths)
    expect(page.locator("#specs small")).to_have_count(len(paths))
    expect(page.locator("#results")).to_have_attribute("aria-busy", "false")
    expect(page.locator("main")).to_be_visible()


def downloaded(page, button):
    with page.expect_download() as download:
        page.click(button)
    return Path(download.value.path())


def at_rest(page):
    expect(page.locator("#results")).to_have_attribute("aria-busy", "false")
