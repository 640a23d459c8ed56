"""What a dropped file is: a spec, a review, a model to import, or a document to read values from."""

import re
from typing import Any

from pumpcheck.checking import Checker, tree_of
from pumpcheck.importers import swmm
from pumpcheck.importers.swmm.model import decoded
from pumpcheck.reading import files
from pumpcheck.reading.problems import Problem, Unreadable, refusal
from pumpcheck.spec import review
from pumpcheck.web import documents
from pumpcheck.web.requests import MAX_SPECS

_PICTURES = {b"\x89PNG": "png", b"\xff\xd8\xff": "jpeg"}


def _of_workbook(content: bytes) -> dict[str, Any]:
    sheets = documents.of_workbook(content)
    if any(cell["text"] == "pumpcheck" for sheet in sheets for row in sheet["rows"] for cell in row):
        tree_of(content)
        return {"kind": "spec"}
    if not sheets:
        raise refusal("read.empty")
    return {"kind": "workbook", "pages": sheets}


def _of_model(text: str, name: str, checker: Checker) -> dict[str, Any]:
    found = list(swmm.stations(text, name, checker))
    stations = [each for each in found if isinstance(each, swmm.Station)]
    skipped = [each for each in found if isinstance(each, Problem)]
    if not stations:
        raise Unreadable(*skipped)
    if len(stations) > MAX_SPECS:
        raise refusal("web.many_stations", limit=MAX_SPECS)
    specs = [{"name": each.file, "text": each.text, "notes": each.notes} for each in stations]
    return {"kind": "model", "specs": specs, "skipped": [checker.voice.say(each.what) for each in skipped]}


def opened(name: str, content: bytes, checker: Checker) -> dict[str, Any]:
    if len(content) > documents.MAX_BYTES:
        raise refusal("web.large_file", limit=documents.MAX_BYTES // 1_000_000)
    if b"%PDF" in content[:1024] and not files.is_yaml(name):
        return {"kind": "pdf", "pages": documents.of_pdf(content)}
    if kind := next((kind for signature, kind in _PICTURES.items() if content.startswith(signature)), None):
        return {"kind": "picture", "type": f"image/{kind}", "pages": [{"numbers": []}]}
    if files.is_packed(content) and not re.search(r"\.(docx?|odt|pptx?|zip|kmz)$", name, re.IGNORECASE):
        return _of_workbook(content)
    is_model = name.lower().endswith(".inp")
    if not (is_model or files.is_yaml(name) or files.is_spec(name, content[:100_000])):
        raise refusal("web.damaged_pdf" if name.lower().endswith(".pdf") else "web.other_file")
    if is_model:
        return _of_model(decoded(content), name, checker)
    if b"pumpcheck_review" in content and review.is_review(text := files.decode(content, review.MAX_BYTES)):
        checker.under(review.from_text(text, name))
        return {"kind": "review", "text": text}
    return {"kind": "spec"}
