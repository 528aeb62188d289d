"""Write the table of bench constants at the end of each rig's page: `python -m tools.constants_tables`."""

from itertools import groupby
from pathlib import Path

from virtuallab.methods.register import RIGS, rig_of
from virtuallab.planning.benches import shipped_bench

PAGES = Path(__file__).resolve().parent.parent / "docs" / "rigs"
HEADING = "## Bench constants\n"
INTRODUCTION = """
<!-- From here to the end, this page is written by tools/constants_tables.py. -->
These are the keys of `[constants]` in the [bench file](../benches.md), with the shipped bench's values.
A half-width is that of a rectangular distribution.
"""


def page_of(rig: str) -> str:
    """Return the rig's page as it should be, with its tables made from the declared constants."""
    values, rows = shipped_bench(rig).constants, []
    for purpose, group in groupby(rig_of(rig).constants.descriptions(), lambda each: each.purpose):
        rows += ["", f"| {purpose.value} | Value | Unit | Meaning |", "|---|---|---|---|"]
        rows += [f"| `{each.key}` | {values[each.key]:.10g} | {each.unit} | {each.help} |" for each in group]
    written_by_hand = (PAGES / f"{rig}.md").read_text("utf-8").partition(HEADING)[0]
    return f"{written_by_hand.rstrip()}\n\n{HEADING}{INTRODUCTION}" + "\n".join(rows) + "\n"


if __name__ == "__main__":
    for name in RIGS:
        (PAGES / f"{name}.md").write_text(page_of(name), "utf-8", newline="\n")
