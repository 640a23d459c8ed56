"""Kinds of quantity: what each measures, and the units in which it is shown. Values are SI floats throughout."""

from typing import NamedTuple

from pumpcheck.language.voice import Voice
from pumpcheck.units import table
from pumpcheck.units.table import Dimension, Unit


class Kind(NamedTuple):
    name: str  # its entry in the `kind` catalogue
    dimension: Dimension
    base: str  # the unit in JSON
    si: str
    us: str
    decimals: int = 0  # shown however large the value is

    def express(self, value: float, spelling: str) -> float:
        """An SI value in another unit; a head may be expressed as a pressure, and a pressure as a head."""
        target = unit(spelling)
        return (value / water_column(target.dimension, self) - target.offset) / target.factor


class Amount(NamedTuple):
    value: float
    kind: Kind

    def said(self, voice: Voice) -> str:
        return voice.amount(self.value, self.kind)


def unit(spelling: str) -> Unit:
    found = table.find(spelling)
    if found is None:
        raise KeyError(spelling)
    return found


def _kind(name: str, base: str, si: str, us: str, decimals: int = 0) -> Kind:
    return Kind(name, unit(base).dimension, base, si, us, decimals)


RATIO = _kind("number", "", "", "")
PERCENT = _kind("percent", "", "%", "%")
MONEY = _kind("money", "", "", "", 2)
LENGTH = _kind("length", "m", "m", "ft")
LEVEL = _kind("level", "m", "m", "ft", 3)
HEAD = _kind("head", "m", "m", "ft")
BORE = _kind("length", "m", "mm", "in")
AREA = _kind("area", "m2", "m²", "ft²")
LAND = _kind("area", "m2", "ha", "acres", 2)
VOLUME = _kind("volume", "m3", "m³", "gal")
FLOW = _kind("flow", "m3/s", "L/s", "gpm")
DAILY = _kind("flow", "m3/s", "L/d", "gal/d")
VELOCITY = _kind("velocity", "m/s", "m/s", "ft/s")
RAINFALL = _kind("velocity", "m/s", "mm/h", "in/h")
TIME = _kind("time", "s", "min", "min")
SECONDS = _kind("time", "s", "s", "s")
HOURS = _kind("time", "s", "h", "h")
YEARS = _kind("time", "s", "years", "years")
RATE = _kind("rate", "1/h", "/h", "/h")
PRESSURE = _kind("pressure", "Pa", "kPa", "psi")
ABSOLUTE = _kind("absolute_pressure", "Pa", "kPa", "psia")
STRESS = _kind("stress", "Pa", "MPa", "psi")
POWER = _kind("power", "W", "kW", "HP")
ENERGY = _kind("energy", "kWh", "kWh", "kWh", 2)
APPARENT_POWER = _kind("apparent_power", "VA", "kVA", "kVA")
CURRENT = _kind("current", "A", "A", "A")
VOLTAGE = _kind("voltage", "V", "V", "V")
FORCE = _kind("force", "N", "kN", "lb")
LINE_FORCE = _kind("line_force", "N/m", "N/m", "lb/ft")
LINE_POWER = _kind("line_power", "W/m", "W/m", "HP/100ft")
TEMPERATURE = _kind("temperature", "°C", "°C", "°F")
VISCOSITY = _kind("viscosity", "m2/s", "mm²/s", "cSt")
ANGLE = _kind("angle", "°", "°", "°")
SPEED = _kind("speed", "rpm", "rpm", "rpm")
FREQUENCY = _kind("frequency", "Hz", "Hz", "Hz")
UNIT_WEIGHT = _kind("unit_weight", "N/m3", "kN/m³", "lb/ft³")
SPECIFIC_ENERGY = _kind("specific_energy", "kWh/m3", "kWh/m³", "kWh/m³")
# The terms of empirical formulas, whose constants hold in SI units only.
METRES = _kind("length", "m", "m", "m")
CUBIC_METRES_A_SECOND = _kind("flow", "m3/s", "m³/s", "m³/s")
LITRES_A_SECOND = _kind("flow", "m3/s", "L/s", "L/s")

_USUAL = {kind.dimension: kind for kind in reversed([v for v in globals().values() if isinstance(v, Kind)])}


def usual(dimension: Dimension) -> Kind:
    """The kind in which to show a value of which only the dimension is known."""
    return _USUAL.get(dimension) or Kind("number", dimension, "", "", "")


def water_column(dimension: Dimension, kind: Kind) -> float:
    """The factor that turns a pressure into the head that `kind` wants, or a head into its pressure; else 1."""
    if kind.name == "head" and dimension == PRESSURE.dimension:
        return 1 / table.METRE_OF_WATER
    if kind.name in ("pressure", "absolute_pressure") and dimension == HEAD.dimension:
        return table.METRE_OF_WATER
    return 1.0
