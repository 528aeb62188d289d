"""Whether U is honest: error over u, for two unlike samples on every rig, over many seeds."""

import argparse
from functools import partial
from importlib import import_module

import numpy as np

from benchmarks.validation.tools import over_seeds, simulate
from virtuallab import load_bench
from virtuallab.methods.register import RIGS
from virtuallab.simulator.twin_model import parameters_of

TRIPLED = [
    ("densimeter", "MDEA30", "flaw_refill_shift_kg_m3"),
    ("densimeter", "MDEA30", "flaw_drift_kg_m3_day"),
    ("sinker", "argon", "refill_shift"),
]


def validation_of(rig):
    return import_module(f"benchmarks.validation.{rig}")


def trial(plan, seed, bench=None):
    run, truths = simulate(plan, seed, bench)
    return [
        (p.result.value - truth, p.result.U / 2, truth) for p, truth in zip(run.points, truths, strict=True)
    ]


def row(rig, sample, seeds):
    plan = validation_of(rig).COVERAGE_PLAN | {"rig": rig, "sample": sample}
    error, u, truth = np.array(over_seeds(partial(trial, plan), seeds)).transpose(2, 0, 1)
    z, percent = error / u, 100 * np.abs(error / truth).mean(axis=1)
    U, unit = (2 * u, "kg/m³") if rig in ("densimeter", "pvt") else (200 * u / truth, "%")
    return (
        f"| {rig} | {sample} | {z.mean():+.2f} | {z.std():.2f} | {100 * np.mean(abs(z) <= 2):.1f} % "
        f"| {np.median(U):.2g} ({U.max():.2g}) {unit} | {np.median(percent):.2g} ({percent.max():.2g}) % |"
    )


def tripled(rig, sample, parameter, seeds):
    """The twin alone is made rougher."""
    rougher = {parameter: 3 * parameters_of(rig)[parameter]}
    bench = load_bench(rig).model_copy(update={"simulation": rougher})
    plan = validation_of(rig).COVERAGE_PLAN | {"rig": rig, "sample": sample}
    usual, rough = (np.array(over_seeds(partial(trial, plan, bench=each), seeds)) for each in (None, bench))
    (error, u, _), grown = rough.transpose(2, 0, 1), rough[..., 1].mean() / usual[..., 1].mean()
    held, unhelped = (100 * np.mean(abs(error) <= 2 * each) for each in (u, usual[..., 1]))
    return f"| {rig} | `{parameter}` | {grown:.2f} | {held:.0f} % | {unhelped:.0f} % |"


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("rigs", nargs="*", default=RIGS)
    parser.add_argument("--seeds", type=int, default=100)
    parser.add_argument("--tripled", action="store_true")
    arguments = parser.parse_args()
    for case in TRIPLED * arguments.tripled:
        print(tripled(*case, arguments.seeds), flush=True)
    for rig in () if arguments.tripled else arguments.rigs:
        for sample in validation_of(rig).COVERAGE_SAMPLES:
            print(row(rig, sample, arguments.seeds), flush=True)
