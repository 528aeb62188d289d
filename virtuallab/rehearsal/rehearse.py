"""Predicts the time, uncertainty and errors of a campaign from simulated runs with several seeds."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from virtuallab.analysis.dataset import Array, Dataset
from virtuallab.analysis.fitting import Fit, usual_fit
from virtuallab.base.errors import InputError, RunError
from virtuallab.base.text import translatable
from virtuallab.planning.plans import PlanSource
from virtuallab.planning.setups import BenchSource, Setup, prepare
from virtuallab.rehearsal.rehearsed_run import Procedure, RehearsedRun
from virtuallab.rehearsal.workers import Progress, run_trials
from virtuallab.simulator.simulation import simulated_bench

FIRST_SEED = 1_000_000
"""This is far from the seeds that people type, so that a rehearsal is not the very run that it predicts."""
ONE_VISIT_S = 1200.0
"""Hand actions that are closer together than this count as one visit to the rig."""
ASKED_S = 60.0
"""The time allowed for an operator request that is not a hand action, such as turning a hand pump."""


@dataclass(frozen=True)
class TimeSpan:
    """A titled stretch of laboratory time, in seconds since the start of the run."""

    title: str
    start_s: float
    end_s: float


@dataclass(frozen=True)
class Rehearsal:
    """What several simulated runs of one plan predict about the real campaign.

    Errors and uncertainties are in the unit of the rig's result.

    Attributes
    ----------
    setup : Setup
        The plan and the bench that were rehearsed.
    attempted : sequence of RehearsedRun
        One run for each seed.
    trials : list of RehearsedRun
        The runs that completed. The figures below come from these.
    failures : list of str
        The seed and the error of each run that did not complete.
    lab_time_s, lab_time_spread_s : float
        The mean laboratory time, and its standard deviation between seeds, in seconds.
    points : int
        The number of results of one run.
    U : ndarray
        The expanded uncertainty (k = 2) at every point of every run.
    errors : ndarray
        The result minus the true value, at the same points.
    rms_error : float
        The root mean square of `errors`.
    coverage : float or None
        The fraction of the points whose true value lies within U.
    largest_terms : list of (str, float)
        The five largest budget lines, each with its mean fraction of the variance.
    timeline, attendance : list
        The steps of a typical run, and the visits that need a person. Each has a `title`, `start_s` and
        `end_s`.
    """

    setup: Setup
    attempted: Sequence[RehearsedRun]

    @cached_property
    def trials(self) -> list[RehearsedRun]:
        """The runs that completed."""
        return [trial for trial in self.attempted if not trial.error]

    def required(self) -> "Rehearsal":
        """Return this rehearsal, or raise RunError if none of its runs completed."""
        if not self.trials:
            raise RunError(f"Every rehearsal failed. {self.failures[0]}")
        return self

    @property
    def failures(self) -> list[str]:
        """The seed and the error of each run that did not complete."""
        return [f"Seed {trial.seed}: {trial.error}" for trial in self.attempted if trial.error]

    @property
    def lab_time_s(self) -> float:
        """The mean laboratory time of the completed runs."""
        return float(np.mean([trial.lab_time_s for trial in self.trials]))

    @property
    def lab_time_spread_s(self) -> float:
        """The standard deviation of the laboratory time between seeds. It is 0 for a single seed."""
        return float(np.std([trial.lab_time_s for trial in self.trials], ddof=len(self.trials) > 1))

    @cached_property
    def typical(self) -> RehearsedRun:
        """The completed run whose laboratory time is nearest to the mean."""
        return min(self.trials, key=lambda trial: abs(trial.lab_time_s - self.lab_time_s))

    @property
    def points(self) -> int:
        """The number of results of the typical run."""
        return len(self.typical.truths)

    @cached_property
    def datasets(self) -> list[Dataset]:
        """The results of each completed run that has any."""
        return [trial.dataset for trial in self.trials if trial.dataset]

    @cached_property
    def errors(self) -> Array:
        """The result minus the true value, at every point of every completed run."""
        return np.concatenate([[], *(t.dataset.values - t.truths for t in self.trials if t.dataset)])

    @cached_property
    def U(self) -> Array:
        """The expanded uncertainty (k = 2) at every point of every completed run."""
        return np.concatenate([[], *(2 * each.u for each in self.datasets if each.u is not None)])

    @property
    def coverage(self) -> float | None:
        """The fraction of the points whose true value lies within U, or None without points."""
        return float(np.mean(np.abs(self.errors) <= self.U)) if self.points else None

    @property
    def rms_error(self) -> float:
        """The root mean square of `errors`, or 0 without points."""
        return float(np.sqrt(np.mean(self.errors**2))) if self.points else 0.0

    @property
    def largest_terms(self) -> list[tuple[str, float]]:
        """The five largest budget lines, each with its mean fraction of the variance."""
        total: Counter[str] = Counter()
        for trial in self.trials:
            total.update(trial.variances)
        return [(source, share / len(self.U)) for source, share in total.most_common(5)]

    @cached_property
    def fits(self) -> list[Fit]:
        """The usual fit to each composition of the typical run that has enough points."""
        return list(
            filter(None, map(usual_fit, self.typical.dataset.parts() if self.typical.dataset else ()))
        )

    @property
    def fit(self) -> Fit | None:
        """The first of `fits`, or None."""
        return self.fits[0] if self.fits else None

    @property
    def surface_U(self) -> float | None:
        """The largest uncertainty (k = 2) of a fit at any point, with common errors, or None."""
        return max(
            (
                2 * fit.at(T, p)[fit.dataset.quantity.key].u
                for fit in self.fits
                for T, p in zip(fit.dataset.T_K, fit.dataset.p_MPa, strict=True)
            ),
            default=None,
        )

    @cached_property
    def caveats(self) -> list[str]:
        """Warnings that the simulated sample is a stand-in, is extrapolated, or has doubtful data."""
        context = self.setup.context
        found = prepare(
            context.plan.model_copy(update={"calibration": None}), simulated_bench(context.bench)
        ).problems()
        return [
            problem.message
            for problem in found
            if problem.code in ("stand-in", "sample-note", "extrapolated")
        ]

    @property
    def timeline(self) -> list[TimeSpan]:
        """The steps of the typical run, each with its start and its end."""
        steps = [event for event in self.typical.events if event.level == "step"]
        ends = [event.time_s for event in steps[1:]] + [self.typical.lab_time_s]
        return [TimeSpan(step.text, step.time_s, end_s) for step, end_s in zip(steps, ends, strict=False)]

    @property
    def attendance(self) -> list[TimeSpan]:
        """The visits during which a person must be at the rig. Each title lists what is to be done."""
        takes_s = {each.key: each.takes_s for each in self.setup.method.hand_actions(self.setup.context)}
        visits: list[TimeSpan] = []
        for event in (each for each in self.typical.events if each.level == "hand"):
            busy_s = takes_s.get(event.code.partition("=")[0], ASKED_S)
            span = TimeSpan(event.text, event.time_s, event.time_s + busy_s)
            if visits and span.start_s - visits[-1].end_s < ONE_VISIT_S:
                earlier = visits.pop()
                span = TimeSpan(f"{earlier.title}; {span.title}", earlier.start_s, span.end_s)
            visits.append(span)
        return visits

    @property
    def summary(self) -> list[tuple[str, str]]:
        """The main figures as labels and formatted texts, to show to a user."""
        unit, visits = self.setup.method.quantity.unit, self.attendance
        spread = f" ± {self.lab_time_spread_s / 3600:.2f}" if len(self.trials) > 1 else ""
        lines: list[tuple[str, str]] = [
            (translatable("Lab time"), f"{self.lab_time_s / 3600:.2f}{spread} h"),
            (
                translatable("Visits to the rig"),
                f"{len(visits)}, {sum(v.end_s - v.start_s for v in visits) / 3600:.1f} h",
            ),
            *((name, f"{amount:.3g}") for name, amount in self.typical.used.items()),
            (translatable("Points"), str(self.points)),
        ]
        if self.points:
            lines += [
                (translatable("U (k = 2)"), f"{self.U.min():.2g} … {self.U.max():.2g} {unit}"),
                (translatable("Bias against the truth"), f"{self.errors.mean():+.2g} {unit}"),
                (translatable("RMS error"), f"{self.rms_error:.2g} {unit}"),
                (translatable("Truth within U"), f"{100 * (self.coverage or 0):.0f} % ({len(self.U)})"),
            ]
        lines += [
            (translatable("The twin's sample") if not n else "", each) for n, each in enumerate(self.caveats)
        ]
        if self.fit is None:
            return [*lines, (translatable("Correlation"), translatable("Too few points to fit one"))]
        known = translatable(
            "{model}, known to {U:.2g} {unit}", model=self.fit.model.title, U=self.surface_U, unit=unit
        )
        return [
            *lines,
            (translatable("Correlation"), known),
            *(("", warning) for warning in self.fit.warnings),
        ]

    def facts(self) -> dict[str, Any]:
        """Return the main figures as plain data, for JSON."""
        fit, measured = self.fit, bool(self.points)
        return {
            "lab_time_s": self.lab_time_s,
            "lab_time_spread_s": self.lab_time_spread_s,
            "points": self.points,
            "coverage": self.coverage,
            "seeds": len(self.attempted),
            "failures": self.failures,
            "caveats": self.caveats,
            "U_max": float(self.U.max()) if measured else None,
            "bias": float(self.errors.mean()) if measured else None,
            "rms_error": self.rms_error if measured else None,
            "largest_terms": dict(self.largest_terms),
            "used": self.typical.used,
            "timeline": [vars(span) for span in self.timeline],
            "attendance": [vars(span) for span in self.attendance],
            "correlation": fit
            and {"model": fit.model.key, "surface_U": self.surface_U, "warnings": fit.warnings},
        }


def rehearse(
    plan: PlanSource,
    bench: BenchSource = None,
    *,
    seeds: int = 5,
    procedure: Procedure | str | None = None,
    progress: Progress = None,
    cores: int | None = None,
) -> Rehearsal:
    """Run a plan on the simulated twin of a bench, to predict its time, uncertainty and errors.

    No real instrument is opened, even if the bench is a live one, and no file is kept.

    Parameters
    ----------
    plan : str, Path, mapping or Plan
        A plan file, the name of a shipped plan, or a dictionary with the keys of a plan file.
    bench : str, Path or Bench, optional
        The bench whose twin is used. The default is the shipped bench of the rig.
    seeds : int, default 5
        The number of simulated runs, from 1 to 1000. The points of one run share their calibration errors, so
        use many to judge whether U covers the true value.
    procedure : callable or str, optional
        Your own function of the `Lab`, or its name as ``FILE.py:FUNCTION``, to run instead of the rig's
        procedure.
    progress : callable, optional
        Is called with the fraction that is done. It cancels the work by returning False.
    cores : int, optional
        The largest number of processes to use. The default is one per core.

    Returns
    -------
    Rehearsal
        The predicted time, uncertainties and errors.

    Raises
    ------
    InputError
        If the plan has an error on this bench.
    RunError
        If none of the runs completes.

    Notes
    -----
    The runs normally use other processes. In a script, call this under ``if __name__ == "__main__":``.

    Examples
    --------
    Find out how long a plan takes, and what limits its uncertainty:

    >>> import virtuallab
    >>> rehearsal = virtuallab.rehearse("stabinger-first", seeds=1, cores=1)
    >>> print(f"{rehearsal.points} points in {rehearsal.lab_time_s / 3600:.1f} h")
    4 points in 1.1 h
    >>> source, share = rehearsal.largest_terms[0]
    >>> print(f"{source}: {share:.0%} of the variance")
    Purity of DEA: 58% of the variance
    """
    return rehearse_all([prepare(plan, bench)], seed_range(seeds), procedure, progress, cores)[0].required()


def seed_range(count: int, batch: int = 0) -> range:
    """Return `count` seeds, where `count` is from 1 to 1000. Different batches have no seed in common."""
    if not 1 <= count <= 1000:
        raise InputError(f"The number of seeds must be from 1 to 1000, not {count}.")
    return range(FIRST_SEED + 1000 * batch, FIRST_SEED + 1000 * batch + count)


def rehearse_all(
    setups: Sequence[Setup],
    seeds: range,
    procedure: Procedure | str | None = None,
    progress: Progress = None,
    cores: int | None = None,
) -> list[Rehearsal]:
    """Rehearse each setup on the same seeds, so that the differences come from the plans alone."""
    for setup in setups:
        setup.require_no_errors()
        if setup.context.bench.live:
            prepare(
                setup.context.plan.model_copy(update={"calibration": None}),
                simulated_bench(setup.context.bench),
            ).require_no_errors()
    jobs = [(setup.context.plan, setup.context.bench, seed, procedure) for setup in setups for seed in seeds]
    trials = run_trials(jobs, progress, cores)
    return [Rehearsal(setup, trials[n * len(seeds) : (n + 1) * len(seeds)]) for n, setup in enumerate(setups)]
