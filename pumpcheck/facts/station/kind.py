"""What kind of station it is."""

from pumpcheck.facts import keys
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


@flag("station.on_drives", "The pumps run at variable speed", "Las bombas operan a velocidad variable")
def on_drives(s: Sheet) -> bool:
    """A least speed says so as well as the flag does."""
    if (stated := s.stated(keys.control.variable_speed)) is not None:
        return stated
    return any(pump.min_speed for pump in s.spec.pumps)
