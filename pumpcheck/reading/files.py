"""Reads files as people save them, and finds the specs in a folder."""

import codecs
import errno
import os
import re
import stat
from collections.abc import Iterator

from pumpcheck.language.messages import Message
from pumpcheck.reading.problems import Problem, Span, Unreadable, refusal

MAX_BYTES = 1_000_000
WORKBOOKS = (".pump.xlsx", ".pump.ods", ".pump.xls")
_USUAL_BYTES = 32_768

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SIGNATURES = (
    (b"%PDF", "read.pdf"),
    (b"PK\x03\x04", "read.office"),
    (b"\xd0\xcf\x11\xe0", "read.office"),
    (b"{\\rtf", "read.office"),
)
_CAUSES = {
    errno.ENOENT: "read.cause_absent",
    errno.ENOTDIR: "read.cause_absent",
    errno.EACCES: "read.cause_denied",
    errno.EPERM: "read.cause_denied",
    errno.EROFS: "read.cause_denied",
    errno.EISDIR: "read.cause_folder",
    errno.ENOSPC: "read.cause_full",
    errno.EADDRINUSE: "read.cause_in_use",
}
_FOREIGN_FOLDERS = {"node_modules", "site-packages", "__pycache__"}
_FORMAT_KEY = r"""["'“]?pumpcheck["'”]?[^\S\n]*[:=]"""


def cause(error: OSError) -> Message | str:
    """Why the system refused, in the user's language for the usual reasons."""
    key = _CAUSES.get(error.errno or 0)
    return Message(key) if key else error.strerror or str(error)


def read_bytes(path: str, limit: int = MAX_BYTES) -> bytes:
    """Up to one byte past the limit, so that `decode` can refuse the file without holding all of it."""
    try:
        if not stat.S_ISREG(os.stat(path).st_mode):
            raise refusal("read.not_a_file")
        with open(path, "rb") as file:
            start = file.read(_USUAL_BYTES)  # a read sets aside all the memory that it asks for
            return start if len(start) < _USUAL_BYTES else start + file.read(limit + 1 - _USUAL_BYTES)
    except OSError as error:
        raise refusal("read.cannot_open", cause=cause(error)) from None
    except ValueError:  # a NUL in the name
        raise refusal("read.cannot_open", cause=Message("read.cause_absent")) from None


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    if content[1:4:2] == b"\0\0":
        return "utf-16-le"
    return "utf-16-be" if content[0:3:2] == b"\0\0" else "utf-8"


def _legacy(content: bytes) -> str:
    """cp1252; or UTF-8 to which an older editor has added some, as its accents and signs in UTF-8 give away."""
    if not re.search(rb"[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]|^\xef\xbb\xbf", content):
        return content.decode("cp1252")
    text = content.decode("utf-8-sig", "surrogateescape")
    return re.sub("[\udc80-\udcff]+", lambda stray: stray[0].encode("utf-8", "surrogateescape").decode("cp1252"), text)


def decode(content: bytes, limit: int = MAX_BYTES) -> str:
    """UTF-8, UTF-16 or cp1252, with every line ending in a line feed."""
    for signature, key in _SIGNATURES:
        if content.startswith(signature):
            raise refusal(key)
    if len(content) > limit:
        raise refusal("read.too_large", limit=limit // 1_000_000)
    encoding = _encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        try:
            text = _legacy(content) if encoding.startswith("utf-8") else content.decode(encoding)
        except UnicodeDecodeError:
            line = content.count(b"\n", 0, error.start) + 1
            raise Unreadable(Problem(Message("read.encoding"), Span(line))) from None
    if "\0" in text.rstrip("\0"):
        raise refusal("read.encoding")
    return re.sub(r"\r+\n?", "\n", text.rstrip("\0\x1a"))


def is_named_as_spec(name: str) -> bool:
    return name.lower().endswith((".pump.yaml", ".pump.yml", *WORKBOOKS))


def is_spec(name: str, content: bytes) -> bool:
    """Judged from the text and not from a parse, so that a broken spec is still a spec."""
    if is_named_as_spec(name):
        return True
    encoding = _encoding(content)
    text = content.decode(encoding, "replace").replace("\r", "\n")
    first = re.search(r"^([^\S\n]*)(?!---|%)([^\s#])", text, re.MULTILINE)
    if first is None:
        return False
    if first[2] == "{":
        return bool(re.search(rf"[{{,]\s*{_FORMAT_KEY}", text, re.IGNORECASE))
    return bool(re.search(rf"^(?:{first[1]}|\t+)?{_FORMAT_KEY}", text, re.MULTILINE | re.IGNORECASE))


def is_packed(content: bytes) -> bool:
    """As a workbook, or another office document, is."""
    return content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def is_yaml(name: str) -> bool:
    return name.lower().endswith((".yaml", ".yml"))


def may_be_spec(name: str) -> bool:
    """By its name. An editor's lock file beside a workbook is none."""
    base = os.path.basename(name)
    return (is_yaml(base) or base.lower().endswith(WORKBOOKS)) and not base.startswith(("._", "~$"))


def yaml_files(folder: str) -> Iterator[str]:
    """Every YAML file and workbook below a folder, in order. A folder that cannot be listed is yielded, to be told."""
    try:
        entries = sorted(os.scandir(folder), key=lambda entry: entry.name)
    except OSError:
        yield folder
        return
    for entry in entries:
        if entry.is_dir(follow_symlinks=False):
            if not entry.name.startswith(".") and entry.name not in _FOREIGN_FOLDERS:
                yield from yaml_files(entry.path)
        elif may_be_spec(entry.name):
            yield os.path.normpath(entry.path)
