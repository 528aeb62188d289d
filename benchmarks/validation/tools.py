"""Runs plans and compares their results."""

import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np

import virtuallab
from physics.fluids.coolprop import coolprop


def simulate(plan, seed=1, bench=None):
    """The run, and the truth at each of its points. The run's file is gone by then."""
    with tempfile.TemporaryDirectory() as folder:
        session = virtuallab.Session(plan, Path(folder) / "run.vlab", seed=seed, bench=bench)
        run = session.run()
        points = run.points
    if run.status != "completed":
        raise RuntimeError(f"seed {seed}: {session.error}")
    return run, [session.simulation.twin.truth_at(point) for point in points]


def values(run):
    return np.array([point.result.value for point in run.points])


def from_coolprop(run, output, fluid):
    return np.array([coolprop().PropsSI(output, "T", p.T_K, "P", p.p_MPa * 1e6, fluid) for p in run.points])


def from_table(run, rows):
    """The published value at each point's state."""
    nearest = [min(rows, key=lambda row: abs(row[0] - p.T_K) + abs(row[1] - p.p_MPa)) for p in run.points]
    return np.array([row[2] for row in nearest])


def absolute(run, expected, unit):
    misses = np.abs(values(run) - expected)
    largest_U = max(point.result.U for point in run.points)
    errors = f"mean {misses.mean():.2g}, worst {misses.max():.2g}"
    return f"{len(misses)} points: {errors}, largest U {largest_U:.2g} {unit}"


def relative(run, expected):
    misses = 100 * np.abs(values(run) / expected - 1)
    return f"{len(misses)} points: mean {misses.mean():.2g} %, worst {misses.max():.2g} %"


def _held(plan, seed):
    run, truths = simulate(plan, seed)
    return [abs(p.result.value - truth) <= p.result.U for p, truth in zip(run.points, truths, strict=True)]


def coverage(plan, seeds):
    with ProcessPoolExecutor() as pool:
        held = [each for run in pool.map(partial(_held, plan), range(seeds)) for each in run]
    return f"{100 * np.mean(held):.1f} % of {len(held)} points, {seeds} seeds"
