"""The velocity in a pump's own pipes."""

from pumpcheck.facts import keys
from pumpcheck.facts.running import duty
from pumpcheck.hydraulics import friction
from pumpcheck.sheet.defining import derive
from pumpcheck.units import kinds as k

_VELOCITY = "Q / (π × D² / 4)"
_suction, _discharge = keys.pump.suction, keys.pump.discharge

least_in_suction = derive(
    "pump.least_suction_velocity",
    k.VELOCITY,
    "Lowest suction velocity",
    "Velocidad mínima en la succión",
    _VELOCITY,
    friction.velocity,
    Q=duty.least_flow,
    D=_suction.diameter,
)
in_suction = derive(
    "pump.suction_velocity",
    k.VELOCITY,
    "Highest suction velocity",
    "Velocidad máxima en la succión",
    _VELOCITY,
    friction.velocity,
    Q=duty.greatest_flow,
    D=_suction.diameter,
)
in_discharge = derive(
    "pump.discharge_velocity",
    k.VELOCITY,
    "Highest discharge velocity",
    "Velocidad máxima en la descarga",
    _VELOCITY,
    friction.velocity,
    Q=duty.greatest_flow,
    D=_discharge.diameter,
)
required_diameter = derive(
    "pump.required_diameter",
    k.BORE,
    "Diameter for the design velocity",
    "Diámetro para la velocidad de diseño",
    "√(4 × Q / (π × v))",
    friction.diameter_for,
    Q=duty.flow,
    v=_discharge.design_velocity,
)
