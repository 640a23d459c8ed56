"""Head lost in a pipe that runs full."""

import math
from typing import NamedTuple

from pumpcheck.hydraulics.solve import root
from pumpcheck.hydraulics.water import GRAVITY

LAMINAR_REYNOLDS = 2040

# Loss coefficients, from the table of minor losses in the EPANET user's manual (US EPA).
FITTINGS = {
    "entrance": 0.5,
    "exit": 1.0,
    "elbow_90": 0.9,
    "elbow_90_medium": 0.8,
    "elbow_90_long": 0.6,
    "elbow_45": 0.4,
    "return_bend": 2.2,
    "tee_run": 0.6,
    "tee_branch": 1.8,
    "gate_valve": 0.2,
    "check_valve": 2.5,
    "angle_valve": 5.0,
    "globe_valve": 10.0,
    # From Azevedo Netto, Fernandez and Araujo, "Manual de hidráulica" (1998).
    "foot_valve": 1.75,
    "strainer": 0.75,
    "reducer": 0.15,
    "increaser": 0.3,
    "wye": 0.4,
    # Crane's Technical Paper 410 gives 45 times the friction factor: 0.86 at 2 in, and less for any larger valve.
    "butterfly_valve": 0.86,
}


def circle(diameter: float) -> float:
    return math.pi * diameter * diameter / 4


def velocity(flow: float, diameter: float) -> float:
    return flow / circle(diameter)


def velocity_head(flow: float, diameter: float) -> float:
    return velocity(flow, diameter) ** 2 / (2 * GRAVITY)


def diameter_for(flow: float, speed: float) -> float:
    """D = sqrt(4 Q / (pi v))."""
    return math.sqrt(4 * flow / (math.pi * speed))


def hazen_williams(flow: float, diameter: float, length: float, coefficient: float) -> float:
    """h = 10.67 L Q^1.852 / (C^1.852 D^4.87). The P2 force main:

    >>> round(hazen_williams(0.161, 0.4708, 5250, 140), 2)
    7.91
    """
    return 10.67 * length * math.pow(flow / coefficient, 1.852) / math.pow(diameter, 4.87)


def manning(flow: float, diameter: float, length: float, coefficient: float) -> float:
    """h = L (n v)^2 / (D/4)^(4/3). La Esperanza's larger outfall pipe:

    >>> round(manning(3.915, 1.219, 57, 0.012), 2)
    0.45
    """
    return length * (coefficient * velocity(flow, diameter)) ** 2 / math.pow(diameter / 4, 4 / 3)


def friction_factor(reynolds: float, relative_roughness: float) -> float:
    """Darcy's f: 64/Re in laminar flow, else Colebrook's 1/sqrt(f) = -2 log10(e/3.7D + 2.51/(Re sqrt(f)))."""
    if reynolds < LAMINAR_REYNOLDS:
        return 64 / reynolds
    if relative_roughness >= 1:
        raise ValueError("the roughness fills the bore")
    rough, smooth = relative_roughness / 3.7, 2.51 / reynolds
    x = -2 * math.log10(rough + 7 * smooth)
    for _ in (1, 2, 3):  # Newton's method, which reaches full precision from this start
        inside = rough + smooth * x
        x -= (x + 2.0 * math.log10(inside)) / (1.0 + 0.8685889638065036 * smooth / inside)
    return 1 / (x * x)


class Conduit(NamedTuple):
    diameter: float
    length: float  # with the equivalent length of its fittings
    law: str  # hazen_williams, roughness, manning or resistance
    coefficient: float  # C, the roughness height, n, or the r of h = r L Q²
    minor: float = 0.0  # the sum of its loss coefficients
    viscosity: float = 1.004e-6
    minor_share: float = 0.0  # of its friction, added for fittings
    of_fittings: float = 0.0  # the part of its length that stands for fittings
    others: float = 0.0  # the flow of other stations, which it carries as well

    def bare(self) -> "Conduit":
        """Without its fittings, however they are counted."""
        return self._replace(length=self.length - self.of_fittings, minor=0.0, minor_share=0.0, of_fittings=0.0)

    def darcy(self, flow: float) -> float:
        reynolds = velocity(flow, self.diameter) * self.diameter / self.viscosity
        return friction_factor(reynolds, self.coefficient / self.diameter)

    def loss(self, flow: float) -> float:
        """Friction and minor losses, in m. A force main in Tabasco:

        >>> round(Conduit(0.254, 2120, "roughness", 5e-5, viscosity=8e-7).loss(0.032), 3)
        2.897
        """
        diameter, length, law, coefficient, minor, viscosity, minor_share, _, others = self
        flow += others
        if flow <= 0:
            return 0.0
        length *= 1 + minor_share
        if law == "resistance":
            return coefficient * length * flow * flow
        speed = flow / (math.pi * diameter * diameter / 4)
        kinetic = speed * speed / (2 * GRAVITY)
        if law == "roughness":
            factor = friction_factor(speed * diameter / viscosity, coefficient / diameter)
            return (factor * length / diameter + minor) * kinetic
        formula = hazen_williams if law == "hazen_williams" else manning
        return formula(flow, diameter, length, coefficient) + minor * kinetic

    def flow(self, head: float) -> float:
        """The flow that a head drives through it."""
        if head <= 0:
            return 0.0
        high = circle(self.diameter) * math.sqrt(2 * GRAVITY * head)
        for _ in range(60):
            if (excess := self.loss(high) - head) >= 0:
                return root(lambda flow: self.loss(flow) - head, 0, high, -head, excess)
            high *= 4
        raise OverflowError("the pipe loses no head")


def parallel_flow(pipes: list[Conduit], head: float) -> float:
    return sum(pipe.flow(head) for pipe in pipes)


def parallel_head(pipes: list[Conduit], flow: float) -> float:
    """The head at which pipes side by side carry a flow between them."""
    high = 1.01 * min(pipe.loss(flow) for pipe in pipes)
    return root(lambda head: parallel_flow(pipes, head) - flow, 0, high, -flow, parallel_flow(pipes, high) - flow)
