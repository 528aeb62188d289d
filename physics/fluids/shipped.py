"""Reads the measured tables that ship with the package. Their authors are credited in data/README.md."""

import csv
from functools import cache
from importlib import resources


@cache
def shipped_table(name: str) -> list[dict[str, str]]:
    """Return the rows of ``data/<name>.csv`` as text by column. They are cached, so do not change them."""
    text = (resources.files("physics.fluids") / "data" / f"{name}.csv").read_text(encoding="utf-8")
    return list(csv.DictReader(text.splitlines()))
