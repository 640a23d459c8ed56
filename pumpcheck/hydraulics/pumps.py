"""Power, suction and the mechanics of a pump."""

import math

from pumpcheck.hydraulics.friction import velocity
from pumpcheck.hydraulics.water import GRAVITY, UNIT_WEIGHT

HORSEPOWER = 745.7
POUND = 4.4482216152605


def shaft_power(flow: float, head: float, efficiency: float) -> float:
    """P = rho g Q H / eta, in W. Both duty pumps of P2, with a factor of 1.1:

    >>> round(1.1 * shaft_power(0.161, 16.2, 0.75) / 1000, 1)
    37.5
    """
    return UNIT_WEIGHT * flow * head / efficiency


def power_by_76(flow: float, head: float, efficiency: float) -> float:
    """Q H / (76 eta) HP, with Q in L/s and H in m, returned in W: the trade's rounding of the same formula.

    >>> round(power_by_76(1.2, 9.14, 0.83) / HORSEPOWER, 2)
    173.87
    """
    return 1000 * flow * head / (76 * efficiency) * HORSEPOWER


def npsh_available(air: float, vapour: float, density: float, water_over_axis: float, losses: float) -> float:
    """NPSHa = (p_air - p_vapour) / (rho g) + static head - suction losses, in m."""
    return (air - vapour) / (density * GRAVITY) + water_over_axis - losses


def suction_pressure(air: float, density: float, water_over_axis: float, losses: float, kinetic: float) -> float:
    """The absolute pressure at the suction flange, in Pa, by Bernoulli's equation from the water surface."""
    return air + density * GRAVITY * (water_over_axis - losses - kinetic)


def vortex_submergence(flow: float, diameter: float) -> float:
    """S = D (1 + 2.3 Fr), with Fr = v / sqrt(g D) at the mouth of the intake; after ANSI/HI 9.8."""
    return diameter * (1 + 2.3 * velocity(flow, diameter) / math.sqrt(GRAVITY * diameter))


def specific_speed(rpm: float, flow: float, head: float, stages: int) -> float:
    """nq = N sqrt(Q) / (H / stages)^0.75, with rpm, m3/s and m."""
    return rpm * math.sqrt(flow) / math.pow(head / stages, 0.75)


def axial_thrust(constant: float, head: float, shaft: float, length: float, impeller: float, stages: int) -> float:
    """Hydraulic thrust, plus the weight of the line shaft and of each impeller, in N."""
    return constant * head + shaft * length + impeller * stages


def bearing_loss(rpm: float, thrust: float) -> float:
    """0.0123 HP for each 100 rpm and 1000 lb of thrust, in W (Ruiz Pérez, section 4.1).

    >>> round(bearing_loss(600, 7060.38 * POUND) / HORSEPOWER, 3)
    0.521
    """
    return 0.0123 * (rpm / 100) * (thrust / POUND / 1000) * HORSEPOWER


def three_phase(voltage: float, current: float, power_factor: float = 1.0) -> float:
    """P = sqrt(3) V I cos(phi), in W; with no power factor, the apparent power in VA.

    >>> round(three_phase(450, 177, 0.74) / 1000, 1)
    102.1
    """
    return math.sqrt(3) * voltage * current * power_factor


def ordinary_curve(flow: float, head: float, efficiency: float) -> list[tuple[float, float, float]]:
    """Flow, head and efficiency of a made-up pump through a rated point.

    It is on the flat side of ordinary, which runs out furthest: 120 % of the head at shut-off, falling as a parabola,
    with a power that rises evenly from 45 %.

    >>> [round(figure, 3) for figure in ordinary_curve(0.1, 20, 0.75)[4]]
    [0.1, 20.0, 0.75]
    """
    shares = [(x, 1.2 - 0.2 * x * x) for x in (0, 0.25, 0.5, 0.75, 1, 1.2, 1.4, 1.6, 1.8, 2, 2.2)]
    return [(x * flow, h * head, min(efficiency, efficiency * x * h / (0.45 + 0.55 * x))) for x, h in shares]
