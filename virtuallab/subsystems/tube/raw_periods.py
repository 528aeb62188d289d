"""Interprets a table of a vibrating tube's periods that was recorded elsewhere."""

from dataclasses import replace
from functools import partial

from virtuallab.base.errors import InputError
from virtuallab.formats.raw_readings import Interpretation, RawColumn, RawReadings, RawTable
from virtuallab.records.model import CHECK, SAMPLE, Observation
from virtuallab.subsystems.raw_rows import (
    choose_sample,
    fluid_of,
    has_equation,
    is_vacuum,
    is_water,
    marked,
    with_checks,
)
from virtuallab.subsystems.tube.tube_points import SECOND, VACUUM, WATER, first_kind

PERIOD = RawColumn("period_us", "period|periodo|tau|τ", {"us": 1.0, "ms": 1e3, "s": 1e6})


def raw_periods(*, two_fluid_only: bool) -> RawTable:
    """Return the description of a table of periods, for `Method.raw`.

    With `two_fluid_only`, the calibration always uses two reference fluids, and never the vacuum.
    """
    references = "water, a second reference" if two_fluid_only else "vacuum, water, a second reference"
    layout = f"fluid ({references}, or the sample), T_K, p_MPa, period_us"
    return RawTable([PERIOD], layout, partial(_interpret, two_fluid_only))


def _interpret(two_fluid_only: bool, rows: RawReadings, chosen: str | None) -> Interpretation:
    """Sort the rows into calibration points, sample points and checks, and choose the calibration method.

    A table with rows in vacuum is calibrated by Lagourette's method, if the rig allows it. Water is preferred
    as the first reference. Rows of further known fluids become checks.
    """
    empty = [observation for observation in rows.observations if is_vacuum(observation)]
    names = [name for name in rows.fluids if name not in map(fluid_of, empty)]
    two_fluid = two_fluid_only or not empty
    sample = choose_sample(rows, [name for name in names if not is_water(name)], chosen)
    by_kind = any(observation.kind == SAMPLE for observation in rows.observations)
    known = sorted(
        (name for name in names if (by_kind or name != sample) and (is_water(name) or has_equation(name))),
        key=lambda name: not is_water(name),
    )
    if len(known) < 1 + two_fluid:
        need = (
            "two reference fluids"
            if two_fluid_only
            else "the vacuum and a reference liquid, or two reference fluids"
        )
        raise InputError(
            f"{rows.source}: the calibration needs rows of {need}, such as water, beside {sample}."
        )

    def understood(observation: Observation) -> Observation | None:
        name = fluid_of(observation)
        rows.require(observation, "T_K", "period_us", *["p_MPa"] * (not is_vacuum(observation)))
        if is_vacuum(observation):
            observation = replace(observation, readings={"p_MPa": [0.0], **observation.readings})
            return (
                None if two_fluid else marked(observation, CHECK if observation.kind == CHECK else VACUUM, "")
            )
        if observation.kind == SAMPLE or (name == sample and not by_kind):
            return marked(observation, SAMPLE) if name == sample else None
        if name not in known:
            return None
        usual = WATER if is_water(name) else name
        role = first_kind(usual) if name == known[0] else SECOND if two_fluid and name == known[1] else CHECK
        return marked(observation, CHECK if observation.kind == CHECK else role, usual)

    found = list(filter(None, map(understood, rows.observations)))
    first = WATER if is_water(known[0]) else known[0]
    plan = {"reference_fluid": first} | (
        {"method": "two-fluid", "second_fluid": known[1]} if two_fluid else {}
    )
    remark = f"Calibrated on {known[0]} and {known[1] if two_fluid else 'the vacuum'}"
    return Interpretation(
        with_checks(found), {"sample": sample} | ({} if two_fluid_only else plan), remarks=[remark]
    )
