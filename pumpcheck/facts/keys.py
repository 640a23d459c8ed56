"""The keys of the spec as handles: `keys.wet_well.floor`, or `keys.pump.flow` for the pump at hand.

They are made from the spec's models. Their types stand in `keys.pyi`, which `tools/references.py` writes.
"""

from types import SimpleNamespace
from typing import Any

from pumpcheck.sheet.registry import stated_keys
from pumpcheck.spec.paths import SCOPES


def _as_attributes() -> dict[str, Any]:
    top: dict[str, Any] = {scope: SimpleNamespace() for scope in SCOPES}
    sections = {**top, **stated_keys()}
    for name, handle in stated_keys().items():
        section, _, key = name.rpartition(".")
        (vars(sections[section]) if section else top)[key] = handle
    return top


globals().update(_as_attributes())
