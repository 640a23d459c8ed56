"""What the pumps work against in a state: the water's level or the tank's pressure, and the main."""

from pumpcheck.facts import keys
from pumpcheck.facts.pipes import conduits
from pumpcheck.facts.station import kind
from pumpcheck.facts.station.kind import on_tank
from pumpcheck.facts.tank import pressures
from pumpcheck.facts.well import levels
from pumpcheck.hydraulics.duty import System
from pumpcheck.hydraulics.water import UNIT_WEIGHT
from pumpcheck.operation.states import At
from pumpcheck.sheet.defining import step
from pumpcheck.sheet.gaps import Gap, both
from pumpcheck.sheet.sheet import Sheet


def is_described(s: Sheet) -> bool:
    """Whether the spec says what the pumps work against. A part of it is enough: the rest is then missing."""
    return s.peek(keys.tank.height if on_tank(s) else keys.force_main) is not None


@step()
def shared(s: Sheet) -> System:
    return System(s.one(keys.tank.height)) if on_tank(s) else s.one(conduits.main_system)


def shared_in(s: Sheet, *, new: bool) -> System | Gap:
    return s.get(conduits.main_system_when_new if new and not on_tank(s) else shared)


def water_level(s: Sheet, at: At) -> float | Gap:
    """The level in the well or cistern."""
    if at.event in ("low", "design") or on_tank(s):
        return s.get(levels.lowest_stop)
    if at.event == "stop":
        return levels.stop_level(s, at.stage)
    return levels.start_level(s, 0 if s.one(kind.system) == "lift" else at.stage)


def _tank_pressure(s: Sheet, at: At) -> float | Gap:
    if at.event == "design":
        return s.get(pressures.lowest_cut_in)
    if at.stage == 0 and not at.toward_stop:
        return s.get(keys.tank.cut_in if at.event == "start" else keys.tank.cut_out)
    if isinstance(band := pressures.band_of(s, at.stage), Gap):
        return band
    return band.at(at.toward_stop) if at.event == "start" else band.cut_out


def driving_level(s: Sheet, at: At) -> float | Gap:
    """The level from which the pumps lift. A tank's pressure counts as a level that much lower."""
    if not on_tank(s):
        return water_level(s, at)
    pressure = _tank_pressure(s, at)
    return pressure if isinstance(pressure, Gap) else -pressure / UNIT_WEIGHT


def head_factor(s: Sheet, *, new: bool = False) -> float:
    """The designer's allowance on head counts against capacity, and never in favour of power or NPSH."""
    return 1.0 if new else 1 + (s.stated(keys.force_main.head_allowance) or 0.0)


def manifold_head(s: Sheet, at: At, total: float, *, new: bool = False) -> float:
    """The head needed where the main begins, for a flow in it."""
    system, level = both(shared_in(s, new=new), driving_level(s, at))
    return system.grade(total) - level
