import virtuallab
from benchmarks.validation.tools import absolute, coverage, from_coolprop, from_table, relative, simulate
from physics.fluids.amines import measured

CAMPAIGN = "densimeter-mdea30"
WIDE = {
    "rig": "densimeter",
    "temperatures_K": [293.15, 343.15, 393.15],
    "pressures_MPa": [1, 20, 60, 100, 140],
}
SHORT = {
    "rig": "densimeter",
    "temperatures_K": [303.15],
    "pressures_MPa": [1, 50, 140],
    "filling": {"vacuum_Pa": 30},
}


def rows(seeds):
    run, _ = simulate(CAMPAIGN)
    yield (
        "MDEA30 against the published table",
        absolute(run, from_table(run, measured("MDEA30", "rho_kg_m3")), "kg/m³"),
    )
    run, _ = simulate(WIDE | {"sample": "water"})
    yield "Water against IAPWS-95", relative(run, from_coolprop(run, "D", "water"))
    run, _ = simulate(WIDE | {"sample": "toluene"})
    yield "Toluene against CoolProp", absolute(run, from_coolprop(run, "D", "toluene"), "kg/m³")
    found = virtuallab.suggest(CAMPAIGN, target=0.1)
    yield (
        "Suggestion for MDEA30, on fresh seeds",
        f"{found.saving:.0%} less time, surface within {found.shift:.2g} kg/m³",
    )
    for sample in ("toluene", "MDEA30"):
        yield f"U holds the truth, {sample}", coverage(SHORT | {"sample": sample}, seeds)
