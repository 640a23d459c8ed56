"""The air and the water at the site."""

from pumpcheck.facts import keys
from pumpcheck.hydraulics import water
from pumpcheck.sheet.defining import derive, fact
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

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
