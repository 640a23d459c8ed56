"""The wall that each pipe needs for its pressure."""

from pumpcheck.facts import keys
from pumpcheck.facts.pipes import surge
from pumpcheck.hydraulics.surge import barlow
from pumpcheck.sheet.defining import fact
from pumpcheck.sheet.handles import Handle
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_BARLOW = "P × D / (2 × S × E) + c"


def _wall(s: Sheet, pipe: "keys.PressurePipeKeys[object]", computed: Handle[float]) -> float:
    """The wall for the stated design pressure, or else for the one that we compute."""
    pressure = pipe.design_pressure if s.stated(pipe.design_pressure) else computed
    return barlow(
        *s.terms(
            P=pressure, D=pipe.diameter, S=pipe.allowable_stress, E=pipe.joint_efficiency, c=pipe.corrosion_allowance
        )
    )


@fact(
    "pump.required_thickness", k.BORE, "Wall needed in the discharge pipe", "Espesor necesario en la descarga", _BARLOW
)
def of_discharge(s: Sheet) -> float:
    return _wall(s, keys.pump.discharge, keys.pump.discharge.design_pressure)


@fact("segment.required_thickness", k.BORE, "Wall needed in the segment", "Espesor necesario en el tramo", _BARLOW)
def of_segment(s: Sheet) -> float:
    return _wall(s, keys.segment, surge.peak_pressure)
