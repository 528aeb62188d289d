"""First-order uncertainty budgets according to the GUM (JCGM 100).

Create a `Budget`, ask it for the inputs of your equation, calculate with them as with floats, and pass the
answer to `Budget.result`. The inputs are uncertain numbers of the GTC package, so an input that is used twice
stays correlated with itself. For a strongly non-linear equation, see `virtuallab.analysis.propagation`.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from statistics import fmean
from typing import Any

from virtuallab.base.text import translatable
from virtuallab.engine import conditions
from virtuallab.instruments.spec import Certificate
from virtuallab.records.model import BudgetLine, Result

Uncertain = Any
"""A GTC uncertain number, or a float for an exact value. GTC has no type annotations."""

COVERAGE_FACTOR = 2.0
MANY = 1e5
"""This many degrees of freedom are treated as infinitely many."""


class Budget:
    """A set of named uncertain inputs, from which the budget of a result is worked out.

    Inputs with the same `source` share one budget line. An input whose uncertainty is zero is returned as a
    plain float, and gets no line.

    Examples
    --------
    A density from a weighing and the volume of a flask:

    >>> from virtuallab.analysis.budget import Budget
    >>> budget = Budget()
    >>> mass_g = budget.normal("Balance", 24.950, 0.002, "g")
    >>> volume_cm3 = budget.rectangular("Flask", 25.0, 0.03, "cm³")
    >>> result = budget.result(1000 * mass_g / volume_cm3)
    >>> print(f"{result.value:.1f} ± {result.U:.1f} kg/m³")
    998.0 ± 1.4 kg/m³
    >>> for line in result.budget:
    ...     print(f"{line.source}: {line.contribution:+.2f} kg/m³")
    Flask: -0.69 kg/m³
    Balance: +0.08 kg/m³
    """

    def __init__(self) -> None:
        self._inputs: dict[str, list[tuple[Uncertain, str, bool]]] = {}

    def normal(
        self, source: str, value: float, u: float, unit: str, *, common: bool = False, dof: float = math.inf
    ) -> Uncertain:
        """Add an input with a normal distribution.

        Parameters
        ----------
        source : str
            The name of its budget line.
        value : float
            The best estimate, in `unit`.
        u : float
            The standard uncertainty, in `unit`.
        unit : str
            The unit that the budget line shows. Nothing is converted.
        common : bool, default False
            Whether the error is the same at every point of a run, as that of a calibration is. A fit does not
            average such an error away.
        dof : float, default infinity
            The degrees of freedom of `u`.

        Returns
        -------
        uncertain number
            The input, or `value` itself if `u` is zero.
        """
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
        """Add an input that lies anywhere between two limits, so that u = half_width/√3.

        Parameters
        ----------
        source : str
            The name of its budget line.
        value : float
            The middle of the interval, in `unit`.
        half_width : float
            Half the width of the interval, in `unit`.
        unit : str
            The unit that the budget line shows.
        common : bool, default False
            Whether the error is the same at every point of a run.
        dof : float, default infinity
            The degrees of freedom of the uncertainty.

        Returns
        -------
        uncertain number
            The input.
        """
        return self.normal(source, value, half_width / math.sqrt(3), unit, common=common, dof=dof)

    def arcsine(self, source: str, value: float, half_width: float, unit: str) -> Uncertain:
        """Add an input that cycles between two limits, so that u = half_width/√2.

        Parameters
        ----------
        source : str
            The name of its budget line.
        value : float
            The middle of the cycle, in `unit`.
        half_width : float
            The amplitude of the cycle, in `unit`.
        unit : str
            The unit that the budget line shows.

        Returns
        -------
        uncertain number
            The input.

        Examples
        --------
        The temperature of a room that is regulated to ±0.5 K:

        >>> from virtuallab.analysis.budget import Budget
        >>> room_K = Budget().arcsine("Room", 293.15, 0.5, "K")
        >>> round(room_K.u, 3)
        0.354
        """
        return self.normal(source, value, half_width / math.sqrt(2), unit)

    def line(
        self, source: str, x: Sequence[float], y: Sequence[float], unit: str
    ) -> Callable[[Uncertain], Uncertain]:
        """Fit a straight calibration line by least squares, and return it as a function.

        All values read from the line share its errors. These appear as two common budget lines: `source` for
        the height at the mean of `x`, and "`source`, slope".

        Parameters
        ----------
        source : str
            The name of the budget line.
        x, y : sequence of float
            Three or more calibration points. `x` is taken to be exact.
        unit : str
            The unit of `y`.

        Returns
        -------
        callable
            A function from x, exact or uncertain, to the uncertain y.

        Examples
        --------
        The correction of a thermometer is less certain outside its calibrated range:

        >>> from virtuallab.analysis.budget import Budget
        >>> correction = Budget().line("Calibration", [20, 40, 60, 80], [0.11, 0.14, 0.21, 0.24], "K")
        >>> for t in (50, 120):
        ...     print(f"{correction(t).x:.3f} K, u = {correction(t).u:.3f} K")
        0.175 K, u = 0.006 K
        0.336 K, u = 0.021 K
        """
        from GTC import multiple_ureal, type_a

        # About the mean of x, height and slope are uncorrelated, so their contributions add in quadrature.
        centre = fmean(x)
        fitted = type_a.line_fit([each - centre for each in x], list(y)).a_b
        height, slope = multiple_ureal([each.x for each in fitted], [each.u for each in fitted], len(x) - 2)
        self._inputs.setdefault(source, []).append((height, unit, True))
        self._inputs.setdefault(f"{source}, slope", []).append((slope, "", True))
        return lambda at: height + slope * (at - centre)

    def mean(self, source: str, readings: Sequence[float], resolution: float, unit: str) -> Uncertain:
        """Add the mean of repeated readings, whose uncertainty comes from scatter and resolution.

        Parameters
        ----------
        source : str
            The name of its budget line.
        readings : sequence of float
            One or more readings, in `unit`. A single reading has no scatter.
        resolution : float
            The step of the last digit, in `unit`. It contributes resolution/√12.
        unit : str
            The unit that the budget line shows.

        Returns
        -------
        uncertain number
            The mean, with its effective degrees of freedom.

        Examples
        --------
        >>> from virtuallab.analysis.budget import Budget
        >>> p_MPa = Budget().mean("Gauge scatter", [10.02, 10.04, 10.03, 10.03], 0.01, "MPa")
        >>> print(f"{p_MPa.x:.3f} MPa, u = {p_MPa.u:.3f} MPa")
        10.030 MPa, u = 0.005 MPa
        """
        scatter = conditions.scatter(readings) / math.sqrt(len(readings)) if len(readings) > 1 else 0.0
        u = math.hypot(scatter, resolution / math.sqrt(12))
        dof = min((len(readings) - 1) * (u / scatter) ** 4, MANY) if scatter > u / MANY else math.inf
        return self.normal(source, fmean(readings), u, unit, dof=dof)

    def instrument(
        self, source: str, scatter_source: str, certificate: Certificate, unit: str
    ) -> Callable[[Sequence[float]], Uncertain]:
        """Add a calibrated instrument, and return a function that averages its readings.

        All means from this function share the calibration error of the instrument.

        Parameters
        ----------
        source : str
            The name of the budget line for the calibration error, which is a common one.
        scatter_source : str
            The name of the budget line for the scatter and the resolution of the readings.
        certificate : Certificate
            Gives `U` and `U_relative` (k = 2), and `resolution`. Its polynomial is not applied here.
        unit : str
            The unit of the readings and of the certificate.

        Returns
        -------
        callable
            A function from a sequence of readings to their uncertain mean.

        Examples
        --------
        The offset of a thermometer cancels in a difference of temperatures:

        >>> import virtuallab
        >>> from virtuallab.analysis.budget import Budget
        >>> sensor = virtuallab.load_bench("densimeter").instruments["thermometer"]
        >>> budget = Budget()
        >>> mean_K = budget.instrument("Calibration", "Scatter", sensor.certificate, "K")
        >>> cold_K, warm_K = mean_K([300.001, 300.003]), mean_K([305.002, 305.004])
        >>> [line.source for line in budget.result(warm_K).budget]
        ['Calibration', 'Scatter']
        >>> [line.source for line in budget.result(warm_K - cold_K).budget]
        ['Scatter']
        """
        offset = self.normal(source, 0.0, certificate.U / 2, unit, common=True)
        gain = self.normal(source, 1.0, certificate.U_relative / 2, "", common=True)
        return lambda readings: (
            self.mean(scatter_source, readings, certificate.resolution, unit) * gain + offset
        )

    def result(
        self, y: Uncertain, flags: Iterable[str] = (), extras: Mapping[str, float] | None = None
    ) -> Result:
        """Return the value of `y` with its expanded uncertainty and its budget lines.

        Parameters
        ----------
        y : uncertain number or float
            The outcome of a calculation with the inputs of this budget.
        flags : iterable of str, optional
            Warnings to keep with the result.
        extras : mapping of str to float, optional
            Further values, which become columns of an export.

        Returns
        -------
        Result
            It has `value`, `U` (k = 2), `dof` and `budget`. The lines are in order of size, the largest
            first. Sources that contribute nothing are left out.
        """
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
    """Return the effective degrees of freedom of a result, and the coverage factor that they need.

    Parameters
    ----------
    y : uncertain number
        The result.
    probability : float, default 0.95
        The coverage probability.

    Returns
    -------
    dof : float
        The degrees of freedom by the Welch–Satterthwaite formula.
    k : float
        Student's factor for the integer part of `dof` (GUM G.4.1).

    Examples
    --------
    With only three readings, k = 2 covers much less than 95 %:

    >>> from virtuallab.analysis.budget import Budget, coverage
    >>> fall_s = Budget().mean("Fall time", [25.31, 25.38, 25.34], 0.0, "s")
    >>> dof, k = coverage(fall_s)
    >>> round(dof), round(k, 2)
    (2, 4.3)
    """
    return float(y.df), student(float(y.df), probability)


def student(dof: float, probability: float = 0.95) -> float:
    """Return the two-sided coverage factor of Student's t distribution.

    Parameters
    ----------
    dof : float
        The degrees of freedom, which may be infinite. They are rounded down, but not below 1.
    probability : float, default 0.95
        The coverage probability.

    Returns
    -------
    float
        The coverage factor k.

    Examples
    --------
    >>> from virtuallab.analysis.budget import student
    >>> [round(student(dof), 2) for dof in (4, 20, float("inf"))]
    [2.78, 2.09, 1.96]
    """
    from scipy.special import stdtrit

    return float(stdtrit(max(1, math.floor(min(dof, 1e9) + 1e-9)), (1 + probability) / 2))


def coverage_in_words(result: Result) -> str:
    """Return a sentence that says which coverage factor gives 95 % for a result.

    Parameters
    ----------
    result : Result
        The result of a point, or one from `Budget.result`.

    Returns
    -------
    str
        The sentence, for a report or the window.

    Examples
    --------
    >>> from virtuallab.analysis.budget import Budget, coverage_in_words
    >>> budget = Budget()
    >>> result = budget.result(budget.normal("Repeatability", 25.34, 0.02, "s", dof=4))
    >>> print(coverage_in_words(result))
    4.0 effective degrees of freedom, so 95 % needs k = 2.78
    """
    if result.dof > 100:
        return translatable("Over 100 effective degrees of freedom, so k = 2 covers 95 %")
    return translatable(
        "{dof:.1f} effective degrees of freedom, so 95 % needs k = {k:.2f}",
        dof=result.dof,
        k=student(result.dof),
    )


def value_of(number: Uncertain) -> float:
    """Return the best estimate of a number, whether it is uncertain or exact.

    Parameters
    ----------
    number : uncertain number or float
        An input of a `Budget`, or anything calculated from such inputs.

    Returns
    -------
    float
        Its value, without the uncertainty.

    Examples
    --------
    >>> from virtuallab.analysis.budget import Budget, value_of
    >>> value_of(Budget().normal("Gauge", 10.0, 0.01, "MPa")), value_of(10)
    (10.0, 10.0)
    """
    return float(number.x if hasattr(number, "x") else number)


def at_state(function: Callable[[float, float], float], T_K: Uncertain, p_MPa: Uncertain) -> Uncertain:
    """Evaluate a property at an uncertain temperature and pressure, to first order.

    The slopes are taken over 0.01 K downwards and 0.001 MPa upwards. Both steps lead away from boiling, so a
    liquid stays a liquid.

    Parameters
    ----------
    function : callable
        The property as a function of two floats, T in K and p in MPa.
    T_K, p_MPa : uncertain number or float
        The temperature in K and the pressure in MPa.

    Returns
    -------
    uncertain number
        The property, with the uncertainty that the state gives it.

    Examples
    --------
    >>> from virtuallab.analysis.budget import Budget, at_state
    >>> def density(T_K, p_MPa):
    ...     return 867.0 - 0.93 * (T_K - 293.15) + 0.75 * p_MPa
    >>> budget = Budget()
    >>> T_K = budget.normal("Thermometer", 313.15, 0.01, "K")
    >>> p_MPa = budget.normal("Gauge", 10.0, 0.02, "MPa")
    >>> for line in budget.result(at_state(density, T_K, p_MPa)).budget:
    ...     print(f"{line.source}: {line.contribution:+.4f} kg/m³")
    Gauge: +0.0150 kg/m³
    Thermometer: -0.0093 kg/m³
    """
    T, p = value_of(T_K), value_of(p_MPa)
    value = function(T, p)
    per_K = (value - function(T - 0.01, p)) / 0.01
    per_MPa = (function(T, p + 0.001) - value) / 0.001
    return value + per_K * (T_K - T) + per_MPa * (p_MPa - p)
