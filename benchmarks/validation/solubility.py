from benchmarks.validation.tools import coverage, from_table, relative, simulate
from physics.fluids.shipped import shipped_table

CAMPAIGN = "solubility-carminic"
SHORT = {
    "rig": "solubility",
    "sample": "carminic-acid",
    "temperatures_K": [312.42],
    "pressures_MPa": [9.77],
}


def rows(seeds):
    run, _ = simulate(CAMPAIGN)
    table = [[float(cell) for cell in row.values()] for row in shipped_table("carminic_co2_solubility")]
    yield "Carminic acid against the published table", relative(run, from_table(run, table))
    yield "U holds the truth, carminic acid at its most compressible state", coverage(SHORT, seeds)
