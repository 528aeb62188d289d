import numpy as np

from benchmarks.validation.tools import absolute, coverage, from_table, simulate
from physics.fluids.shipped import shipped_table
from virtuallab.samples.recipes import AQUEOUS, TERNARY, measured_ternary

CAMPAIGN = "pvt-carminic"
SHORT = {"rig": "pvt", "sample": "toluene", "temperatures_K": [298.15], "pressures_MPa": [2, 20]}


def rows(seeds):
    for name in AQUEOUS:
        published = [row for row in shipped_table("carminic_water_density") if row["x_acid"] == AQUEOUS[name]]
        table = np.array([[float(row[key]) for key in ("T_K", "p_MPa", "rho_kg_m3")] for row in published])
        grid = {"temperatures_K": table[10::20, 0].tolist(), "pressures_MPa": [1, 7, 13, 20]}
        run, _ = simulate({"rig": "pvt", "sample": name, **grid})
        yield f"{name} against the published table", absolute(run, from_table(run, table), "kg/m³")
    misses = []
    for name in TERNARY:
        T_K, p_MPa = measured_ternary(name).bubble_points.T
        run, _ = simulate(
            {
                "rig": "pvt",
                "sample": name,
                "temperatures_K": T_K.tolist(),
                "pressures_MPa": [15],
                "bubble_points": True,
            }
        )
        misses += list([point.p_MPa for point in run.points if "bubble_MPa" in point.result.extras] - p_MPa)
    yield (
        "Bubble points against the published ones",
        f"{len(misses)} points: worst {np.abs(misses).max():.2g} MPa",
    )
    yield "U holds the truth, toluene", coverage(SHORT, seeds)
