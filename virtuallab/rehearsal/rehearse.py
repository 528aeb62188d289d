"""Predicts a campaign from several trials of it."""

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
from virtuallab.simulator.simulation import twin_of

FIRST_SEED = 1_000_000
"""Far from the seeds that people type, so that a rehearsal is not the very run it predicts."""
ONE_VISIT_S = 1200.0
"""Hand actions closer together than this keep a person at the rig."""
ASKED_S = 60.0
"""For what is none of the rig's hand actions, such as a turn of a hand pump."""


@dataclass(frozen=True)
class Span:
    title: str
    start_s: float
    end_s: float


@dataclass(frozen=True)
class Rehearsal:
    setup: Setup
    attempted: Sequence[RehearsedRun]

    @cached_property
    def trials(self) -> list[RehearsedRun]:
        return [trial for trial in self.attempted if not trial.error]

    def required(self) -> "Rehearsal":
        """Itself, if any trial completed."""
        if not self.trials:
            raise RunError(f"Every rehearsal failed. {self.failures[0]}")
        return self

    @property
    def failures(self) -> list[str]:
        return [f"Seed {trial.seed}: {trial.error}" for trial in self.attempted if trial.error]

    @property
    def lab_time_s(self) -> float:
        return float(np.mean([trial.lab_time_s for trial in self.trials]))

    @property
    def lab_time_spread_s(self) -> float:
        """The standard deviation between seeds; 0 with only one."""
        return float(np.std([trial.lab_time_s for trial in self.trials], ddof=len(self.trials) > 1))

    @cached_property
    def typical(self) -> RehearsedRun:
        return min(self.trials, key=lambda trial: abs(trial.lab_time_s - self.lab_time_s))

    @property
    def points(self) -> int:
        return len(self.typical.truths)

    @cached_property
    def datasets(self) -> list[Dataset]:
        return [trial.dataset for trial in self.trials if trial.dataset]

    @cached_property
    def errors(self) -> Array:
        """Result less truth, at every point of every trial."""
        return np.concatenate([[], *(t.dataset.values - t.truths for t in self.trials if t.dataset)])

    @cached_property
    def U(self) -> Array:
        return np.concatenate([[], *(2 * each.u for each in self.datasets if each.u is not None)])

    @property
    def coverage(self) -> float | None:
        return float(np.mean(np.abs(self.errors) <= self.U)) if self.points else None

    @property
    def rms_error(self) -> float:
        return float(np.sqrt(np.mean(self.errors**2))) if self.points else 0.0

    @property
    def largest_terms(self) -> list[tuple[str, float]]:
        """Each source's mean share of the variance."""
        total: Counter[str] = Counter()
        for trial in self.trials:
            total.update(trial.variances)
        return [(source, share / len(self.U)) for source, share in total.most_common(5)]

    @cached_property
    def fits(self) -> list[Fit]:
        """One for each composition that allows it."""
        return list(
            filter(None, map(usual_fit, self.typical.dataset.parts() if self.typical.dataset else ()))
        )

    @property
    def fit(self) -> Fit | None:
        return self.fits[0] if self.fits else None

    @property
    def surface_U(self) -> float | None:
        """The most that a fitted correlation is uncertain (k = 2) at any point, common errors included."""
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
        """What the twin's sample rests on, where that is no measurement of it."""
        context = self.setup.context
        found = prepare(
            context.plan.model_copy(update={"calibration": None}), twin_of(context.bench)
        ).problems()
        return [
            problem.message
            for problem in found
            if problem.code in ("stand-in", "sample-note", "extrapolated")
        ]

    @property
    def timeline(self) -> list[Span]:
        steps = [event for event in self.typical.events if event.level == "step"]
        ends = [event.time_s for event in steps[1:]] + [self.typical.lab_time_s]
        return [Span(step.text, step.time_s, end_s) for step, end_s in zip(steps, ends, strict=False)]

    @property
    def attendance(self) -> list[Span]:
        """When a person must be at the rig. Each visit's title lists what is to be done."""
        takes_s = {each.key: each.takes_s for each in self.setup.method.hand_actions(self.setup.context)}
        visits: list[Span] = []
        for event in (each for each in self.typical.events if each.level == "hand"):
            busy_s = takes_s.get(event.code.partition("=")[0], ASKED_S)
            span = Span(event.text, event.time_s, event.time_s + busy_s)
            if visits and span.start_s - visits[-1].end_s < ONE_VISIT_S:
                earlier = visits.pop()
                span = Span(f"{earlier.title}; {span.title}", earlier.start_s, span.end_s)
            visits.append(span)
        return visits

    @property
    def summary(self) -> list[tuple[str, str]]:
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
    """Run the plan, or a procedure of your own, on the bench's simulated twin. No live resource is opened."""
    return rehearse_all([prepare(plan, bench)], seed_range(seeds), procedure, progress, cores)[0].required()


def seed_range(count: int, batch: int = 0) -> range:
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
    """Each on the same seeds, so that differences are those of the plans."""
    for setup in setups:
        setup.require_sound()
        if setup.context.bench.live:
            prepare(
                setup.context.plan.model_copy(update={"calibration": None}), twin_of(setup.context.bench)
            ).require_sound()
    jobs = [(setup.context.plan, setup.context.bench, seed, procedure) for setup in setups for seed in seeds]
    trials = run_trials(jobs, progress, cores)
    return [Rehearsal(setup, trials[n * len(seeds) : (n + 1) * len(seeds)]) for n, setup in enumerate(setups)]
