"""Rounds a value and its uncertainty for a report."""

import math


def to_uncertainty(value: float, uncertainty: float | None) -> tuple[str, str]:
    """Return the value and the uncertainty as text, both rounded to the second digit of the uncertainty.

    Without a usable uncertainty, the value gets seven digits and the second text is empty.

    >>> from virtuallab.reports.rounding import to_uncertainty
    >>> to_uncertainty(1017.3089, 0.0628), to_uncertainty(9.34759e-6, 2.9e-7)
    (('1017.309', '0.063'), ('9.35e-6', '0.29e-6'))
    """
    if not uncertainty or not math.isfinite(uncertainty) or not math.isfinite(value):
        return f"{value:.7g}", ""
    magnitude = math.floor(math.log10(max(abs(value), uncertainty)))
    power = 0 if -3 <= magnitude < 6 else magnitude
    last = power + places(uncertainty)
    first, second = (f"{round(each / 10**power, last):.{max(last, 0)}f}" for each in (value, uncertainty))
    return (f"{first}e{power}", f"{second}e{power}") if power else (first, second)


def places(uncertainty: float) -> int:
    """Return the number of decimal places that shows two significant digits. It may be negative."""
    return 1 - int(f"{uncertainty:.1e}".partition("e")[2])
