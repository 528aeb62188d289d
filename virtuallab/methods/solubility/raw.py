"""Interprets a table of HPLC peak areas that was recorded elsewhere."""

from dataclasses import replace

from virtuallab.formats.raw_readings import Interpretation, RawColumn, RawReadings, RawTable
from virtuallab.methods.solubility.equation import STANDARD
from virtuallab.records.model import CHECK, SAMPLE
from virtuallab.subsystems.raw_rows import choose_sample, fluid_of, marked


def _interpret(rows: RawReadings, chosen: str | None) -> Interpretation:
    """Sort the rows into standards, checks and sample points. A row with a concentration is a standard."""
    standards = [
        observation
        for observation in rows.observations
        if fluid_of(observation).lower() == STANDARD or "mg_L" in observation.readings
    ]
    others = [observation for observation in rows.observations if observation not in standards]
    sample, found = choose_sample(rows, list(dict.fromkeys(map(fluid_of, others))), chosen), []
    for observation in standards:
        rows.require(observation, "area", "mg_L")
        own = replace(observation, readings={"T_K": [293.15], "p_MPa": [0.1], **observation.readings})
        found.append(
            marked(
                own,
                CHECK if observation.kind == CHECK else STANDARD,
                "",
                mg_L=observation.mean("mg_L"),
                solute=sample,
            )
        )
    for observation in (each for each in others if fluid_of(each) in (sample, "")):
        rows.require(observation, "T_K", "p_MPa", "area")
        count = len(observation.readings["area"])
        state = {"sample_K": [observation.T_K] * count, "sample_MPa": [observation.p_MPa] * count}
        found.append(marked(replace(observation, readings={**observation.readings, **state}), SAMPLE, sample))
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
