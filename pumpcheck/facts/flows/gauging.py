"""Flows from tests timed in the well."""

from operator import truediv

from pumpcheck.facts import keys
from pumpcheck.facts.well import volumes
from pumpcheck.sheet.defining import derive, fact
from pumpcheck.sheet.handles import Stated
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_gauging, _drawdown = keys.inflow.gauging, keys.pump.measured.drawdown


def _timed_flow(s: Sheet, change: Stated[float], time: Stated[float], level: Stated[float], *, rising: bool) -> float:
    """The volume that a test filled or emptied, over its time."""
    if s.stated(keys.wet_well.areas):
        height, seconds, first = s.need(change, time, level)
        low, high = (first, first + height) if rising else (first - height, first)
        volume = s.term("V", volumes.between(s, low, high), k.VOLUME)
    else:
        height, seconds, area = s.need(change, time, volumes.area)
        volume = s.term("A", area, k.AREA) * s.term("h", height, k.LENGTH)
    return volume / s.term("t", seconds, k.SECONDS)


@fact("inflow.measured", k.FLOW, "Gauged inflow", "Gasto de llegada aforado", "A × h / t")
def inflow(s: Sheet) -> float:
    if s.stated(keys.wet_well.areas):
        s.formula("V / t")
    return _timed_flow(s, _gauging.rise, _gauging.time, _gauging.level, rising=True)


@fact("pump.measured_flow", k.FLOW, "Measured flow", "Gasto aforado", "A × h / t + q")
def pump_flow(s: Sheet) -> float:
    """The inflow went on during the drawdown, so the pump moved that too."""
    if not s.stated(_drawdown):
        return s.as_stated(s.one(keys.pump.measured.flow))
    if s.stated(keys.wet_well.areas):
        s.formula("V / t + q")
    gauged = s.stated(_gauging) and s.stated(_drawdown.inflow) is None
    meanwhile = s.shown("q", inflow if gauged else _drawdown.inflow)
    return _timed_flow(s, _drawdown.drop, _drawdown.time, _drawdown.level, rising=False) + meanwhile


share_of_rated = derive(
    "pump.measured_share",
    k.PERCENT,
    "Measured over rated flow",
    "Gasto aforado respecto al nominal",
    "Qa / Qn",
    truediv,
    Qa=pump_flow,
    Qn=keys.pump.flow,
)
