from benchmarks.validation.tools import misses, table
from physics.fluids.shipped import shipped_table

CAMPAIGN = "solubility-carminic"


def rows(seeds):
    published = [[float(cell) for cell in row.values()] for row in shipped_table("carminic_co2_solubility")]
    yield "Carminic acid against the published table", misses(CAMPAIGN, table(published), seeds)


COVERAGE_PLAN = {"temperatures_K": [312.42], "pressures_MPa": [15.43]}
COVERAGE_SAMPLES = ["carminic-acid", "naphthalene"]
