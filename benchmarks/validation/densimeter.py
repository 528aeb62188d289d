from benchmarks.validation.tools import equation, misses, table
from physics.fluids.amines import measured

CAMPAIGN = "densimeter-mdea30"
WIDE = {"rig": "densimeter", "temperatures_K": [293.15, 333.15, 393.15], "pressures_MPa": [1, 60, 140]}


def rows(seeds):
    published = table(measured("MDEA30", "rho_kg_m3"))
    yield "MDEA30 against the published table", misses(WIDE | {"sample": "MDEA30"}, published, seeds, "kg/m³")
    yield (
        "Water against IAPWS-95 (real rig: 0.012 %)",
        misses(WIDE | {"sample": "water"}, equation("D", "water"), seeds),
    )
    yield (
        "Toluene against CoolProp",
        misses(WIDE | {"sample": "toluene"}, equation("D", "toluene"), seeds, "kg/m³"),
    )


COVERAGE_PLAN = {"temperatures_K": [300.15], "pressures_MPa": [1, 100], "filling": {"vacuum_Pa": 60}}
COVERAGE_SAMPLES = ["MDEA30", "toluene"]
