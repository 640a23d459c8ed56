"""The room that is left when the pumps fail, and the levels against the inlet."""

from operator import sub, truediv

from pumpcheck.facts import keys
from pumpcheck.facts.flows import inflow
from pumpcheck.facts.well import levels, volumes
from pumpcheck.sheet.defining import derive, fact
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_well = keys.wet_well


@fact("storage.emergency_volume", k.VOLUME, "Emergency storage", "Volumen de emergencia", "V + Ve")
def emergency_volume(s: Sheet) -> float:
    alarm, overflow = s.need(keys.control.alarm, _well.overflow)
    if (ground := s.stated(keys.site.ground)) is not None:
        overflow = min(overflow, ground)  # the well holds nothing over its own top
    if overflow <= alarm:
        return s.as_stated(0.0)  # it spills before anyone is told
    in_the_well = s.term("V", volumes.between(s, alarm, overflow), k.VOLUME)
    return in_the_well + s.term("Ve", s.stated(_well.extra_storage) or 0.0, k.VOLUME)


time_at_average = derive(
    "storage.time_at_average",
    k.TIME,
    "Time to overflow at average inflow",
    "Tiempo hasta el derrame con gasto medio",
    "V / q",
    truediv,
    V=emergency_volume,
    q=inflow.average,
)
time_at_max = derive(
    "storage.time_at_max",
    k.TIME,
    "Time to overflow at maximum inflow",
    "Tiempo hasta el derrame con gasto máximo",
    "V / q",
    truediv,
    V=emergency_volume,
    q=inflow.maximum,
)
start_under_inlet = derive(
    "wet_well.start_under_inlet",
    k.LENGTH,
    "Highest start under the inlet's invert",
    "Arranque más alto bajo la plantilla de llegada",
    "zi − z",
    sub,
    zi=_well.inlet_invert,
    z=levels.highest_start,
)
alarm_under_inlet = derive(
    "wet_well.alarm_under_inlet",
    k.LENGTH,
    "Alarm under the inlet's invert",
    "Alarma bajo la plantilla de llegada",
    "zi − z",
    sub,
    zi=_well.inlet_invert,
    z=keys.control.alarm,
)


@fact("control.highest_level", k.LEVEL, "Highest control level", "Nivel de control más alto")
def highest_level(s: Sheet) -> float:
    given = s.one(levels.given)
    if not (upper := [*given.stop, *given.start, *given.alarm]):
        raise s.lacking(keys.control.start)
    return max(level.amount.value for level in upper)
