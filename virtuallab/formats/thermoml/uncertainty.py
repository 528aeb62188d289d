"""Stated uncertainties, brought to k = 2."""

import math
from statistics import NormalDist
from xml.etree.ElementTree import Element

from virtuallab.formats.thermoml.document import number, text

KINDS = {"CombinedUncertainty": "nComb", "PropUncertainty": "n"}
"""The combined uncertainty comes first, because it includes the effect of the variables."""


def coverage_factors(declaration: Element) -> dict[tuple[str, str], float]:
    """For each assessment of a property its k, or NaN if the file leaves it open."""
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
    for tag, prefix in KINDS.items():
        for stated in value.findall(tag):
            u = number(stated, f"{prefix}StdUncertValue", power)
            if math.isnan(u):
                k = factors.get((tag, text(stated, f"{prefix}UncertAssessNum")), math.nan)
                u = number(stated, f"{prefix}ExpandUncertValue", power) / k
            if u >= 0:
                return 2 * u
    return math.nan
