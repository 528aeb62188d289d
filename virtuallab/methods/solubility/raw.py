"""Interprets a table of HPLC peak areas that was recorded elsewhere."""

from dataclasses import replace

from virtuallab.formats.raw_readings import Interpretation, RawColumn, RawTable, Rows
from virtuallab.methods.solubility.equation import STANDARD
from virtuallab.records.model import CHECK, SAMPLE
from virtuallab.subsystems.raw_rows import fluid_of, marked, the_sample


def _interpret(rows: Rows, chosen: str | None) -> Interpretation:
    """Sort the rows into standards, checks and sample points. A row with a concentration is a standard."""
    standards = [
        seen for seen in rows.observations if fluid_of(seen).lower() == STANDARD or "mg_L" in seen.readings
    ]
    others = [seen for seen in rows.observations if seen not in standards]
    sample, found = the_sample(rows, list(dict.fromkeys(map(fluid_of, others))), chosen), []
    for seen in standards:
        rows.require(seen, "area", "mg_L")
        own = replace(seen, readings={"T_K": [293.15], "p_MPa": [0.1], **seen.readings})
        found.append(
            marked(own, CHECK if seen.kind == CHECK else STANDARD, "", mg_L=seen.mean("mg_L"), solute=sample)
        )
    for seen in (each for each in others if fluid_of(each) in (sample, "")):
        rows.require(seen, "T_K", "p_MPa", "area")
        count = len(seen.readings["area"])
        state = {"sample_K": [seen.T_K] * count, "sample_MPa": [seen.p_MPa] * count}
        found.append(marked(replace(seen, readings={**seen.readings, **state}), SAMPLE, sample))
    return Interpretation(found, {"sample": sample})


RAW_AREAS = RawTable(
    [
        RawColumn("area", "(?:peak[ _])?area"),
        RawColumn(
            "mg_L", "c|concentration|concentracion", {"mg/l": 1.0, "mg_l": 1.0, "g/l": 1e3, "ug/ml": 1.0}
        ),
    ],
    "fluid (standard, or the solute), area; mg_L for a standard; T_K and p_MPa for the solute",
    _interpret,
)
