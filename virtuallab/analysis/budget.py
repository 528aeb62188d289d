"""Uncertainty budgets by the GUM. An input that is used twice stays correlated with itself."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from statistics import fmean
from typing import Any

from virtuallab.base.text import translatable
from virtuallab.engine import conditions
from virtuallab.instruments.spec import Certificate
from virtuallab.records.model import BudgetLine, Result

Uncertain = Any
"""A GTC uncertain number; GTC has no type annotations."""

COVERAGE_FACTOR = 2.0
MANY = 1e5
"""So many degrees of freedom are as good as infinitely many."""


class Budget:
    """Makes labelled inputs, and accounts for them in a result. Inputs of one label share a line.

    >>> budget = Budget()
    >>> side = budget.normal("ruler", 2.0, 0.01, "m")
    >>> round(budget.result(side * side).U, 3)
    0.08
    """

    def __init__(self) -> None:
        self._inputs: dict[str, list[tuple[Uncertain, str, bool]]] = {}

    def normal(
        self, source: str, value: float, u: float, unit: str, *, common: bool = False, dof: float = math.inf
    ) -> Uncertain:
        from GTC import ureal

        if not u:
            return value
        number = ureal(value, abs(u), dof)
        self._inputs.setdefault(source, []).append((number, unit, common))
        return number

    def rectangular(
        self,
        source: str,
        value: float,
        half_width: float,
        unit: str,
        *,
        common: bool = False,
        dof: float = math.inf,
    ) -> Uncertain:
        return self.normal(source, value, half_width / math.sqrt(3), unit, common=common, dof=dof)

    def arcsine(self, source: str, value: float, half_width: float, unit: str) -> Uncertain:
        """A quantity that cycles, such as the temperature of a regulated room."""
        return self.normal(source, value, half_width / math.sqrt(2), unit)

    def line(
        self, source: str, x: Sequence[float], y: Sequence[float], unit: str
    ) -> Callable[[Uncertain], Uncertain]:
        """The least-squares line through three points or more. All values read from it share its errors."""
        from GTC import multiple_ureal, type_a

        # About the mean of x, height and slope are uncorrelated, so their contributions add in quadrature.
        centre = fmean(x)
        fitted = type_a.line_fit([each - centre for each in x], list(y)).a_b
        height, slope = multiple_ureal([each.x for each in fitted], [each.u for each in fitted], len(x) - 2)
        self._inputs.setdefault(source, []).append((height, unit, True))
        self._inputs.setdefault(f"{source}, slope", []).append((slope, "", True))
        return lambda at: height + slope * (at - centre)

    def mean(self, source: str, readings: Sequence[float], resolution: float, unit: str) -> Uncertain:
        """The mean of repeated readings, uncertain by their scatter and their resolution."""
        scatter = conditions.scatter(readings) / math.sqrt(len(readings)) if len(readings) > 1 else 0.0
        u = math.hypot(scatter, resolution / math.sqrt(12))
        dof = min((len(readings) - 1) * (u / scatter) ** 4, MANY) if scatter > u / MANY else math.inf
        return self.normal(source, fmean(readings), u, unit, dof=dof)

    def instrument(
        self, source: str, scatter_source: str, certificate: Certificate, unit: str
    ) -> Callable[[Sequence[float]], Uncertain]:
        """Turns readings into their mean. All such means share the instrument's calibration error."""
        offset = self.normal(source, 0.0, certificate.U / 2, unit, common=True)
        gain = self.normal(source, 1.0, certificate.U_relative / 2, "", common=True)
        return lambda readings: (
            self.mean(scatter_source, readings, certificate.resolution, unit) * gain + offset
        )

    def result(
        self, y: Uncertain, flags: Iterable[str] = (), extras: Mapping[str, float] | None = None
    ) -> Result:
        from GTC import reporting

        if not hasattr(y, "u"):
            return Result(float(y), 0.0, (), tuple(flags), dict(extras or {}))
        lines = []
        for source, inputs in self._inputs.items():
            components = [float(reporting.u_component(y, number)) for number, _, _ in inputs]
            largest = max(range(len(inputs)), key=lambda index: abs(components[index]))
            number, unit, common = inputs[largest]
            if contribution := math.copysign(math.hypot(*components), components[largest]):
                shares = [
                    (part / contribution) ** 4 / each[0].df
                    for part, each in zip(components, inputs, strict=True)
                ]
                dof = 1 / sum(shares) if sum(shares) > 1 / MANY else None
                lines.append(BudgetLine(source, float(number.u), unit, contribution, common, dof))
        lines.sort(key=lambda line: -abs(line.contribution))
        return Result(
            float(y.x), COVERAGE_FACTOR * float(y.u), tuple(lines), tuple(flags), dict(extras or {})
        )


def coverage(y: Uncertain, probability: float = 0.95) -> tuple[float, float]:
    """The Welch–Satterthwaite degrees of freedom, and Student's factor for their whole part (GUM G.4.1)."""
    return float(y.df), student(float(y.df), probability)


def student(dof: float, probability: float = 0.95) -> float:
    from scipy.special import stdtrit

    return float(stdtrit(max(1, math.floor(min(dof, 1e9) + 1e-9)), (1 + probability) / 2))


def coverage_in_words(result: Result) -> str:
    if result.dof > 100:
        return translatable("Over 100 effective degrees of freedom, so k = 2 covers 95 %")
    return translatable(
        "{dof:.1f} effective degrees of freedom, so 95 % needs k = {k:.2f}",
        dof=result.dof,
        k=student(result.dof),
    )


def value_of(number: Uncertain) -> float:
    return float(number.x if hasattr(number, "x") else number)


def at_state(function: Callable[[float, float], float], T_K: Uncertain, p_MPa: Uncertain) -> Uncertain:
    """A property at an uncertain state, to first order. The steps lead away from boiling."""
    T, p = value_of(T_K), value_of(p_MPa)
    value = function(T, p)
    per_K = (value - function(T - 0.01, p)) / 0.01
    per_MPa = (function(T, p + 0.001) - value) / 0.001
    return value + per_K * (T_K - T) + per_MPa * (p_MPa - p)
