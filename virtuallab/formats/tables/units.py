"""Converts units as people write them, such as "g·cm⁻³" or "J/g K", to a quantity's canonical unit.

The text is parsed here, and the pint library supplies the size of each symbol.
"""

import re
from functools import cache, lru_cache
from typing import Any, NamedTuple

from .numbers import plain
from .quantities import MOLE_FRACTION, PRESSURE, TEMPERATURE, VISCOSITY, TableQuantity

POWER_OF_TEN = r"(?:10(?:\^|\*\*|(?=-))|1[eE])[({]?([+-]?\d{1,2})[)}]?"
GAUGE = re.compile(
    r"(?<![a-z])(?:(?:m?bar|psi|[km]?pa|atm)[ _]?(?:g|\(g\))|gauge|gage|manometrica|relativ[ae])(?![a-z])",
    re.I,
)
"""The words and units, such as "barg", that show a pressure to be relative to the atmosphere."""
_FACTOR = re.compile(r"([A-Za-zμ°]+)(?:\^?([+-]?\d))?|(/)|[ ·*._()-]")
_SPELLINGS = {
    **{
        unit.lower(): unit for unit in ("K", "Pa", "kPa", "hPa", "GPa", "J", "kJ", "L", "mL", "kg", "g", "cm")
    },
    **{unit: unit for unit in ("m", "s", "bar", "mbar", "psi", "atm", "torr", "cal", "mol", "kmol")},
    **dict.fromkeys(("c", "°c", "oc", "degc", "celsius"), "degC"),
    **dict.fromkeys(("f", "°f", "degf", "fahrenheit"), "degF"),
    **{"°k": "K", "kelvin": "K", "bara": "bar", "psia": "psi", "cp": "cP", "cps": "cP", "gr": "g"},
    "cst": "cSt",
}
_FRACTIONS = {"mol/mol": 1, "molmol-1": 1, "1": 1, "-": 1, "": 1, "molefraction": 1, "fraccionmolar": 1}
_PARTS = {"ppm": 1e-6, "ppb": 1e-9, "%": 1e-2, "mol%": 1e-2, "mmol/mol": 1e-3, "μmol/mol": 1e-6}

Factors = tuple[tuple[str, int], ...]
"""A unit as pairs of a symbol and its power."""


class Conversion(NamedTuple):
    """A linear conversion of units: canonical value = written value · factor + offset."""

    factor: float
    offset: float = 0.0


@lru_cache(maxsize=512)
def conversion(unit: str, quantity: TableQuantity) -> Conversion | None:
    """Return the conversion from `unit` to the canonical unit, or None if it is no unit of this quantity."""
    text, scale = plain(unit).strip(), 1.0
    if not text or len(text) > 60:
        return None
    if power := re.match(POWER_OF_TEN + r"[ ·*]*", text):
        text, scale = text[power.end() :], float(f"1e{power[1]}")
    if quantity is MOLE_FRACTION:
        size = (_FRACTIONS | _PARTS).get(re.sub(r"[ ·^]", "", text.lower()).replace("ó", "o"))
        # "y (10^6)" is written both for y·10⁶ and, by the rules, for y/10⁶.
        return Conversion(size * scale) if size and scale <= 1 else None
    factors = _factors(text, quantity)
    if not factors or (quantity is PRESSURE and text == "mPa"):  # nearly always a slip for MPa
        return None
    canonical = _factors(plain(quantity.units[0]), quantity)
    found = Conversion(1.0) if factors == canonical else _by_pint(factors, canonical, quantity)
    return Conversion(found.factor * scale, found.offset) if found else None


def is_foreign(unit: str, quantity: TableQuantity) -> bool:
    """Return whether `unit` is a valid unit of another dimension than the quantity's.

    A single letter other than K does not count, because it may be only a label.
    """
    text = re.sub(f"^{POWER_OF_TEN}[ ·*]*", "", plain(unit).strip())
    if not (1 < len(text) <= 60 or text == "K") or conversion(text, quantity):
        return False
    factors = _factors(text, quantity)
    ours = () if quantity is MOLE_FRACTION else _factors(plain(quantity.units[0]), quantity)
    found = _dimension(factors) if factors else None
    return bool(found) and found != _dimension(ours)


def _dimension(factors: Factors) -> Any:
    import pint

    try:
        return _unit(factors).dimensionality
    except (pint.PintError, ValueError, TypeError, KeyError, ArithmeticError):
        return None


def _unit(factors: Factors) -> Any:
    return _registry().parse_units(" * ".join(f"{symbol} ** {power}" for symbol, power in factors))


def _factors(text: str, quantity: TableQuantity) -> Factors:
    """Split a unit into symbols and their powers. The result is empty if the text cannot be parsed."""
    text = re.sub(r"(?i)(?<=pa)(?=s\b)|(?:(?<=g)|(?<=mol))(?=k\b|°)", " ", text.replace("**", "^"))
    text = re.sub(r"(?i)(°|\bdeg)[ ._]+", r"\1", re.sub(r"(?i)[ _]per[ _]", "/", text))
    text = re.sub(r"(?i)[ _(]+(?:abs|a)\)?$", "", text)
    tokens = list(_FACTOR.finditer(text))
    if sum(len(token[0]) for token in tokens) != len(text):
        return ()
    factors, sign = [], 1
    for token in tokens:
        if token[3]:
            sign = -1  # J/g K means J/(g·K)
        elif symbol := token[1]:
            mega_or_milli = {"mpa": "mPa" if quantity.units == VISCOSITY.units else "MPa"}
            symbol = (_SPELLINGS | mega_or_milli).get(symbol.lower(), symbol)
            factors.append((symbol, sign * int(token[2] or 1)))
    if "/" in quantity.units[0] and all(power > 0 for _, power in factors):
        factors[1:] = [(symbol, -power) for symbol, power in factors[1:]]  # "kg_m3", "kg m3"
    return tuple(factors)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _by_pint(factors: Factors, canonical: Factors, quantity: TableQuantity) -> Conversion | None:
    import pint

    try:
        zero, one = (_registry().Quantity(value, _unit(factors)) for value in (0.0, 1.0))
        factor = (one - zero).to(_unit(canonical)).magnitude
        offset = zero.to("K").magnitude if quantity is TEMPERATURE else 0.0
    except (pint.PintError, ValueError, TypeError, KeyError, ArithmeticError):
        return None
    return Conversion(float(f"{factor:.15g}"), float(f"{offset:.15g}"))
