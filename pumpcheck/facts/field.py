"""What field measurements say of an existing station."""

from operator import truediv

from pumpcheck.facts.wet_well import volume_between
from pumpcheck.hydraulics import pumps
from pumpcheck.sheet.registry import derive, fact
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


def _mean(readings: tuple[float, ...]) -> float:
    return sum(readings) / len(readings)


def _timed_volume(s: Sheet, test: str, change: str, sign: int) -> tuple[float, float]:
    """The volume that a timed test filled or emptied, and its time."""
    tabulated = s.stated("wet_well.areas")
    height, time, level = s.need(f"{test}.{change}", f"{test}.time", f"{test}.level" if tabulated else "wet_well.area")
    s.term("t", time, k.SECONDS)
    if tabulated:
        return s.term("V", volume_between(s, *sorted((level, level + sign * height))), k.VOLUME), time
    return s.term("A", level, k.AREA) * s.term("h", height, k.LENGTH), time


@fact("inflow.measured", k.FLOW, "Gauged inflow", "Gasto de llegada aforado", "A × h / t")
def measured_inflow(s: Sheet) -> float:
    if s.stated("wet_well.areas"):
        s.formula("V / t")
    return float(truediv(*_timed_volume(s, "inflow.gauging", "rise", 1)))


@fact("pump.measured_flow", k.FLOW, "Measured flow", "Gasto aforado", "A × h / t + q")
def measured_flow(s: Sheet) -> float:
    """The inflow went on during the drawdown, so the pump moved that too."""
    if not s.stated("pump.measured.drawdown"):
        return s.as_stated(s.one("pump.measured.flow"))
    if s.stated("wet_well.areas"):
        s.formula("V / t + q")
    gauged = s.stated("inflow.gauging") and s.stated("pump.measured.drawdown.inflow") is None
    (inflow,) = s.need(q="inflow.measured" if gauged else "pump.measured.drawdown.inflow")
    return float(truediv(*_timed_volume(s, "pump.measured.drawdown", "drop", -1)) + inflow)


derive(
    "pump.measured_share",
    k.PERCENT,
    "Measured over rated flow",
    "Gasto aforado respecto al nominal",
    "Qa / Qn",
    truediv,
    Qa="pump.measured_flow",
    Qn="pump.flow",
)
fact("pump.mean_current", k.CURRENT, "Mean phase current", "Corriente promedio")(
    lambda s: _mean(s.one("pump.measured.currents"))
)
fact("pump.mean_voltage", k.VOLTAGE, "Mean voltage", "Voltaje promedio")(
    lambda s: _mean(s.one("pump.measured.voltage"))
)
derive(
    "pump.metered_power",
    k.POWER,
    "Input power from volts and amperes",
    "Potencia eléctrica por voltaje y corriente",
    "√3 × V × I × fp",
    pumps.three_phase,
    V="pump.mean_voltage",
    I="pump.mean_current",
    fp="pump.measured.power_factor",
)
derive(
    "pump.current_ratio_power",
    k.POWER,
    "Input power by the current ratio",
    "Potencia eléctrica por relación de corrientes",
    "I / Ip × P",
    lambda read, plate, power: read / plate * power,
    I="pump.mean_current",
    Ip="pump.nameplate.current",
    P="pump.motor_power",
)


@fact("pump.water_power", k.POWER, "Power given to the water, as measured", "Potencia hidráulica medida", "ρg × Q × H")
def water_power(s: Sheet) -> float:
    flow, head = s.need(Q="pump.measured_flow", H="pump.measured.head")
    return pumps.shaft_power(flow, head, 1)


@fact("pump.input_power", k.POWER, "Input power", "Potencia eléctrica", "P / ηm")
def input_power(s: Sheet) -> float:
    """The best that the data allow: metered, by the current ratio, as stated, or from the shaft power."""
    if s.stated("pump.measured.currents"):
        metered = s.stated("pump.measured.voltage") and s.stated("pump.measured.power_factor")
        by_ratio = not metered and s.stated("pump.nameplate.current")
        s.basis("current_ratio" if by_ratio else "metered", pump=s.tag)
        s.formula("P")
        return float(s.need(P="pump.current_ratio_power" if by_ratio else "pump.metered_power")[0])
    if stated := s.stated("pump.input_power"):
        return s.as_stated(stated)
    if not s.stated("pump.nameplate.efficiency"):
        raise s.lacking("pump.input_power")
    return float(truediv(*s.need(P="pump.shaft_power", ηm="pump.nameplate.efficiency")))


derive(
    "pump.wire_to_water",
    k.PERCENT,
    "Wire-to-water efficiency",
    "Eficiencia electromecánica",
    "Ph / Pe",
    truediv,
    Ph="pump.water_power",
    Pe="pump.input_power",
)
derive(
    "pump.current_ratio_efficiency",
    k.PERCENT,
    "Efficiency by the current ratio",
    "Eficiencia por relación de corrientes",
    "Ph / Pe",
    truediv,
    Ph="pump.water_power",
    Pe="pump.current_ratio_power",
)
