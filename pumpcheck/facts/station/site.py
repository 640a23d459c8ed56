"""The air and the water at the site."""

from operator import truediv

from pumpcheck.facts import keys
from pumpcheck.hydraulics import water
from pumpcheck.sheet.defining import derive, fact
from pumpcheck.sheet.gaps import Gap
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

LOWEST_LAND, _HIGHEST_TOWN = -430.0, 5200.0  # m
_ATMOSPHERE = "101325 Pa × (1 − z / 44330.8 m)^5.25588"


@fact("site.air_pressure", k.ABSOLUTE, "Air pressure", "Presión atmosférica", _ATMOSPHERE)
def air_pressure(s: Sheet) -> float:
    if stated := s.stated(keys.site.air_pressure):
        return s.as_stated(stated)
    return water.air_pressure(s.shown("z", keys.site.altitude))


standard_air_pressure = derive(
    "site.standard_air_pressure",
    k.ABSOLUTE,
    "Air pressure by the altitude",
    "Presión atmosférica según la altitud",
    _ATMOSPHERE,
    water.air_pressure,
    z=keys.site.altitude,
)


@fact("site.water_temperature", k.TEMPERATURE, "Water temperature", "Temperatura del agua")
def water_temperature(s: Sheet) -> float:
    if (stated := s.stated(keys.site.water_temperature)) is not None:
        return stated
    s.assume("temperature")
    return 20.0


@fact("site.viscosity", k.VISCOSITY, "Kinematic viscosity", "Viscosidad cinemática", "ν(T)")
def viscosity(s: Sheet) -> float:
    if stated := s.stated(keys.site.viscosity):
        return s.as_stated(stated)
    return water.viscosity(s.shown("T", water_temperature))


vapour_pressure = derive(
    "site.vapour_pressure",
    k.ABSOLUTE,
    "Vapour pressure",
    "Presión de vapor",
    "pv(T)",
    water.vapour_pressure,
    T=water_temperature,
)


def density(s: Sheet) -> float:
    return water.density(s.one(water_temperature))


@fact("site.vacuum", k.PRESSURE, "Pressure at which the water boils", "Presión a la que el agua se vaporiza", "pv − pa")
def vacuum(s: Sheet) -> float:
    """Gauge. With the altitude unknown, it lies between those of the lowest land and the highest town."""
    if isinstance(air := s.get(air_pressure), Gap):
        vapour = s.one(vapour_pressure)
        raise air.between(vapour - water.air_pressure(LOWEST_LAND), vapour - water.air_pressure(_HIGHEST_TOWN))
    vapour, air = s.terms(pv=vapour_pressure, pa=air_pressure)
    return vapour - air


air_changes = derive(
    "ventilation.air_changes",
    k.RATE,
    "Air changes",
    "Renovaciones de aire",
    "Q / V",
    truediv,
    Q=keys.ventilation.flow,
    V=keys.ventilation.volume,
)
