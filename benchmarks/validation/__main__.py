import argparse
from importlib import import_module

from virtuallab.methods.register import RIGS

if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("rigs", nargs="*", default=RIGS)
    parser.add_argument("--seeds", type=int, default=9)
    arguments = parser.parse_args()
    for rig in arguments.rigs:
        for check, outcome in import_module(f"benchmarks.validation.{rig}").rows(arguments.seeds):
            print(f"| {rig} | {check} | {outcome} |", flush=True)
