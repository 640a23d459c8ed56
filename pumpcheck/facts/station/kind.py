"""What kind of station it is."""

from pumpcheck.facts import keys
from pumpcheck.language.messages import Message
from pumpcheck.sheet.defining import choice, flag
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.spec.systems import SYSTEMS, TANKS


@choice("system", SYSTEMS, "System", "Sistema")
def system(s: Sheet) -> str:
    return s.stated(keys.system) or s.spec.kind_of_system()


@flag("wet_well.stores", "The well stores water between runs", "El cárcamo regula entre arranques")
def stores(s: Sheet) -> bool:
    return s.one(system) == "wet_well" and not s.stated(keys.wet_well.constant_flow)


def on_tank(s: Sheet) -> bool:
    return s.spec.kind_of_system() in TANKS


def require_fixed_speed(s: Sheet) -> None:
    if s.stated(keys.control.variable_speed):
        raise s.lacking(keys.control.variable_speed, reason=Message("reason.variable_speed"))
