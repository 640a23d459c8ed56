"""Times the page from a keystroke to its result, and loads the server with many reviewers. `benchmark.py` runs it."""

import json
import re
import shutil
import statistics
import subprocess
import sys
import time
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from playwright.sync_api import sync_playwright

from tools.benchmark import station

REVIEWERS, CHECKS_EACH, KEYSTROKES = 20, 10, 30
# From the keystroke until the results are drawn and no longer busy.
WATCH = """() => {
  const results = document.getElementById("results");
  window.took = new Promise((done) => document.addEventListener("keydown", () => {
    const began = performance.now();
    new MutationObserver((_, observer) => {
      if (results.ariaBusy !== "false") return;
      observer.disconnect();
      requestAnimationFrame(() => done(performance.now() - began));
    }).observe(results, { attributeFilter: ["aria-busy"] });
  }, { once: true }));
}"""


def spread(seconds: list[float]) -> str:
    return f"median {statistics.median(seconds):.2f} s, longest {max(seconds):.2f} s"


def keystrokes(address: str, chromium: str) -> None:
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page()
        page.goto(address, wait_until="networkidle")
        page.set_input_files("#files", {"name": "a.pump.yaml", "mimeType": "text/plain", "buffer": station(0).encode()})
        field, seconds = page.locator("""[id='key:["inflow","max"]']"""), []
        field.fill("9")
        for number in range(KEYSTROKES + 1):
            page.wait_for_selector("#results[aria-busy=false]")
            page.evaluate(WATCH)
            field.press("Backspace" if number % 2 else str(number % 10))
            seconds.append(page.evaluate("window.took") / 1000)
    print(f"  From a keystroke to its result: {spread(seconds[1:])}; the target is 0.3 s")


def answer(address: str, number: int) -> tuple[Any, float]:
    body = json.dumps({"spec": {"name": "a.pump.yaml", "text": station(number)}, "suggest": False}).encode()
    began = time.perf_counter()
    with urllib.request.urlopen(
        urllib.request.Request(f"{address}api/check", body, {"Content-Type": "application/json"})
    ) as response:
        return json.load(response), time.perf_counter() - began


def crowd(address: str) -> None:
    """Each answer must be the one that the same station gets with nobody else there."""
    numbers = range(REVIEWERS * CHECKS_EACH)
    alone = [answer(address, number)[0] for number in numbers]
    with ThreadPoolExecutor(REVIEWERS) as reviewers:
        together = list(reviewers.map(lambda number: answer(address, number), numbers))
    wrong = sum(expected != found for expected, (found, _) in zip(alone, together, strict=True))
    print(f"  {REVIEWERS} reviewers, {len(together)} answers, {wrong} wrong: {spread([each for _, each in together])}")
    if wrong:
        sys.exit(1)


def main() -> None:
    command = [sys.executable, "-P", "-m", "pumpcheck", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            address = re.findall(r"http://\S+", server.stdout.readline())[0]
            if chromium := next(
                filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
            ):
                keystrokes(address, chromium)
            crowd(address)
        finally:
            server.terminate()


if __name__ == "__main__":
    main()
