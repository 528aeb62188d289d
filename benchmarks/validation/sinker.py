import numpy as np

import virtuallab
from benchmarks.validation.tools import absolute, coverage, from_coolprop, relative, simulate

CAMPAIGN = "sinker-hydrogen-propane"
SHORT = {"rig": "sinker", "sample": "nitrogen", "temperatures_K": [300], "pressures_MPa": [5]}


def rows(seeds):
    run, _ = simulate(SHORT | {"temperatures_K": [250, 300, 375], "pressures_MPa": [20, 15, 10, 5, 3, 2.1]})
    yield (
        "Nitrogen above 2 MPa against its reference equation",
        relative(run, from_coolprop(run, "D", "nitrogen")),
    )
    for words, exchange in (("with", True), ("without", False)):
        run, truths = simulate(
            SHORT | {"sample": "hydrogen", "pressures_MPa": [3, 2, 1], "mass_exchange": exchange}
        )
        yield f"Hydrogen at 1 to 3 MPa, {words} the mass exchange", absolute(run, np.array(truths), "kg/m³")
    run, _ = simulate(CAMPAIGN)
    fitted = virtuallab.fit("pcsaft", run)
    found = f"k_ij = {fitted.k_ij.value:.5f}, u = {fitted.k_ij.u:.1g}, AAD {fitted.aad_percent:.2g} %"
    left_out = len(virtuallab.load_plan(CAMPAIGN).states()) - len(run.points)
    yield "Hydrogen + propane, truly k_ij = 0.058", f"{fitted.n} points, {left_out} left out: {found}"
    yield "U holds the truth, nitrogen", coverage(SHORT, seeds)
