"""Writes files so that nothing of the user's is lost."""

import contextlib
import errno
import os
import stat
import sys
from collections.abc import Iterable

from pumpcheck.language.messages import Message
from pumpcheck.reading import files
from pumpcheck.reading.problems import Unreadable, refusal

_SOURCES = (".yaml", ".yml", ".toml", ".inp", ".xlsx", ".ods", ".xls")


def cannot_write(path: str, error: OSError) -> Unreadable:
    name = Message("cli.standard_output") if path == "-" else path
    return refusal("cli.cannot_write", path=name, cause=files.cause(error))


def guard(path: str, inputs: Iterable[str] = ()) -> None:
    """An earlier report may be replaced; a spec, a pack, a model or any input of this run may not."""
    if not os.path.isfile(path):
        return
    try:
        used = any(os.path.exists(each) and os.path.samefile(each, path) for each in inputs)
        with open(path, "rb") as file:
            content = file.read(4096)
    except OSError as error:
        raise cannot_write(path, error) from None
    if used or os.path.realpath(path).lower().endswith(_SOURCES) or _opens_as_spec(content):
        raise refusal("cli.would_overwrite", path=path)


def _opens_as_spec(content: bytes) -> bool:
    """Our own JSON Schema names the format key too, but never with a version after it."""
    return files.is_spec("", content) and b'"$schema"' not in content


def require_writable(path: str) -> None:
    """A file that its owner has made read-only stays as it is, though its folder would let it be swapped."""
    if os.path.isfile(path) and not (os.stat(path).st_mode & stat.S_IWUSR and os.access(path, os.W_OK)):
        raise cannot_write(path, PermissionError(errno.EACCES, ""))


def replace(path: str, chunks: Iterable[bytes]) -> None:
    """Write beside the file and then swap, so that a failure leaves what was there whole."""
    require_writable(path)
    target = os.path.realpath(path)
    special = os.path.exists(path) and not os.path.isfile(path)  # such as /dev/null, which must not be swapped
    draft = path if special else os.path.join(os.path.dirname(target), f".pumpcheck-{os.urandom(6).hex()}.tmp")
    try:
        with open(draft, "wb" if special else "xb") as file:
            file.writelines(chunks)
        if not special:
            if os.path.exists(target):
                os.chmod(draft, os.stat(target).st_mode)
            os.replace(draft, target)
    except OSError as error:
        raise cannot_write(path, error) from None
    finally:
        if not special:
            with contextlib.suppress(OSError):
                os.remove(draft)


def create(path: str, content: str | bytes) -> None:
    """Write a new file, and never over another."""
    opened = False
    try:
        with open(path, "xb") as file:
            opened = True
            file.write(content.encode() if isinstance(content, str) else content)
    except FileExistsError:
        raise refusal("cli.exists", path=path) from None
    except OSError as error:
        if opened:
            os.remove(path)
        raise cannot_write(path, error) from None


def emit(chunks: Iterable[str], path: str | None, *, for_people: bool = False) -> None:
    """Send text to a file, or else to standard output."""
    encoded = (chunk.encode("utf-8", "backslashreplace") for chunk in chunks)
    if path and path != "-":
        replace(path, encoded)
        return
    try:
        if for_people:
            sys.stdout.writelines(chunks)
        else:
            sys.stdout.buffer.writelines(encoded)
        sys.stdout.flush()
    except BrokenPipeError:
        raise
    except OSError as error:
        raise cannot_write("-", error) from None
