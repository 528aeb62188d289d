import numpy as np

from benchmarks.validation.tools import coverage, from_coolprop, from_table, relative, simulate
from physics.fluids.amines import measured
from virtuallab.methods.calorimeter.equation import ELECTRICAL, heater_line

CAMPAIGN = "calorimeter-mdea30"
GRID = {
    "rig": "calorimeter",
    "temperatures_K": [313.15, 333.15, 353.15],
    "pressures_MPa": [0.1, 5, 10, 15, 20, 25],
}
QUICK = {"electrical": {"step_mW": 25, "ramps": 1}}
SHORT = {
    "rig": "calorimeter",
    "sample": "DEA30",
    "temperatures_K": [313.15],
    "pressures_MPa": [1, 20],
    **QUICK,
}
PUBLISHED_B = [2.2199, 2.2362, 2.2862]


def rows(seeds):
    run, _ = simulate(GRID | {"sample": "water"})
    slopes = np.array([heater_line(seen)[1].value for seen in run.calibration if seen.kind == ELECTRICAL])
    yield "b against the published slopes", f"worst {100 * np.abs(slopes / PUBLISHED_B - 1).max():.2g} %"
    yield "Water against IAPWS-95", relative(run, from_coolprop(run, "C", "water") / 1000)
    run, _ = simulate(GRID | QUICK | {"sample": "toluene", "pressures_MPa": [0.1, 25]})
    yield "Toluene against CoolProp", relative(run, from_coolprop(run, "C", "toluene") / 1000)
    for sample in ("MDEA30", "DEA30", "MEA30", "TEA30", "DMAE30", "PZ10"):
        run, _ = simulate(GRID | QUICK | {"sample": sample})
        yield (
            f"{sample} against the published table",
            relative(run, from_table(run, measured(sample, "cp_kJ_kg_K"))),
        )
    yield "U holds the truth, DEA30", coverage(SHORT | {"flows_mL_min": [1.5, 2.0]}, seeds)
