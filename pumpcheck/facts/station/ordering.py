"""Whether values that must rise do so."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from pumpcheck.language.messages import Message, Text
from pumpcheck.language.numbers import same
from pumpcheck.reading.problems import KeyPath
from pumpcheck.sheet.gaps import unworkable
from pumpcheck.units.kinds import Amount


class Ranked(NamedTuple):
    label: Text | Message
    path: KeyPath
    amount: Amount
    strictly: bool = False  # it must stand above the one before, and not level with it


def in_order(values: Sequence[Ranked]) -> bool:
    for lower, upper in pairwise(values):
        low, high = lower.amount, upper.amount
        if upper.strictly if same(low.value, high.value) else high.value < low.value:
            fault = "order_strict" if upper.strictly else "order"
            raise unworkable(fault, above=upper.label, high=high, below=lower.label, low=low, at=upper.path)
    return True
