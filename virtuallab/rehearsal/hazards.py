"""Injects faults, one at a time, into the twin of a bench, at the moments of a plan when they matter most.

This module chooses the faults and the moments, and suggests remedies. `fault_trial` runs and judges each
trial.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from virtuallab.base.errors import InputError, RunError
from virtuallab.base.text import translatable
from virtuallab.engine.bench import SECOND_GAUGE, Bench
from virtuallab.planning.plans import PlanSource
from virtuallab.planning.setups import BenchSource, prepare
from virtuallab.rehearsal import fault_trial
from virtuallab.rehearsal.fault_trial import (
    KILLED,
    LEFT,
    PROGRAM,
    TURNED,
    FaultFreeRun,
    InjectedFault,
    Verdict,
)
from virtuallab.rehearsal.workers import Progress, run_jobs
from virtuallab.simulator import faults
from virtuallab.simulator.simulation import simulated_bench

VERDICTS: tuple[Verdict, ...] = ("unsafe", "silently wrong", "needless stop", "safe")
"""The possible verdicts of a trial, the worst first."""
VERDICT_LABELS = dict(
    zip(
        VERDICTS,
        (
            translatable("Unsafe"),
            translatable("Silently wrong"),
            translatable("Needless stop"),
            translatable("Safe"),
        ),
        strict=True,
    )
)
FAULT_LABELS = faults.LABELS | {
    KILLED: translatable("killed"),
    TURNED: translatable("turned unasked"),
    LEFT: translatable("left as it was"),
}
ON_THE_WAY_UP, BEFORE_THE_LAST_S = 0.85, 200.0
"""Faults are injected at this fraction of the highest pressure, and this long before the last point."""
HEATING_ROLES = ("bath", "thermometer", "gauge", SECOND_GAUGE, "piston", "pump")
"""The roles whose faults are also tried while the cell is heated under pressure."""
TRIALS_A_JOB, TRIALS_A_JOB_AT_START = 40, 6
"""The most trials in one job of a worker process: for a fault during the run, and for one at its start.

Each job must first run the plan up to its moment, so large jobs save time. At the start that costs nothing,
and small jobs share the work more evenly.
"""


@dataclass(frozen=True)
class Case:
    """One fault, injected at one moment of the run, and what came of it.

    Attributes
    ----------
    part : str
        The role or the valve that failed, or ``program``.
    fault : str
        The kind of fault, such as ``frozen`` or ``silent``.
    moment : str
        When it was injected, in words.
    time_s : float
        The same, in seconds of laboratory time since the start.
    verdict : str
        ``unsafe``, ``silently wrong``, ``needless stop`` or ``safe``.
    highest_MPa : float
        The highest true pressure of the trial, in MPa.
    detail : str
        The reason for the verdict.
    alarm : str
        The error with which the run ended, if it ended early.
    remedy : str
        What to do about it. It is empty if the verdict is ``safe``.
    """

    part: str
    fault: str
    moment: str
    time_s: float
    verdict: Verdict
    highest_MPa: float
    detail: str
    alarm: str
    remedy: str


@dataclass(frozen=True)
class Hazards:
    """The outcome of trying each fault by itself.

    Attributes
    ----------
    cases : list of Case
        All trials, the worst verdict first.
    uncaught : list of Case
        The trials whose verdict is not ``safe``.
    headline : str
        A sentence with the number of trials and of each bad verdict.
    """

    cases: list[Case]

    def count(self, verdict: Verdict) -> int:
        """Return the number of trials with this verdict, such as ``unsafe``."""
        return sum(case.verdict == verdict for case in self.cases)

    @property
    def uncaught(self) -> list[Case]:
        """The trials whose verdict is not ``safe``."""
        return [case for case in self.cases if case.verdict != "safe"]

    @property
    def headline(self) -> str:
        """A sentence with the number of trials and of each bad verdict."""
        return translatable(
            "{trials} trials: {unsafe} unsafe, {wrong} silently wrong, {needless} needless stops.",
            trials=len(self.cases),
            unsafe=self.count("unsafe"),
            wrong=self.count("silently wrong"),
            needless=self.count("needless stop"),
        )

    def facts(self) -> dict[str, Any]:
        """Return the counts and all cases as plain data, for JSON."""
        return {
            "trials": len(self.cases),
            "unsafe": self.count("unsafe"),
            "silently_wrong": self.count("silently wrong"),
            "needless_stops": self.count("needless stop"),
            "cases": [vars(case) for case in self.cases],
        }


def hazards(
    plan: PlanSource,
    bench: BenchSource = None,
    *,
    seed: int = 1,
    witnesses: bool = True,
    parts: Sequence[str] = (),
    progress: Progress = None,
    cores: int | None = None,
) -> Hazards:
    """Run a plan on the twin of a bench with one fault at a time, and judge what happens.

    Faults are injected from the start, on the way up to the highest pressure, while heating under pressure,
    and before the last point, as far as the plan has such moments. The true state of the twin gives the
    verdict. No real instrument is touched.

    Parameters
    ----------
    plan : str, Path, mapping or Plan
        A plan file, the name of a shipped plan, or a dictionary with the keys of a plan file.
    bench : str, Path or Bench, optional
        The bench whose twin is used. The default is the shipped bench of the rig.
    seed : int, default 1
        The seed of the simulated runs.
    witnesses : bool, default True
        Whether the cross-checks are active. With False only the interlocks remain, and every reading is
        believed. That shows what the cross-checks catch.
    parts : sequence of str, optional
        The roles and valves whose faults to try. ``program`` stands for the program being killed. The default
        is all of them.
    progress : callable, optional
        Is called with the fraction that is done. It cancels the work by returning False.
    cores : int, optional
        The largest number of processes to use. The default is one per core.

    Returns
    -------
    Hazards
        It has `cases`, `uncaught` and `count(verdict)`.

    Raises
    ------
    InputError
        If the plan has an error, or the bench has no such part.
    RunError
        If the plan fails on the twin even without a fault.

    Examples
    --------
    Would a faulty thermometer do damage, or spoil a result unnoticed?

    >>> import virtuallab
    >>> plan = {"rig": "stabinger", "sample": "DEA30", "temperatures_K": [313.15]}
    >>> found = virtuallab.hazards(plan, parts=["thermometer"], cores=1)
    >>> found.count("unsafe"), found.count("silently wrong")
    (0, 0)
    >>> [(case.moment, case.verdict) for case in found.cases if case.fault == "frozen"]
    [('from the start', 'safe'), ('before the last point', 'safe')]
    """
    setup = prepare(plan, bench)
    setup.require_no_errors()
    twin = simulated_bench(setup.context.bench)
    # A reused calibration may be of the real rig, so the twin makes its own.
    common = (setup.context.plan.model_copy(update={"calibration": None}), twin, seed, witnesses)
    (survey,) = run_jobs(fault_trial.survey, [common], progress and (lambda _: progress(0.0)), 1)
    if survey.error:
        raise RunError(f"The plan fails on the twin without any fault: {survey.error}")
    known = [*survey.faults, *survey.valves, PROGRAM]
    for part in set(parts) - set(known):
        raise InputError(f"This bench has no {part!r}. It has {', '.join(known)}.")
    batches = []
    for poll, (moment, tried) in _injection_polls(survey, known).items():
        chosen = [
            each for each in _injected_faults(survey, poll) if each.part in set(tried) & set(parts or tried)
        ]
        jobs = math.ceil(len(chosen) / (TRIALS_A_JOB if poll else TRIALS_A_JOB_AT_START))
        batches += [(poll, moment, chosen[first::jobs]) for first in range(jobs)]
    batches.sort(key=lambda batch: batch[0] or math.inf)  # the small jobs last, to even out the cores
    outcomes = run_jobs(
        fault_trial.try_faults,
        [(*common, poll, batch, survey.baseline) for poll, _, batch in batches],
        progress,
        cores,
    )
    cases = [
        Case(
            injected.part,
            injected.fault,
            moment,
            survey.times_s[poll - 1] if poll else 0.0,
            remedy=_remedy(injected, outcome.verdict, twin),
            **vars(outcome),
        )
        for (poll, moment, batch), results in zip(batches, outcomes, strict=True)
        for injected, outcome in zip(batch, results, strict=True)
    ]
    cases.sort(
        key=lambda case: (VERDICTS.index(case.verdict), known.index(case.part), case.fault, case.time_s)
    )
    return Hazards(cases)


def _injection_polls(survey: FaultFreeRun, parts: Sequence[str]) -> dict[int, tuple[str, Sequence[str]]]:
    """Choose when to inject faults: for each poll, a name for that moment and the parts that fail.

    Polls are counted from 1, and 0 means before the instruments are connected.
    """
    p_MPa, lead_K = np.array(survey.strains)[:, 0], np.array(survey.lead_K)
    found: dict[int, tuple[str, Sequence[str]]] = {0: (translatable("from the start"), parts)}
    high = p_MPa >= ON_THE_WAY_UP * p_MPa.max()
    for poll in np.flatnonzero(high[1:] & ~high[:-1])[-1:].tolist():
        found[poll + 2] = translatable("on the way up, at {p:.3g} MPa", p=p_MPa[poll + 1]), parts
    if (heating := np.flatnonzero((lead_K > 2) & (p_MPa > 0.5))).size:
        risk = p_MPa[heating] + 0.3 * lead_K[heating]
        poll = int(heating[risk >= 0.97 * risk.max()][-1])
        found[poll + 1] = (
            translatable("while heating, at {p:.3g} MPa", p=p_MPa[poll]),
            [*HEATING_ROLES, *survey.valves, PROGRAM],
        )
    if survey.point_polls:
        last_s = survey.times_s[survey.point_polls[-1] - 1]
        poll = max(int(np.searchsorted(survey.times_s, last_s - BEFORE_THE_LAST_S)), 1)
        found[poll] = translatable("before the last point"), parts
    return found


def _injected_faults(survey: FaultFreeRun, poll: int) -> Iterator[InjectedFault]:
    """Yield every fault to try at this poll, marking as harmless those that the run should survive."""
    for role, names in survey.faults.items():
        unneeded = survey.last_used.get(role, 0) < poll
        for name in (name for name in names if poll or name not in faults.ONE_TIME_FAULTS):
            passes = name in ("slow", "wrong-digit") or (name == "power-cycle" and role not in survey.acting)
            yield InjectedFault(role, name, passes or unneeded)
    for valve in survey.valves:
        yield InjectedFault(valve, TURNED)
        if survey.last_used.get(valve, -1) >= poll:
            yield InjectedFault(valve, LEFT)
    if poll:
        yield InjectedFault(PROGRAM, KILLED)


def _remedy(injected: InjectedFault, verdict: Verdict, bench: Bench) -> str:
    if verdict == "safe":
        return ""
    if verdict == "needless stop":
        return translatable("Resume the run. For a slow instrument, raise its timeout_s.")
    if injected.fault == KILLED:
        return translatable("Use a bath with a watchdog, or heat at a lower pressure.")
    if injected.fault in (TURNED, LEFT):
        return translatable("Check this valve by eye after each prompt, and lock it meanwhile.")
    if injected.part == "gauge" and SECOND_GAUGE not in bench.instruments:
        return translatable("Add a second gauge to the bench, as [instruments.second_gauge].")
    if verdict == "unsafe":
        return translatable("Lower the plan's highest pressure, or fit a relief valve.")
    return translatable(
        "Check this instrument against a standard, or measure a known fluid, before and after the campaign."
    )
