"""The water that a tank delivers between two pressures."""

from typing import NamedTuple

from pumpcheck.facts import keys
from pumpcheck.facts.station import site
from pumpcheck.facts.tank.pressures import Band
from pumpcheck.hydraulics import tanks
from pumpcheck.sheet.defining import choice, fact, step
from pumpcheck.sheet.gaps import require, unworkable
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k
from pumpcheck.units.kinds import Amount

_tank = keys.tank
_SHARE = "((p2 − p0) / (p2 + pa) − (p1 − p0) / (p1 + pa))"


@choice("tank.type", ("plain", "precharged", "separated"), "Type of tank", "Tipo de tanque")
def tank_type(s: Sheet) -> str:
    if s.stated(_tank.separator):
        return "separated"
    if not s.stated(_tank.precharge):
        s.assume("plain_tank")
        return "plain"
    s.require(_tank.separator)
    return "precharged"


class Cushion(NamedTuple):
    """The air in a tank."""

    precharge: float
    atmosphere: float
    divisor: float  # for air that touches the water

    def water(self, volume: float, band: Band) -> float:
        return tanks.drawdown(volume, band.cut_in, band.cut_out, self.precharge, self.atmosphere) / self.divisor


@step()
def cushion(s: Sheet) -> Cushion:
    sort = s.get(tank_type)
    require(None if sort == "plain" else s.get(_tank.precharge), s.get(site.air_pressure), sort)
    precharge = 0.0 if sort == "plain" else s.one(_tank.precharge)
    return Cushion(precharge, s.one(site.air_pressure), tanks.NO_SEPARATOR if sort == "precharged" else 1)


def delivered(air: Cushion, volume: float, band: Band) -> float:
    drawn = air.water(volume, band)
    if band.cut_out <= band.cut_in or drawn <= 0:
        least = max(band.cut_in, air.precharge)
        raise unworkable("no_drawdown", cut_out=Amount(band.cut_out, k.PRESSURE), least=Amount(least, k.PRESSURE))
    return drawn


@fact("tank.drawdown", k.VOLUME, "Drawdown of the tank", "Volumen útil del tanque", f"Vt × {_SHARE}")
def of_lead(s: Sheet) -> float:
    volume, cut_in, cut_out, air = s.need(_tank.volume, _tank.cut_in, _tank.cut_out, cushion)
    pressures = {"p1": max(cut_in, air.precharge), "p2": cut_out, "p0": air.precharge, "pa": air.atmosphere}
    for symbol, pressure in pressures.items():
        s.term(symbol, pressure, k.PRESSURE)
    if air.divisor != 1:
        s.formula(f"Vt × {_SHARE} / {air.divisor}")
    return delivered(air, s.term("Vt", volume, k.VOLUME), Band(cut_in, cut_out))


@fact(
    "tank.required_volume",
    k.VOLUME,
    "Tank needed for the design drawdown",
    "Tanque necesario para el volumen útil de diseño",
    "Vu / r",
)
def required_volume(s: Sheet) -> float:
    wanted = s.shown("Vu", _tank.design_drawdown)
    cut_in, cut_out, air = s.need(_tank.cut_in, _tank.cut_out, cushion)
    return wanted / s.term("r", delivered(air, 1.0, Band(cut_in, cut_out)), k.RATIO)
