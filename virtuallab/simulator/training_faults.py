"""Defines a training fault: something that goes wrong on a twin, for a trainee to diagnose or act on.

Each module in `rigs` lists its own faults, and `common_faults` has those that several rigs share.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from virtuallab.simulator.twin import Twin

RESULT, SIGNAL, LOG = "result", "signal", "log"
"""The places other than a channel where a fault can show: a point's result, its raw signal, and the log."""
SeveritySetter = Callable[[Twin, float], None]
"""A function that sets a fault's severity on a twin: 0 removes the fault, and 1 is its usual size."""


@dataclass(frozen=True)
class TrainingFault:
    """One training fault. It changes the physics or an instrument, and never a result directly."""

    label: str
    switch: SeveritySetter
    """Sets the fault's severity on the twin."""
    question: str
    """The diagnostic question to ask of the readings. With this fault, the answer is yes."""
    cause: str
    """The explanation of the symptom, for the trainee."""
    shows_in: Sequence[str]
    """The keys of the channels in which the fault shows, or `RESULT`, `SIGNAL` or `LOG`."""
    worsen: Callable[[Twin, float], None] = lambda twin, dt: None
    """Called while the fault is active, with the seconds that have passed multiplied by the severity."""
    gradual: bool = True
    """True if the severity can rise gradually. Otherwise the fault appears at the end of its ramp."""


def attribute_setter(part: str, name: str, broken: float, sound: float = 0.0) -> SeveritySetter:
    """Return the switch of a fault that changes one attribute of the apparatus.

    The attribute `name` belongs to `part`, or to the apparatus itself if `part` is empty. It goes linearly
    from `sound` at severity 0 to `broken` at severity 1, and never below 0. If `broken` is True, it is a
    flag.
    """

    def switch(twin: Twin, severity: float) -> None:
        holder: Any = getattr(twin.apparatus, part) if part else twin.apparatus
        setattr(
            holder, name, bool(severity) if broken is True else max(sound + severity * (broken - sound), 0.0)
        )

    return switch
