"""Converts the uncertainties that a ThermoML file states to expanded uncertainties with k = 2."""

import math
from statistics import NormalDist
from xml.etree.ElementTree import Element

from virtuallab.formats.thermoml.document import number, text

KINDS = {"CombinedUncertainty": "nComb", "PropUncertainty": "n"}
"""The tags of the two kinds of uncertainty, each with the prefix of its children's tags.

The combined uncertainty comes first, because it includes the effect of the variables.
"""


def coverage_factors(declaration: Element) -> dict[tuple[str, str], float]:
    """Return the coverage factor k of each uncertainty assessment of a property, by its tag and number.

    If only a level of confidence is stated, k is that of a normal distribution, but exactly 2 for 95 to
    95.5 %. If neither is stated, k is NaN.
    """
    factors = {}
    for tag, prefix in KINDS.items():
        for assessment in declaration.findall(tag):
            k = number(assessment, f"{prefix}CoverageFactor")
            percent = number(assessment, f"{prefix}UncertLevOfConfid")
            if not k > 0:
                k = math.nan
                if 95 <= percent <= 95.5:
                    k = 2.0
                elif 50 <= percent <= 99.9999:
                    k = NormalDist().inv_cdf(0.5 + percent / 200)
            factors[tag, text(assessment, f"{prefix}UncertAssessNum")] = k
    return factors


def expanded(value: Element, factors: dict[tuple[str, str], float], power: int) -> float:
    """Return the expanded uncertainty (k = 2) of a value, times 10**power, or NaN if it cannot be found.

    `factors` is the result of `coverage_factors` for the value's property.
    """
    for tag, prefix in KINDS.items():
        for stated in value.findall(tag):
            u = number(stated, f"{prefix}StdUncertValue", power)
            if math.isnan(u):
                k = factors.get((tag, text(stated, f"{prefix}UncertAssessNum")), math.nan)
                u = number(stated, f"{prefix}ExpandUncertValue", power) / k
            if u >= 0:
                return 2 * u
    return math.nan
