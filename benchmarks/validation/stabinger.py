import virtuallab
from benchmarks.validation.tools import equation, misses, over_seeds, simulate, spread

CAMPAIGN = "stabinger-first"
STATES = {"sample": "DEA30", "temperatures_K": [293.15, 313.15, 333.15, 353.15], "pressures_MPa": [0.1]}


def against_the_falling_body(seed):
    fall, rotor = (simulate(STATES | {"rig": rig}, seed)[0] for rig in ("viscometer", "stabinger"))
    return virtuallab.compare_with(fall, [rotor])[0].aad_percent


def rows(seeds):
    yield (
        "Water against IAPWS",
        misses(STATES | {"rig": "stabinger", "sample": "water"}, equation("V", "water", 1e3), seeds),
    )
    yield (
        "DEA30: the falling body against it (real rigs: 1.5 %)",
        spread(over_seeds(against_the_falling_body, seeds), "%"),
    )


COVERAGE_PLAN = {"temperatures_K": [293.15, 313.15]}
COVERAGE_SAMPLES = ["DEA30", "n-decane"]
