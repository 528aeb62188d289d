"""The register of rigs. A name here finds the rig's method, simulation, schematic and bench."""

from importlib import import_module
from typing import Any

from virtuallab.base.errors import InputError
from virtuallab.engine.method import Method

RIGS = ("densimeter", "viscometer", "calorimeter", "solubility", "pvt", "sinker", "stabinger")


def method_of(rig: str) -> Method[Any]:
    if rig not in RIGS:
        raise InputError(f"rig must be one of {', '.join(RIGS)}, not {rig!r}.")
    method: Method[Any] = import_module(f"virtuallab.methods.{rig}").METHOD
    return method
