"""Filling and emptying a well or a tank under on-off control."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from pumpcheck.hydraulics.solve import Points, interpolate, least, root


class Leg(NamedTuple):
    """A stretch of a cycle with the same pumps running. Their flow changes evenly from one end of it to the other."""

    volume: float
    first_flow: float
    last_flow: float

    def time(self, inflow: float) -> float:
        """The volume over the logarithmic mean of the net flows at its ends."""
        volume, first_flow, last_flow = self
        one, other = abs(inflow - first_flow), abs(inflow - last_flow)
        if abs(one - other) <= 1e-7 * one:
            return 2.0 * volume / (one + other)
        return volume * math.log(one / other) / (one - other)

    def sensitivity(self, inflow: float) -> float:
        """|dt/dq| = V / ((Q1 - q)(Q2 - q)): how fast its time changes with the inflow."""
        return self.volume / ((self.first_flow - inflow) * (self.last_flow - inflow))


class Cycle(NamedTuple):
    """The level rises through one leg for each pump that starts, and falls with all of them running."""

    rising: tuple[Leg, ...]
    falling: Leg

    @property
    def inflows(self) -> tuple[float, float]:
        """It takes place between these inflows. At either of them, the level comes to rest."""
        return max(max(leg[1:]) for leg in self.rising), min(self.falling[1:])

    def occurs_at(self, inflow: float) -> bool:
        low, high = self.inflows
        return low * (1 + 1e-9) < inflow < high * (1 - 1e-9)

    def time(self, inflow: float) -> float:
        """T = sum of V/(q - Q) while rising + V/(Q - q) while falling."""
        total = self.falling.time(inflow)
        for leg in self.rising:
            total += leg.time(inflow)
        return total

    def worst_inflow(self) -> float:
        """The inflow that gives the shortest cycle: for one pump, half its flow. SIAPA's first example:

        >>> cycle = one_pump(18, 0.075, 0.075)
        >>> round(cycle.time(cycle.worst_inflow()) / 60, 6)
        16.0
        """
        low, high = self.inflows
        steady = all(leg.first_flow == leg.last_flow for leg in (*self.rising, self.falling))
        if (steady and len(self.rising) == 1) or self.falling.volume <= 0:
            return (low + high) / 2

        # There, more inflow shortens the rise as much as it lengthens the fall. The power makes both nearly straight.
        def rise(inflow: float) -> float:
            return math.pow(sum([leg.sensitivity(inflow) for leg in self.rising]), -0.5)

        def fall(inflow: float) -> float:
            return math.pow(self.falling.sensitivity(inflow), -0.5)

        return root(lambda inflow: rise(inflow) - fall(inflow), low, high, -fall(low), rise(high))


def one_pump(volume: float, flow_at_start: float, flow_at_stop: float) -> Cycle:
    return Cycle((Leg(volume, 0.0, 0.0),), Leg(volume, flow_at_start, flow_at_stop))


def shortest_of_tank(filling: Sequence[Leg]) -> float:
    """min(V / q + the time to fill at Q - q) over every demand q. With a steady flow, 4 V / Q.

    >>> shortest_of_tank([Leg(0.1, 0.002, 0.002)])
    200.0
    """
    volume, least_flow = sum(leg.volume for leg in filling), min(min(leg[1:]) for leg in filling)
    if all(leg.first_flow == leg.last_flow == least_flow for leg in filling):
        return 4 * volume / least_flow

    def time(demand: float) -> float:
        return volume / demand + sum(leg.time(demand) for leg in filling)

    return time(least(time, 0, least_flow))


def volume_for_cycle(flow: float, time: float) -> float:
    """V = Q t / 4: the least useful volume with which one pump never cycles faster than `time`."""
    return flow * time / 4


def volume_by_run_time(smallest: float, largest: float, run: float) -> float:
    """V = t Qmax, with a pump of Qmax + Qmin that runs for `run` at minimum inflow: SIAPA's first method.

    >>> round(volume_by_run_time(0.015, 0.060, 300), 6)
    18.0
    """
    return run * ((largest + smallest) - smallest)


def volume_by_surplus(largest: float, factor: float, time: float) -> float:
    """V = (m Qmax - Qmax) t: SIAPA's second method.

    >>> round(volume_by_surplus(0.060, 1.5, 600), 6)
    18.0
    """
    return (factor - 1) * largest * time


def residence(useful: float, dead: float, inflow: float, pump_flow: float) -> float:
    """t = V/Qmin + (Vdead + V/2)/(Q - Qmin). The second stage of P2:

    >>> round(residence(13.89, 5.45, 0.010, 0.0805))
    1565
    """
    return useful / inflow + (dead + useful / 2) / (pump_flow - inflow)


def stored(areas: Points, low: float, high: float) -> float | None:
    """The volume between two levels, with the area straight between rows; None outside the table."""
    bottom, top = interpolate(areas, low), interpolate(areas, high)
    if bottom is None or top is None:
        return None
    rows = [(low, bottom), *(row for row in areas if low < row[0] < high), (high, top)]
    return sum((z1 - z0) * (a0 + a1) / 2 for (z0, a0), (z1, a1) in pairwise(rows))
