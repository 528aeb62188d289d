"""Benches, contexts and budget lines for testing a working equation without running a campaign."""

import math
from functools import cache

from pytest import approx

from tests.support import bench_with, reference
from virtuallab.engine.context import Context
from virtuallab.engine.run_results import RunResults
from virtuallab.planning.plans import load_plan
from virtuallab.records.model import Point

ROOT_2, ROOT_3, ROOT_12 = math.sqrt(2), math.sqrt(3), math.sqrt(12)
"""The divisors that give a standard uncertainty from an amplitude, a half-width and a resolution."""

_parsed_bench = cache(bench_with)


def bench_of(rig, certificates, constants):
    """Return the rig's bench with these certificates, by role, and these constants."""
    tables = {f"instruments.{role}.certificate": keys for role, keys in certificates.items()}
    rows = []
    for name, keys in (tables | {"constants": constants}).items():
        rows += [f"[{name}]", *(f"{key} = {value!r}" for key, value in keys.items())]
    return _parsed_bench(rig, "\n".join(rows))


def context_of(bench, calibration=(), checks=(), **plan):
    """Return the context of a run with these closing checks.

    Unless the plan names a sample, nothing is known of it, so no property of the sample enters a result.
    """
    sample = {} if "sample" in plan else {"sample": "unknown", "new_sample": {}}
    usual = {"rig": bench.rig, "temperatures_K": [313.15], "pressures_MPa": [0.1]}
    points = [Point(number, None, 0.0, seen) for number, seen in enumerate(checks, 1)]
    return Context(load_plan(usual | sample | plan), bench, tuple(calibration), RunResults.of(points))


def sources(result):
    """Return the names of a result's budget lines."""
    return {each.source for each in result.budget}


def line(result, source):
    """Return the fields of one budget line, to be compared with `expected`."""
    found = {each.source: each for each in result.budget}[source]
    return {name: getattr(found, name) for name in ("u", "unit", "contribution", "common", "dof")}


def expected(u, unit, contribution, *, common, dof=None, rel=1e-5):
    """Return what a budget line should hold. `rel` is the relative tolerance of its numbers."""
    u, contribution, dof = (each and approx(each, rel=rel, abs=0) for each in (u, contribution, dof))
    return {"u": u, "unit": unit, "contribution": contribution, "common": common, "dof": dof}


def per_K(output, fluid, T_K, p_MPa):
    """Return the slope of a CoolProp property with temperature, by a central difference."""
    return (reference(output, fluid, T_K + 0.01, p_MPa) - reference(output, fluid, T_K - 0.01, p_MPa)) / 0.02


def per_MPa(output, fluid, T_K, p_MPa):
    """Return the slope of a CoolProp property with pressure, by a central difference."""
    return (reference(output, fluid, T_K, p_MPa + 0.01) - reference(output, fluid, T_K, p_MPa - 0.01)) / 0.02
