from benchmarks.validation.tools import equation, misses, table
from physics.fluids.amines import measured

CAMPAIGN = "calorimeter-mdea30"
GRID = {
    "rig": "calorimeter",
    "temperatures_K": [313.15, 353.15],
    "pressures_MPa": [0.1, 25],
    "electrical": {"step_mW": 25, "ramps": 1},
}


def rows(seeds):
    yield (
        "Water against IAPWS-95 (real rig: 0.14 %)",
        misses(GRID | {"sample": "water"}, equation("C", "water", 1e-3), seeds),
    )
    yield (
        "MDEA30 against the published table",
        misses(GRID | {"sample": "MDEA30"}, table(measured("MDEA30", "cp_kJ_kg_K")), seeds),
    )


COVERAGE_PLAN = {
    "temperatures_K": [313.15],
    "pressures_MPa": [1, 20],
    "flows_mL_min": [1.5, 2.0],
    "electrical": {"step_mW": 25, "ramps": 1},
}
COVERAGE_SAMPLES = ["toluene", "water"]
