"""The records that a run produces: events, observations, results with their budgets, and points."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from statistics import fmean
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

SAMPLE = "sample"
"""The kind of observation that yields a result. Every other kind but `CHECK` belongs to the calibration."""

CHECK = "check"
"""The kind of observation of a known fluid, or the vacuum, that is measured after the sample.

It affects U, and is no part of the calibration.
"""

WITHDRAWN = "Withdrawn: "
"""The beginning of the refusal of a withdrawn point, whose readings are in doubt."""

CAVEATS = ("Assumed, not stated", "Simulated with a stand-in")
"""The beginnings of the flags that hold for a whole run, and cast no doubt on any one point."""

Reading = tuple[float, str, float]
"""One reading: its lab time in seconds, its channel and its value."""

Traffic = tuple[float, str, bool, bytes]
"""One message: its lab time in seconds, the instrument's role, whether it was sent to it, and the bytes."""

Level = Literal["info", "step", "hand", "control", "point", "warning", "alarm"]
"""The kind of an event."""


@dataclass(frozen=True)
class Quantity:
    """The property that a rig measures.

    Attributes
    ----------
    key : str
        The name of its column in tables, such as ``rho_kg_m3``.
    label, symbol, unit : str
        Its name, symbol and unit for display, such as "Density", "ρ" and "kg/m³".
    """

    key: str
    label: str
    symbol: str
    unit: str


@dataclass(frozen=True)
class Chemical:
    """A component of a sample, as a paper's table of samples describes it. What is unknown is blank."""

    name: str
    formula: str = ""
    cas: str = ""
    molar_mass_g: float | None = None
    source: str = ""
    purity: str = ""


@dataclass(frozen=True)
class Event:
    """One line of a run's log.

    Attributes
    ----------
    time_s : float
        The lab time, in seconds from the start of the run.
    level : str
        ``info``, ``step``, ``hand``, ``control``, ``point``, ``warning`` or ``alarm``.
    text : str
        What happened, in words.
    code : str
        The same for programs, such as ``fill_valve=open`` or the name of an alarm. It may be empty.
    """

    time_s: float
    level: Level
    text: str
    code: str = ""


@dataclass(frozen=True, eq=False)
class Trace:
    """An evenly sampled signal, such as a waveform or a chromatogram.

    Attributes
    ----------
    name : str
        What the signal is.
    start_s, interval_s : float
        The time of the first sample, and the time between two samples, in seconds.
    values : ndarray of float32
        The samples, in `unit`.
    unit : str
        The unit of the samples.
    marks : mapping of str to float
        Times in seconds that were found in the signal, such as the start of a peak, by name.
    """

    name: str
    start_s: float
    interval_s: float
    values: NDArray[np.float32]
    unit: str
    marks: Mapping[str, float] = field(default_factory=dict)

    @property
    def times_s(self) -> NDArray[np.float64]:
        """The time of each sample, in seconds."""
        return self.start_s + self.interval_s * np.arange(len(self.values), dtype=np.float64)


@dataclass(frozen=True)
class Observation:
    """The raw readings behind one point, and what the operator declared about it.

    Attributes
    ----------
    kind : str
        ``sample``, ``check``, or a kind of calibration point, such as ``vacuum`` or ``water``.
    readings : mapping of str to list of float
        The repeated readings of each quantity, by a name such as ``T_K``, which usually ends in its unit.
    declared : mapping
        What no instrument reads, such as the name of the ``fluid``. The values must fit into JSON.
    traces : tuple of Trace
        The signals behind the readings. A point from a run file has none: use `Run.traces`.
    flags : tuple of str
        Doubts that arose while it was measured.
    """

    kind: str
    readings: Mapping[str, list[float]]
    declared: Mapping[str, Any] = field(default_factory=dict)
    traces: tuple[Trace, ...] = ()
    flags: tuple[str, ...] = ()

    def mean(self, name: str) -> float:
        """Return the mean of the readings with this name, or NaN if there are none."""
        values = self.readings.get(name)
        return fmean(values) if values else float("nan")

    @property
    def T_K(self) -> float:
        """The mean temperature, in K."""
        return self.mean("T_K")

    @property
    def p_MPa(self) -> float:
        """The mean pressure, in MPa."""
        return self.mean("p_MPa")


@dataclass(frozen=True, slots=True)
class BudgetLine:
    """One source of uncertainty in the budget of a result.

    Attributes
    ----------
    source : str
        The name of the source.
    u : float
        Its standard uncertainty, in `unit`.
    unit : str
        The unit of the source itself.
    contribution : float
        `u` times the sensitivity of the result to it: in the unit of the result, and with its sign.
    common : bool
        Whether the error is the same at every point of the run.
    dof : float or None
        The degrees of freedom of `u`. None stands for infinitely many.
    """

    source: str
    u: float
    unit: str
    contribution: float
    common: bool
    dof: float | None = None
    """Its degrees of freedom; None for infinitely many."""


@dataclass(frozen=True)
class Result:
    """A measured value with its uncertainty.

    Attributes
    ----------
    value : float
        The value, in the unit of the run's `Quantity`.
    U : float
        The expanded uncertainty (k = 2), in the same unit.
    budget : tuple of BudgetLine
        The sources of that uncertainty.
    flags : tuple of str
        Doubts and caveats that arose when it was evaluated.
    extras : mapping of str to float
        Further figures, which become further columns of an export.
    """

    value: float
    U: float
    budget: tuple[BudgetLine, ...]
    flags: tuple[str, ...] = ()
    extras: Mapping[str, float] = field(default_factory=dict)

    @property
    def dof(self) -> float:
        """The effective degrees of freedom, by the Welch–Satterthwaite formula. They may be infinite."""
        spread = sum(line.contribution**4 / line.dof for line in self.budget if line.dof)
        return (self.U / 2) ** 4 / spread if spread else math.inf


@dataclass(frozen=True)
class Point:
    """A stored observation, with its result if it has one.

    Attributes
    ----------
    number : int
        Its place in the run, from 1.
    key : str or None
        Names the planned point that it fulfils. It is None for an unplanned or a withdrawn point.
    time_s : float
        The lab time at which it was recorded, in seconds.
    observation : Observation
        The raw readings.
    result : Result or None
        None for a calibration or check point, and for a point with a `refusal`.
    refusal : str
        Why it has no result: it could not be evaluated, or it was withdrawn. Otherwise it is empty.
    """

    number: int
    key: str | None
    time_s: float
    observation: Observation
    result: Result | None = None
    refusal: str = ""

    @property
    def T_K(self) -> float:
        """The mean temperature, in K."""
        return self.observation.T_K

    @property
    def p_MPa(self) -> float:
        """The mean pressure, in MPa."""
        return self.observation.p_MPa

    @property
    def is_sample(self) -> bool:
        """Whether it is a point of the sample, and not of the calibration or a check."""
        return self.observation.kind == SAMPLE

    @property
    def calibrates(self) -> bool:
        """Whether it is a calibration point that has not been withdrawn."""
        return self.observation.kind not in (SAMPLE, CHECK) and not self.withdrawn

    @property
    def withdrawn(self) -> bool:
        """Whether it was withdrawn because its readings cannot be trusted."""
        return self.refusal.startswith(WITHDRAWN)

    @property
    def flags(self) -> tuple[str, ...]:
        """The flags of the observation and of the result together."""
        return self.observation.flags + (self.result.flags if self.result else ())

    @property
    def doubts(self) -> tuple[str, ...]:
        """The flags that concern this very point, without the caveats that hold for the whole run."""
        return tuple(flag for flag in self.flags if not flag.startswith(CAVEATS))

    def without_traces(self) -> "Point":
        """Return the point without its traces, which are large. `Run.traces` reads them from the file."""
        if not self.observation.traces:
            return self
        return replace(self, observation=replace(self.observation, traces=()))

    def as_withdrawn(self, refusal: str) -> "Point":
        """Return the point without its result, and without its key, so that it can be measured again."""
        return replace(self, key=None, result=None, refusal=refusal)


@dataclass(frozen=True)
class Curve:
    """One labelled series of a `Chart`. It is drawn as a line if `joined`, and otherwise as markers."""

    label: str
    x: list[float]
    y: list[float]
    joined: bool = False


@dataclass(frozen=True)
class Chart:
    """A small plot, described without a plotting library."""

    title: str
    x_label: str
    y_label: str
    curves: tuple[Curve, ...]


@dataclass(frozen=True)
class Constant:
    """A calibrated constant, with its standard uncertainty `u`. Both are in `unit`."""

    name: str
    value: float
    u: float
    unit: str


@dataclass(frozen=True)
class CalibrationSummary:
    """The constants and the plots that describe a calibration, for the window and for reports."""

    constants: tuple[Constant, ...]
    charts: tuple[Chart, ...] = ()
