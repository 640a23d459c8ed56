"""The wall that each pipe needs for its pressure."""

from pumpcheck.facts import keys
from pumpcheck.facts.pipes import profile, surge
from pumpcheck.facts.running import duty
from pumpcheck.hydraulics.surge import barlow
from pumpcheck.hydraulics.water import UNIT_WEIGHT
from pumpcheck.sheet.defining import fact
from pumpcheck.sheet.gaps import unworkable
from pumpcheck.sheet.handles import Handle
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k
from pumpcheck.units.kinds import Amount

_BARLOW = "P × D / (2 × S × E − P) + c"


def _wall(s: Sheet, pipe: "keys.PressurePipeKeys[object]", computed: Handle[float], certain: float) -> float:
    """For the computed pressure, or a stated one if that is higher. A pressure that is certain sets a floor to it."""
    stated = s.stated(pipe.design_pressure)
    s.require(
        pipe.design_pressure if stated else computed,
        pipe.diameter,
        pipe.allowable_stress,
        pipe.joint_efficiency,
        pipe.corrosion_allowance,
    )
    known = [stated or 0.0, s.one(computed) if s.peek(computed) else 0.0, certain]
    pressure = s.term("P", max(known), k.PRESSURE)
    bore, stress, joint, allowance = s.terms(
        D=pipe.diameter, S=pipe.allowable_stress, E=pipe.joint_efficiency, c=pipe.corrosion_allowance
    )
    if pressure >= 2 * stress * joint:
        raise unworkable("no_wall", pressure=Amount(pressure, k.STRESS), stress=Amount(stress * joint, k.STRESS))
    return barlow(pressure, bore, stress, joint, allowance)


@fact(
    "pump.required_thickness", k.BORE, "Wall needed in the discharge pipe", "Espesor necesario en la descarga", _BARLOW
)
def of_discharge(s: Sheet) -> float:
    return _wall(
        s, keys.pump.discharge, keys.pump.discharge.design_pressure, UNIT_WEIGHT * (s.peek(duty.greatest_head) or 0.0)
    )


@fact("segment.required_thickness", k.BORE, "Wall needed in the segment", "Espesor necesario en el tramo", _BARLOW)
def of_segment(s: Sheet) -> float:
    return _wall(s, keys.segment, surge.highest_pressure, s.peek(profile.working_pressure) or 0.0)
