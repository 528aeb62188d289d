"""Where an instrument meets the apparatus. A rig names a tap for each role, and the bench the make."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from physics.parts.bath import Bath
from physics.parts.piston import ScrewPiston
from physics.parts.sensor import Sensor
from virtuallab.simulator.device import Device
from virtuallab.simulator.fault_sizes import SensorFaultSizes


@dataclass(frozen=True)
class SensorTap:
    """A quantity in SI, and the sensors that read it. Their errors come from the role's certificate."""

    true_value: Callable[[], float]
    sensors: Sequence[Sensor] = ()
    reference: Callable[[], float] | None = None
    """A reference thermometer beside them."""
    stable: Callable[[], bool] = lambda: True
    fault_sizes: SensorFaultSizes | None = None
    """The sizes of injected faults. A quantity that is not in `SENSOR_FAULT_SIZES` needs them."""


@dataclass(frozen=True)
class PistonTap:
    piston: ScrewPiston
    pressure: Callable[[], float]
    """In its own cylinder."""


@dataclass(frozen=True)
class RelayTap:
    apply: Callable[[bool], None]


@dataclass(frozen=True)
class LoadTap:
    ohm: float
    apply_V: Callable[[float], None]
    ammeter: Sensor | None = None


Tap = SensorTap | Bath | PistonTap | RelayTap | LoadTap | Device
"""A role that only one model can fill is given its device."""
