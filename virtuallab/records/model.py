"""What a run produces."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from statistics import fmean
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

SAMPLE = "sample"
"""The kind of observation that yields a result. Any other but a check belongs to the calibration."""

CHECK = "check"
"""A known fluid, or the vacuum, measured after the sample.

It bears on U, and is no part of the calibration.
"""

WITHDRAWN = "Withdrawn: "
"""Begins the refusal of a point whose readings are in doubt."""

CAVEATS = ("Assumed, not stated", "Simulated with a stand-in")
"""Begin the flags that hold for a whole run, and cast no doubt on one point."""

Reading = tuple[float, str, float]
"""Lab time in seconds, channel, value."""

Traffic = tuple[float, str, bool, bytes]
"""Lab time in seconds, role, whether we sent it, the bytes."""

Level = Literal["info", "step", "hand", "control", "point", "warning", "alarm"]


@dataclass(frozen=True)
class Quantity:
    """What a rig measures. `key` is the column's name in tables, such as ``rho_kg_m3``."""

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
    """A line of the log. `code` says the same to programs, such as ``fill_valve=open``."""

    time_s: float
    level: Level
    text: str
    code: str = ""


@dataclass(frozen=True, eq=False)
class Trace:
    """An evenly sampled signal: a waveform or a chromatogram. `marks` are times found in it."""

    name: str
    start_s: float
    interval_s: float
    values: NDArray[np.float32]
    unit: str
    marks: Mapping[str, float] = field(default_factory=dict)

    @property
    def times_s(self) -> NDArray[np.float64]:
        return self.start_s + self.interval_s * np.arange(len(self.values), dtype=np.float64)


@dataclass(frozen=True)
class Observation:
    """The raw readings behind one point, and what the operator declared about it."""

    kind: str
    readings: Mapping[str, list[float]]
    declared: Mapping[str, Any] = field(default_factory=dict)
    traces: tuple[Trace, ...] = ()
    flags: tuple[str, ...] = ()

    def mean(self, name: str) -> float:
        values = self.readings.get(name)
        return fmean(values) if values else float("nan")

    @property
    def T_K(self) -> float:
        return self.mean("T_K")

    @property
    def p_MPa(self) -> float:
        return self.mean("p_MPa")


@dataclass(frozen=True, slots=True)
class BudgetLine:
    """One source of uncertainty: `u` in its own `unit`, `contribution` in the result's, with its sign.

    A `common` source errs in the same way at every point of the run.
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
    """A value with its expanded uncertainty (k = 2). `extras` become further columns of an export."""

    value: float
    U: float
    budget: tuple[BudgetLine, ...]
    flags: tuple[str, ...] = ()
    extras: Mapping[str, float] = field(default_factory=dict)

    @property
    def dof(self) -> float:
        """The effective degrees of freedom, by Welch and Satterthwaite."""
        spread = sum(line.contribution**4 / line.dof for line in self.budget if line.dof)
        return (self.U / 2) ** 4 / spread if spread else math.inf


@dataclass(frozen=True)
class Point:
    """A stored observation. A sample that could not be evaluated has no `result`, and a `refusal`."""

    number: int
    key: str | None
    time_s: float
    observation: Observation
    result: Result | None = None
    refusal: str = ""

    @property
    def T_K(self) -> float:
        return self.observation.T_K

    @property
    def p_MPa(self) -> float:
        return self.observation.p_MPa

    @property
    def is_sample(self) -> bool:
        return self.observation.kind == SAMPLE

    @property
    def calibrates(self) -> bool:
        return self.observation.kind not in (SAMPLE, CHECK) and not self.withdrawn

    @property
    def withdrawn(self) -> bool:
        return self.refusal.startswith(WITHDRAWN)

    @property
    def flags(self) -> tuple[str, ...]:
        return self.observation.flags + (self.result.flags if self.result else ())

    @property
    def doubts(self) -> tuple[str, ...]:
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
    """A calibrated constant with its standard uncertainty."""

    name: str
    value: float
    u: float
    unit: str


@dataclass(frozen=True)
class CalibrationSummary:
    constants: tuple[Constant, ...]
    charts: tuple[Chart, ...] = ()
