"""A value with two fair readings. It opens as missing, and the user is told both."""

import re

from pumpcheck.language.messages import Invalid
from pumpcheck.units import kinds as k

# The most that a real station has of each kind, in SI units. Where a thousand times the figure would pass it, three
# decimals are a plain decimal, as engineers write a level, a volume in m3 or a flow in m3/s.
_LARGEST = {
    k.LENGTH: 999,
    k.BORE: 6,
    k.HEAD: 999,
    k.AREA: 999,
    k.LAND: 9e6,
    k.VOLUME: 999,
    k.FLOW: 10,
    k.DAILY: 2 / 86400,
    k.VELOCITY: 1600,
    k.SECONDS: 86400,
    k.HOURS: 8784 * 3600,
    k.PRESSURE: 9e6,
    k.ABSOLUTE: 120e3,
    k.STRESS: 250e9,
    k.POWER: 3e6,
    k.APPARENT_POWER: 9e6,
    k.CURRENT: 2000,
    k.VOLTAGE: 35e3,
    k.FORCE: 5e5,
    k.SPEED: 20e3,
}
HIGHEST_LAND = 6000.0  # m


def largest(kind: k.Kind, text: str) -> float:
    """A level has three decimals as a rule. One that is said to be over the sea may be in thousands."""
    if kind == k.LEVEL:
        return HIGHEST_LAND if re.search(r"s\.? ?n\.? ?m|m?[am]sl|mar\b|sea\b", text, re.IGNORECASE) else 0.0
    return _LARGEST.get(kind, 0.0)


class Doubt(Invalid):
    def __init__(self, text: str, readings: list[str], *, by_the_mark: bool) -> None:
        self.readings = readings  # each written so that it can mean nothing else
        key = "value.doubt_of_mark" if by_the_mark else "value.doubt"
        super().__init__(key, text=text, first=readings[:-1], last=readings[-1])


class NoValue(Doubt):
    """A spreadsheet's error in place of a value. It could be anything, so no default stands in for it."""

    def __init__(self) -> None:
        self.readings = []
        Invalid.__init__(self, "value.not_computed")
