"""Interprets a table of fall times that was recorded elsewhere."""

from virtuallab.base.errors import InputError
from virtuallab.formats.raw_readings import Interpretation, RawColumn, RawTable, Rows
from virtuallab.methods.viscometer.equation import REFERENCE
from virtuallab.records.model import CHECK, SAMPLE
from virtuallab.subsystems.raw_rows import fluid_of, has_equation, marked, the_sample, with_checks


def _interpret(rows: Rows, chosen: str | None) -> Interpretation:
    """Sort the rows into sample points, calibration points of known liquids, and checks."""
    sample, found = the_sample(rows, rows.fluids, chosen), []
    by_kind = any(seen.kind == SAMPLE for seen in rows.observations)
    for seen in rows.observations:
        rows.require(seen, "T_K", "p_MPa", "fall_s")
        if fluid_of(seen) == sample and (seen.kind == SAMPLE or not by_kind):
            density = {"density_kg_m3": seen.mean("rho_kg_m3")} if "rho_kg_m3" in seen.readings else {}
            found.append(marked(seen, SAMPLE, None, **density))
        elif has_equation(fluid_of(seen)):
            found.append(marked(seen, CHECK if seen.kind == CHECK else REFERENCE))
    if not (liquids := list(dict.fromkeys(fluid_of(seen) for seen in found if seen.kind == REFERENCE))):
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
