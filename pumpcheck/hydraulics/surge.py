"""Water hammer, and the wall that a pressure needs."""

import math

from pumpcheck.hydraulics.water import BULK_MODULUS, GRAVITY


def wave_speed(diameter: float, thickness: float, modulus: float, density: float) -> float:
    """Korteweg's a = sqrt((K / rho) / (1 + K D / (E e))), for a thin wall free to stretch."""
    return math.sqrt(BULK_MODULUS / density / (1 + BULK_MODULUS * diameter / (modulus * thickness)))


def joukowsky(speed: float, velocity: float) -> float:
    """dH = a v / g, in m, when the flow stops at once. 7 ft/s at 1311 ft/s, in ft:

    >>> round(joukowsky(1311 * 0.3048, 7 * 0.3048) / 0.3048)
    285
    """
    return speed * velocity / GRAVITY


def barlow(pressure: float, diameter: float, stress: float, joint_efficiency: float, allowance: float) -> float:
    """e = P (D + e) / (2 S E) + c, solved for e: the stress is taken at the middle of the wall, D being the bore.

    La Esperanza's 12 in pipe, in mm:

    >>> round(1000 * barlow(2, 0.3048, 1250, 0.6, 0.0035), 2)
    3.91
    """
    return pressure * diameter / (2 * stress * joint_efficiency - pressure) + allowance
