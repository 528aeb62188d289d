import virtuallab
from benchmarks.validation.tools import equation, misses, over_seeds, simulate, spread

CAMPAIGN = "sinker-hydrogen-propane"
SHORT = {"rig": "sinker", "sample": "nitrogen", "temperatures_K": [300], "pressures_MPa": [5]}


def k_ij_miss(seed):
    plan = SHORT | {
        "sample": "hydrogen-propane-0.05",
        "temperatures_K": [300, 350],
        "pressures_MPa": [20, 15, 10, 5],
    }
    return abs(virtuallab.fit("pcsaft", simulate(plan, seed)[0]).k_ij.value - 0.058)


def rows(seeds):
    wide = SHORT | {"temperatures_K": [250, 375], "pressures_MPa": [20, 10, 5, 2.1]}
    yield (
        "Nitrogen above 2 MPa against its reference equation",
        misses(wide, equation("D", "nitrogen"), seeds),
    )
    for words, exchange in (("with", True), ("without", False)):
        plan = SHORT | {"sample": "hydrogen", "pressures_MPa": [3, 2, 1], "mass_exchange": exchange}
        yield f"Hydrogen at 1 to 3 MPa, {words} the mass exchange", misses(plan, None, seeds, "kg/m³")
    yield "Hydrogen + propane: the fitted k_ij against the true 0.058", spread(over_seeds(k_ij_miss, seeds))


COVERAGE_PLAN = {"temperatures_K": [300], "pressures_MPa": [10, 2]}
COVERAGE_SAMPLES = ["argon", "hydrogen-propane-0.05"]
