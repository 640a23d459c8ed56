import re
import subprocess

import pytest
from playwright.sync_api import expect

from tests.helpers import process

expect.set_options(timeout=20_000)


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    with process(
        "serve", "--port", 0, "--no-browser", start=subprocess.Popen, cwd=tmp_path_factory.mktemp("serve")
    ) as server:
        yield re.search(r"http://\S+", server.stdout.readline().decode())[0]
        server.terminate()


@pytest.fixture
def page(browser, address):
    with browser.new_context(locale="es-MX", viewport={"width": 1500, "height": 950}) as context:
        page, trouble = context.new_page(), []
        page.on("pageerror", trouble.append)
        page.on(
            "request",
            lambda request: request.url.startswith((address, "data:", "blob:")) or trouble.append(request.url),
        )
        page.goto(address)
        expect(page.locator("#welcome")).to_contain_text("Revise una estación")
        yield page
        assert trouble == []
