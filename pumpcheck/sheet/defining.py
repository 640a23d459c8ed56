"""Decorators that turn one function into a fact. Each gives back the fact's handle."""

from collections.abc import Callable
from typing import TypeVar

from pumpcheck.language.messages import Text
from pumpcheck.sheet.handles import STATION, Computed, Handle, Name
from pumpcheck.sheet.registry import FACTS
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds
from pumpcheck.units.kinds import Kind

T = TypeVar("T")


def _published(definition: Name, compute: Callable[[Sheet], T]) -> Computed[T]:
    handle = FACTS[definition.name] = Computed(definition, compute)
    return handle


def fact(
    name: str, kind: Kind, en: str, es: str, formula: str = ""
) -> Callable[[Callable[[Sheet], float]], Computed[float]]:
    """Define a number. Its function reads what it needs from the sheet, which records the working."""
    return lambda compute: _published(Name(name, "number", Text(en, es), kind, formula=formula), compute)


def count(name: str, en: str, es: str) -> Callable[[Callable[[Sheet], int]], Computed[int]]:
    return lambda compute: _published(Name(name, "number", Text(en, es), kinds.RATIO), compute)


def flag(name: str, en: str, es: str) -> Callable[[Callable[[Sheet], bool]], Computed[bool]]:
    return lambda compute: _published(Name(name, "flag", Text(en, es)), compute)


def choice(name: str, options: tuple[str, ...], en: str, es: str) -> Callable[[Callable[[Sheet], str]], Computed[str]]:
    return lambda compute: _published(Name(name, "choice", Text(en, es), options=options), compute)


def step(scope: str = STATION) -> Callable[[Callable[[Sheet], T]], Computed[T]]:
    """Define a value of any type that facts share among themselves. Rules cannot read it."""
    return lambda compute: Computed(Name(f"{scope}.{compute.__name__}", "other"), compute)


def derive(
    name: str, kind: Kind, en: str, es: str, formula: str, function: Callable[..., float], /, **terms: Handle[float]
) -> Computed[float]:
    """Define a number that is one function of others, each under its symbol in the formula."""
    return fact(name, kind, en, es, formula)(lambda sheet: function(*sheet.terms(**terms)))
