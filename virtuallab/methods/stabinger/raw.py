"""Interprets a table of the Stabinger's own viscosities and densities that was recorded elsewhere."""

from dataclasses import replace

from virtuallab.formats.raw_readings import Interpretation, RawReadings, RawTable
from virtuallab.records.model import CHECK, SAMPLE
from virtuallab.subsystems.raw_rows import choose_sample, fluid_of, has_equation, marked

ATMOSPHERE_MPA = 0.101


def _interpret(rows: RawReadings, chosen: str | None) -> Interpretation:
    """Sort the rows into sample points and checks with known liquids. The default pressure is 0.101 MPa."""
    sample, found = choose_sample(rows, rows.fluids, chosen), []
    for row in rows.observations:
        rows.require(row, "T_K", "eta_mPa_s")
        observation = replace(row, readings={"p_MPa": [ATMOSPHERE_MPA], **row.readings})
        if fluid_of(observation) in (sample, "") and observation.kind != CHECK:
            found.append(marked(observation, SAMPLE, sample))
        elif has_equation(fluid_of(observation)):
            found.append(marked(observation, CHECK))
    return Interpretation(found, {"sample": sample, "pressures_MPa": [0.1]})


RAW_RESULTS = RawTable(
    [],
    "fluid (the sample, or a liquid to check with), T_K, eta_mPa_s, and if it was read rho_kg_m3",
    _interpret,
)
