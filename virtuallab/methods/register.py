"""The register of rigs. It is the only shared file that a new rig changes."""

from typing import Any

from virtuallab.base.errors import InputError
from virtuallab.engine.method import Method
from virtuallab.engine.rig import LazyImport, Rig

RIGS = ("densimeter", "viscometer", "calorimeter", "solubility", "pvt", "sinker", "stabinger")


def rig_of(name: str) -> Rig:
    """Return the record of the rig with this name. Its package is imported on first use."""
    if name not in RIGS:
        raise InputError(f"rig must be one of {', '.join(RIGS)}, not {name!r}.")
    return LazyImport(f"virtuallab.methods.{name}:RIG").load(Rig)


def method_of(rig: str) -> Method[Any]:
    """Return the measuring side of the rig with this name."""
    return rig_of(rig).method
