"""Steps that the browser tests share."""

import json
from pathlib import Path

from playwright.sync_api import expect


def field(page, *path, suffix=""):
    found = page.locator(f"[id={json.dumps('key:' + json.dumps(path, separators=(',', ':')) + suffix)}]")
    found.evaluate("at => { for (let d = at; (d = d.parentElement.closest('details')); ) d.open = true; }")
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
