"""The commercial size of each pipe."""

from pumpcheck.facts import keys
from pumpcheck.hydraulics import sizes
from pumpcheck.sheet.defining import fact
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


def _size(s: Sheet, pipe: "keys.PipeKeys[object]") -> float:
    """The nominal size where it is given, and the bore otherwise."""
    nominal = s.stated(pipe.nominal_size)
    return sizes.nominal(nominal) if nominal else s.one(pipe.diameter)


@fact("pump.suction_size", k.BORE, "Suction pipe size", "Diámetro de la tubería de succión")
def of_suction(s: Sheet) -> float:
    return _size(s, keys.pump.suction)


@fact("pump.discharge_size", k.BORE, "Discharge pipe size", "Diámetro de la tubería de descarga")
def of_discharge(s: Sheet) -> float:
    return _size(s, keys.pump.discharge)


@fact("segment.size", k.BORE, "Size of the segment", "Diámetro del tramo")
def of_segment(s: Sheet) -> float:
    return _size(s, keys.segment)
