"""Interprets a table of fall times that was recorded elsewhere."""

from virtuallab.base.errors import InputError
from virtuallab.formats.raw_readings import Interpretation, RawColumn, RawReadings, RawTable
from virtuallab.methods.viscometer.equation import REFERENCE
from virtuallab.records.model import CHECK, SAMPLE
from virtuallab.subsystems.raw_rows import choose_sample, fluid_of, has_equation, marked, with_checks


def _interpret(rows: RawReadings, chosen: str | None) -> Interpretation:
    """Sort the rows into sample points, calibration points of known liquids, and checks."""
    sample, found = choose_sample(rows, rows.fluids, chosen), []
    by_kind = any(observation.kind == SAMPLE for observation in rows.observations)
    for observation in rows.observations:
        rows.require(observation, "T_K", "p_MPa", "fall_s")
        if fluid_of(observation) == sample and (observation.kind == SAMPLE or not by_kind):
            density = (
                {"density_kg_m3": observation.mean("rho_kg_m3")}
                if "rho_kg_m3" in observation.readings
                else {}
            )
            found.append(marked(observation, SAMPLE, None, **density))
        elif has_equation(fluid_of(observation)):
            found.append(marked(observation, CHECK if observation.kind == CHECK else REFERENCE))
    if not (
        liquids := list(
            dict.fromkeys(fluid_of(observation) for observation in found if observation.kind == REFERENCE)
        )
    ):
        raise InputError(
            f"{rows.source}: the line needs rows of reference liquids, such as water, beside {sample}."
        )
    remark = f"The line goes through {' and '.join(liquids)}"
    return Interpretation(
        with_checks(found), {"sample": sample, "line": {"liquids": liquids}}, remarks=[remark]
    )


RAW_FALLS = RawTable(
    [RawColumn("fall_s", "fall(?:[ _]time)?|time|tiempo|δt|dt|t", {"s": 1.0, "ms": 1e-3})],
    "fluid (a reference liquid, or the sample), T_K, p_MPa, fall_s; rho_kg_m3 for a sample that is not known",
    _interpret,
)
