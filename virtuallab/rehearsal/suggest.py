"""Searches for a quicker plan that still meets a target, and confirms it on fresh seeds.

The search first drops points, with `thinning`, and then tries the time-saving settings that the rig offers.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from virtuallab.analysis.fitting import usual_fit
from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable
from virtuallab.planning.plans import PlanSource, changed_plan
from virtuallab.planning.setups import BenchSource, Setup, prepare
from virtuallab.rehearsal.perturbing import perturbed
from virtuallab.rehearsal.rehearse import Rehearsal, rehearse_all, seed_range
from virtuallab.rehearsal.thinning import GridThinner
from virtuallab.rehearsal.workers import Progress

THINNING_SHARE, SEARCH_SHARE = 0.6, 0.8
"""The fractions of the target that dropping points, and the whole search, may use up.

The rest is a margin for the seeds that the search has not seen.
"""
WORTHWHILE = 0.99
"""A setting is kept only if it brings the laboratory time below this fraction of the best so far."""
LEAST_COVERAGE = 0.9
"""U must cover the true value at this fraction of the points, or at that of the full plan if it is lower."""
RIPPLES = 4
"""The number of random perturbations per seed when a plan is judged. Thinning uses three times as many."""


@dataclass(frozen=True)
class Suggestion:
    """The changes that make a plan quicker, with rehearsals of the plan before and after them.

    Attributes
    ----------
    changes : dict
        The new settings by dotted key. None removes a key. It is empty if nothing quicker was found.
    target : float
        The target that was given, in the unit of the result.
    full, quick : Rehearsal
        The original and the changed plan, both rehearsed on seeds that the search did not use.
    saving : float
        The fraction of the laboratory time that is saved.
    shift, perturbed_shift : float
        The largest change of the result, in its unit: for the simulated sample, and for one that does not
        follow its equation exactly.
    confirmed : bool
        Whether the changed plan meets the target on those seeds. If not, keep the full plan.
    """

    changes: dict[str, Any]
    target: float
    full: Rehearsal
    quick: Rehearsal

    @property
    def saving(self) -> float:
        """The fraction of the laboratory time that the changes save."""
        return 1 - self.quick.lab_time_s / self.full.lab_time_s

    @cached_property
    def shift(self) -> float:
        """The largest change of the fitted surface, in the unit of the result."""
        return surface_shift(self.full, self.quick)

    @cached_property
    def perturbed_shift(self) -> float:
        """The same as `shift`, but also for samples that do not follow their equation exactly."""
        return surface_shift(self.full, self.quick, ripples=RIPPLES)

    @cached_property
    def confirmed(self) -> bool:
        """Whether the changed plan meets the target on the fresh seeds."""
        return _acceptable(self.full, self.quick, self.target, 1.0)

    @property
    def summary(self) -> list[tuple[str, str]]:
        """The figures before and after, as labels and formatted texts to show to a user."""
        full, quick, unit = self.full, self.quick, self.full.setup.method.quantity.unit
        settings = [f"{key} = {value}" for key, value in self.changes.items() if key not in GRID_KEYS]
        return [
            (
                translatable("Lab time"),
                f"{full.lab_time_s / 3600:.1f} → {quick.lab_time_s / 3600:.1f} h "
                f"({-100 * self.saving:+.0f} %)",
            ),
            (translatable("Points"), f"{full.points} → {quick.points}"),
            (translatable("Settings"), ", ".join(settings) or "—"),
            (translatable("Largest U"), f"{full.U.max():.2g} → {quick.U.max():.2g} {unit}"),
            (translatable("Largest change of the result"), f"{self.shift:.2g} {unit}"),
            (
                translatable("The same, if the truth is not the equation"),
                f"{self.perturbed_shift:.2g} {unit}",
            ),
            (
                translatable("On fresh seeds"),
                translatable("Confirmed")
                if self.confirmed
                else translatable("Not confirmed: keep the full plan"),
            ),
        ]


GRID_KEYS = ("temperatures_K", "pressures_MPa", "isotherms", "repeats")


def suggest(
    plan: PlanSource,
    bench: BenchSource = None,
    *,
    target: float,
    seeds: int = 2,
    progress: Progress = None,
    cores: int | None = None,
) -> Suggestion:
    """Search for fewer points and looser settings that give nearly the same results in less time.

    The search is greedy, so it does not always find the quickest plan.

    Parameters
    ----------
    plan : str, Path, mapping or Plan
        A plan file, the name of a shipped plan, or a dictionary with the keys of a plan file.
    bench : str, Path or Bench, optional
        The bench whose twin is used. The default is the shipped bench of the rig.
    target : float
        The most that the fitted surface may move, in the unit of the result. U may not exceed the larger of
        this target and 1.1 times the largest U of the full plan.
    seeds : int, default 2
        The number of simulated runs of each plan that is tried, from 1 to 1000.
    progress : callable, optional
        Is called with the fraction that is done. It cancels the work by returning False.
    cores : int, optional
        The largest number of processes to use. The default is one per core.

    Returns
    -------
    Suggestion
        The `changes` to the plan. Use them only if it is `confirmed`.

    Raises
    ------
    InputError
        If the target is not positive, or the plan has an error or measures no point.
    RunError
        If no run of the full plan, or of the suggested one, completes.

    Examples
    --------
    This plan has no point to spare, but fewer readings per point are enough:

    >>> import virtuallab
    >>> found = virtuallab.suggest("stabinger-first", target=0.1, seeds=1, cores=1)
    >>> found.changes
    {'readings': 3}
    >>> bool(found.confirmed), found.quick.lab_time_s < found.full.lab_time_s
    (True, True)
    """
    if not 0 < target < np.inf:
        raise InputError(f"The target must be a positive number, not {target}.")
    setup, search = prepare(plan, bench), seed_range(seeds, 1)

    def variant(changes: dict[str, Any]) -> Setup:
        return prepare(changed_plan(setup.context.plan, changes), setup.context.bench)

    def rehearsed(setups: list[Setup], seeds: range, start: float, end: float) -> list[Rehearsal]:
        stage = progress and (lambda share: progress(start + (end - start) * share))
        return rehearse_all(setups, seeds, progress=stage, cores=cores)

    full = rehearsed([setup], search, 0, 0.2)[0].required()
    if not full.points:
        raise InputError("This plan measures no point, so there is nothing to improve.")
    changes = _thinned(full, THINNING_SHARE * target)
    best = rehearsed([variant(changes)], search, 0.2, 0.3)[0] if changes else full
    if not _acceptable(full, best, target, SEARCH_SHARE):
        changes, best = {}, full
    shortcuts = setup.method.shortcuts
    for index, shortcut in enumerate(shortcuts):
        trying = variant(changes | shortcut)
        if any(problem.severity == "error" for problem in trying.problems()):
            continue
        (tried,) = rehearsed(
            [trying], search, *(0.3 + 0.4 * at / len(shortcuts) for at in (index, index + 1))
        )
        if _acceptable(full, tried, target, SEARCH_SHARE) and tried.lab_time_s < WORTHWHILE * best.lab_time_s:
            changes, best = changes | shortcut, tried
    full, quick = rehearsed([setup, variant(changes)], seed_range(seeds, 2), 0.7, 1)
    return Suggestion(changes, target, full.required(), quick.required())


def surface_shift(full: Rehearsal, quick: Rehearsal, *, ripples: int = 0) -> float:
    """Return the largest difference between two rehearsals at the full plan's states, in the result's unit.

    The fits are compared seed by seed, also with `ripples` random perturbations each. Without a fit, the
    errors of the nearest points are compared. The result is infinite if a run has no results.
    """
    shifts = [0.0]
    for one, other in zip(full.attempted, quick.attempted, strict=True):
        if not (one.dataset and other.dataset):
            return np.inf
        pairs = [(one.dataset, other.dataset)]
        pairs += [
            (perturbed(one.dataset, one.dataset, seed), perturbed(other.dataset, one.dataset, seed))
            for seed in _ripple_seeds(one.seed, ripples)
        ]
        fits, T, p = [(usual_fit(a), usual_fit(b)) for a, b in pairs], one.dataset.T_K, one.dataset.p_MPa
        if fitted := [(first, second) for first, second in fits if first and second]:
            shifts += [np.abs(first.predict(T, p) - second.predict(T, p)).max() for first, second in fitted]
        else:
            nearest = (
                np.abs(T[:, None] - other.dataset.T_K) + np.abs(p[:, None] - other.dataset.p_MPa)
            ).argmin(axis=1)
            errors = one.dataset.values - one.truths, (other.dataset.values - other.truths)[nearest]
            shifts.append(np.abs(errors[0] - errors[1]).max())
    return float(max(shifts))


def _ripple_seeds(seed: int, count: int) -> range:
    return range(100 * seed, 100 * seed + count)


def _acceptable(full: Rehearsal, quick: Rehearsal, target: float, share: float) -> bool:
    """Return whether the quick plan completes, stays within `share` of the target, and keeps a sound U."""
    return (
        not quick.failures
        and bool(quick.points)
        and surface_shift(full, quick, ripples=RIPPLES) <= share * target
        and quick.U.max() <= max(target, 1.1 * full.U.max())
        and (quick.coverage or 0) >= min(LEAST_COVERAGE, full.coverage or 0)
    )


def _thinned(full: Rehearsal, allowed: float) -> dict[str, Any]:
    """Return the changes to the plan that drop points while its fit moves by no more than `allowed`."""
    states = full.setup.context.plan.states()
    whole = [
        (each.dataset, each.seed) for each in full.trials if each.dataset and len(each.dataset) == len(states)
    ]
    rippled = [
        perturbed(data, data, each) for data, seed in whole for each in _ripple_seeds(seed, 3 * RIPPLES)
    ]
    fits = list(filter(None, map(usual_fit, rippled)))
    plain = [fit.solution.sigma for data, _ in whole if (fit := usual_fit(data))]
    if not (fits and plain) or (kept := GridThinner(states, fits, max(plain)).thin(allowed)).all():
        return {}
    grid: dict[float, list[float]] = {}
    for state in (state for state, keep in zip(states, kept, strict=True) if keep):
        grid.setdefault(state.T_K, []).append(state.p_MPa)
    isotherms = [{"T_K": T_K, "pressures_MPa": pressures} for T_K, pressures in grid.items()]
    return {"temperatures_K": None, "pressures_MPa": None, "repeats": None, "isotherms": isotherms}
