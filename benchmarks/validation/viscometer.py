import numpy as np

from benchmarks.validation.tools import equation, misses, table
from physics.fluids.amines import measured
from virtuallab.analysis.budget import Budget
from virtuallab.methods.viscometer.equation import viscosity

CAMPAIGN = "viscometer-dea30"
WIDE = {"rig": "viscometer", "temperatures_K": [293.15, 353.15], "pressures_MPa": [5, 20, 60, 100]}
PUBLISHED = [
    {"eta": 0.239, "u": 0.0039, "density": 945.5, "fall_s": 1.61, "s": 0.007},
    {"eta": 7.534, "u": 0.092, "density": 1007.7, "fall_s": 41.68, "s": 0.13},
]


def published_budget(point):
    """Standard uncertainty from the inputs that the source states, taken as independent."""
    budget = Budget()
    u_time = np.linalg.norm([0.005, 0.01 / 12**0.5, point["s"]])
    eta = viscosity(
        budget.normal("a", -0.05713, 0.00287, ""),
        budget.normal("b", 2.75e-5, 3.3e-8, ""),
        budget.normal("body", 7673, 17, ""),
        budget.normal("liquid", point["density"], 0.5, ""),
        budget.normal("time", point["fall_s"], u_time, ""),
    )
    return budget.result(eta * budget.normal("reference", 1, 0.005, "")).U / 2


def rows(seeds):
    published = table(measured("DEA30", "eta_mPa_s"))
    yield "DEA30 against the published table", misses(WIDE | {"sample": "DEA30"}, published, seeds)
    water = WIDE | {"sample": "water", "temperatures_K": [293.15, 393.15]}
    yield "Water against IAPWS (real rig: 0.75 %)", misses(water, equation("V", "water", 1e3), seeds)
    yield (
        "u from the published inputs (published: 0.0039, 0.092)",
        ", ".join(f"{published_budget(point):.2g} mPa·s" for point in PUBLISHED),
    )


COVERAGE_PLAN = {
    "temperatures_K": [298.15],
    "pressures_MPa": [1, 40],
    "filling": {"vacuum_Pa": 60},
    "line": {"temperatures_K": [298.15], "pressures_MPa": [1, 40, 80]},
    "falls": {"count": 3},
}
COVERAGE_SAMPLES = ["DEA20", "water"]
