#!/bin/sh
# macOS and Linux: opens the page. Close this window to stop it.
cd "$(dirname "$0")/.." && exec python3 tools/run.py serve
