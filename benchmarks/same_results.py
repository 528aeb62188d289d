"""Check that a change keeps every result: run the same plans here and at an earlier commit, and compare.

    python -m benchmarks.same_results 9a00802

Each rig's first plan is run with one seed. The readings, events, points, traces and instrument traffic in
the two run files must be equal to the last bit.
"""

import argparse
import sqlite3
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from benchmarks.first_release import ROOT, timed, unpack
from virtuallab.methods.register import RIGS, method_of

TABLES = ("readings", "events", "points", "traces", "traffic")


def stored(tree, plan, seed):
    """The rows of each table in the run file that the code in `tree` writes."""
    with tempfile.TemporaryDirectory() as folder:
        timed(tree, folder, f"run {plan} --out a.vlab --seed {seed} --log-traffic")
        with closing(sqlite3.connect(Path(folder, "a.vlab"))) as file:
            return {table: file.execute(f"SELECT * FROM {table}").fetchall() for table in TABLES}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit")
    parser.add_argument("plans", nargs="*", default=[method_of(rig).default_plan for rig in RIGS])
    parser.add_argument("--seed", type=int, default=7)
    arguments, differences = parser.parse_args(), 0
    with tempfile.TemporaryDirectory() as old:
        unpack(arguments.commit, old)
        for plan in arguments.plans:
            then, now = (stored(tree, plan, arguments.seed) for tree in (old, ROOT))
            changed = [table for table in TABLES if then[table] != now[table]]
            differences += len(changed)
            counts = ", ".join(f"{len(now[table])} {table}" for table in TABLES)
            print(f"{plan}: {counts}: {'DIFFERENT ' + ', '.join(changed) if changed else 'the same'}")
    return differences > 0


if __name__ == "__main__":
    sys.exit(main())
