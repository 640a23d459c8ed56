"""How a number is said, and when two are the same."""

import math


def number(value: float, digits: int = 4, decimals: int = 0) -> str:
    """A number with a decimal point and no thousands mark, which reads the same in every country."""
    if value == 0:
        return "0"
    magnitude = math.floor(math.log10(abs(value)))
    if not -6 <= magnitude <= 12:
        return f"{value:.{digits}g}"
    text = f"{value:.{max(decimals, digits - 1 - magnitude)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def level(value: float, digits: int = 4) -> str:
    """With two decimals, and one more for each digit past the usual four where it is not a zero.

    >>> level(1560), level(12.2549, 6)
    ('1560.00', '12.2549')
    """
    whole, _, decimals = f"{round(value, max(digits - 2, 2)) + 0.0:.{max(digits - 2, 2)}f}".partition(".")
    return f"{whole}.{decimals.rstrip('0').ljust(2, '0')}"


def same(first: float, second: float) -> bool:
    """Equal but for rounding, so that a value at its limit is at its limit in any unit."""
    return math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-13)
