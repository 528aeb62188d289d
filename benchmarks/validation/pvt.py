import numpy as np

from benchmarks.validation.tools import misses, over_seeds, simulate, spread, table
from physics.fluids.shipped import shipped_table
from virtuallab.samples.recipes import AQUEOUS, measured_ternary

CAMPAIGN = "pvt-carminic"
AQUEOUS_SAMPLE, TERNARY_SAMPLE = "carminic-water-0.00025", "carminic-water-co2-0.00024"


def bubble_miss(seed):
    T_K, p_MPa = measured_ternary(TERNARY_SAMPLE).bubble_points[::2].T
    plan = {"rig": "pvt", "sample": TERNARY_SAMPLE, "temperatures_K": T_K.tolist(), "pressures_MPa": [15]}
    run, _ = simulate(plan | {"bubble_points": True}, seed)
    return np.abs([point.p_MPa for point in run.points if "bubble_MPa" in point.result.extras] - p_MPa).mean()


def rows(seeds):
    own = [row for row in shipped_table("carminic_water_density") if row["x_acid"] == AQUEOUS[AQUEOUS_SAMPLE]]
    published = np.array([[float(row[key]) for key in ("T_K", "p_MPa", "rho_kg_m3")] for row in own])
    plan = {
        "rig": "pvt",
        "sample": AQUEOUS_SAMPLE,
        "temperatures_K": published[10::60, 0].tolist(),
        "pressures_MPa": [1, 7, 20],
    }
    yield "Carminic acid in water against the published table", misses(plan, table(published), seeds, "kg/m³")
    yield "Bubble points against the published ones", spread(over_seeds(bubble_miss, seeds), "MPa")


COVERAGE_PLAN = {"temperatures_K": [313.15], "pressures_MPa": [8, 20]}
COVERAGE_SAMPLES = ["carminic-water-0.00017", "toluene"]
