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


def from_coolprop(output, fluid, per_si, run):
    return per_si * np.array(
        [coolprop().PropsSI(output, "T", p.T_K, "P", p.p_MPa * 1e6, fluid) for p in run.points]
    )


def from_table(rows, run):
    """The published value at each point's state."""
    nearest = [min(rows, key=lambda row: abs(row[0] - p.T_K) + abs(row[1] - p.p_MPa)) for p in run.points]
    return np.array([row[2] for row in nearest])


def over_seeds(work, seeds):
    with ProcessPoolExecutor() as pool:
        return list(pool.map(work, range(seeds)))


def _mean_miss(plan, expected, relative, seed):
    run, truths = simulate(plan, seed)
    known = expected(run) if expected else np.array(truths)
    return float(np.mean(np.abs(values(run) - known) * (100 / known if relative else 1)))


def spread(found, unit=""):
    return f"{np.median(found):.2g} ({max(found):.2g}) {unit}".strip()


def misses(plan, expected, seeds, unit="%"):
    """A run's mean miss of `expected(run)`, or of the truth: the median seed's, and the worst seed's."""
    return spread(over_seeds(partial(_mean_miss, plan, expected, unit == "%"), seeds), unit)


def equation(output, fluid, per_si=1.0):
    return partial(from_coolprop, output, fluid, per_si)


def table(rows):
    return partial(from_table, rows)
