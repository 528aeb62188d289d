"""Prints the speed figures: python -m benchmarks.speed [MODULE ...]."""

import sys
from importlib import import_module

ALL = ["first_release", "campaigns", "monte_carlo", "visa", "rehearsal", "memory", "window"]

if __name__ == "__main__":
    for module in sys.argv[1:] or ALL:
        for name, value in import_module(f"benchmarks.{module}").measure().items():
            print(f"{name:60} {value:12,.{0 if value >= 1000 else 2}f}", flush=True)
