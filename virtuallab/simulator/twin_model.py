"""The record that each module in `rigs` provides: how to build its twin, and which faults it can have."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from virtuallab.engine.bench import Bench
from virtuallab.methods.register import rig_of
from virtuallab.planning.benches import shipped_bench
from virtuallab.simulator.training_faults import TrainingFault
from virtuallab.simulator.twin import Twin, TwinConfiguration, parameters


@dataclass(frozen=True)
class TwinModel:
    """The simulator's side of one rig."""

    design: Callable[[Bench], Any]
    """Return the dataclass of physical parameters that follows from a bench."""
    build: Callable[[TwinConfiguration], Twin]
    """Make the apparatus, and connect the bench's instruments to it."""
    faults: Mapping[str, TrainingFault]
    """The faults that a trainee has to diagnose, by the name that an exercise uses."""
    emergencies: Mapping[str, TrainingFault]
    """The faults that a trainee has to act on at once, by the name that an exercise uses."""
    true_state: Callable[[Twin], dict[str, float]]
    """Return the true values of the main channels, which only the instructor sees."""


def twin_model_of(rig: str) -> TwinModel:
    """Return the simulator's side of the rig with this name."""
    return rig_of(rig).twin.load(TwinModel)


def parameters_of(rig: str) -> dict[str, float]:
    """Return a rig's design parameters on the shipped bench, keyed as in a ``[simulation]`` table."""
    return parameters(twin_model_of(rig).design(shipped_bench(rig)))
