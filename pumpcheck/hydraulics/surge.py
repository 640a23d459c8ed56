"""Water hammer, and the wall that a pressure needs."""

import math
from collections.abc import Sequence
from itertools import pairwise

from pumpcheck.hydraulics.water import BULK_MODULUS, GRAVITY


def wave_speed(diameter: float, thickness: float, modulus: float, density: float, poisson: float = 0.0) -> float:
    """Korteweg's a = sqrt((K / rho) / (1 + K D / (E e))) for a thin wall. Poisson's ratio is for an anchored one."""
    stretch = (1 - poisson**2) * BULK_MODULUS * diameter / (modulus * thickness)
    return math.sqrt(BULK_MODULUS / density / (1 + stretch))


def poisson_ratio(modulus: float) -> float:
    """That of the usual material with such a modulus: a metal, PVC, or polyethylene."""
    return 0.30 if modulus > 10e9 else 0.38 if modulus > 2e9 else 0.45


def michaud(length_times_velocity: float, time: float) -> float:
    """dH = 2 L v / (g T), in m, when the flow stops evenly in a time longer than the critical."""
    return 2 * length_times_velocity / (GRAVITY * time)


def resonance(impedances: Sequence[float]) -> float:
    """How far waves that echo between unlike pipes may pass Joukowsky's rise. An impedance is a / (g A).

    Each change passes on 2 Z2 / (Z1 + Z2) of a wave that runs into the stiffer pipe.
    """
    return math.prod(2 * max(pair) / sum(pair) for pair in pairwise(impedances))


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
