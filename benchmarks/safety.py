"""The long checks of the guards: ``python -m benchmarks.safety hazards|false-trips [RIG …]``."""

import argparse
import tempfile
import time
from pathlib import Path

import virtuallab
from virtuallab.methods.register import RIGS
from virtuallab.planning.benches import parse_bench
from virtuallab.rehearsal.fault_trial import FaultTrial
from virtuallab.rehearsal.workers import run_jobs

TO_140 = {"rig": "densimeter", "sample": "water", "temperatures_K": [393.15], "pressures_MPa": [140, 10]}
SECOND_GAUGE = """
[instruments.second_gauge]
driver = "dpi104"
resource = "ASRL9::INSTR"
certificate = { U = 0.1, resolution = 0.01 }
"""


def bench_of(rig, text):
    return parse_bench(f'rig = "{rig}"\n{text}', "bench", Path())


def hazards(rigs):
    trials = {f"{rig}-first": (f"{rig}-first", None, True) for rig in rigs if rig in RIGS}
    if "140" in rigs:
        trials |= {
            "to 140 MPa, two gauges": (TO_140, bench_of("densimeter", SECOND_GAUGE), True),
            "to 140 MPa, one gauge": (TO_140, None, True),
            "to 140 MPa, no cross-checks": (TO_140, None, False),
        }
    for name, (plan, bench, cross_checked) in trials.items():
        started = time.perf_counter()
        found = virtuallab.hazards(plan, bench, witnesses=cross_checked)
        print(f"{name}: {found.headline} {time.perf_counter() - started:.0f} s", flush=True)
        for verdict in ("unsafe", "silently wrong", "needless stop"):
            if kinds := dict.fromkeys(f"{c.part} {c.fault}" for c in found.cases if c.verdict == verdict):
                print(f"  {verdict}: {', '.join(kinds)}", flush=True)


def error_of(rig, line_faults, seed):
    bench = bench_of(rig, f"[simulation]\nline_faults = {line_faults}")
    with tempfile.TemporaryDirectory() as folder:
        trial = FaultTrial(virtuallab.load_plan(f"{rig}-first"), bench, seed, True, Path(folder))
        trial.carry_out()
        return trial.error


def false_trips(rigs, seeds=30):
    for rig in (rig for rig in rigs if rig in RIGS):
        for line_faults in (0.0, 0.02):
            errors = run_jobs(error_of, [(rig, line_faults, seed) for seed in range(seeds)])
            print(
                f"{rig}, {line_faults:.0%} line faults: {sum(map(bool, errors))} of {seeds} ended early",
                flush=True,
            )
            for seed, error in enumerate(errors):
                if error:
                    print(f"  seed {seed}: {error}", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("check", choices=["hazards", "false-trips"])
    parser.add_argument(
        "rigs", nargs="*", default=[*RIGS, "140"], help="`140` is the densimeter at its limit"
    )
    arguments = parser.parse_args()
    (hazards if arguments.check == "hazards" else false_trips)(arguments.rigs)
