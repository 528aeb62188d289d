"""Taps: the places where an instrument reads or drives the simulated apparatus.

A rig names one tap for each role, and the bench names the instrument's make. `wiring` joins the two, so that
any suitable make works on any rig.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from physics.parts.bath import SimulatedBath
from physics.parts.piston import ScrewPiston
from physics.parts.sensor import Sensor
from virtuallab.simulator.device import Device
from virtuallab.simulator.fault_sizes import SensorFaultSizes


@dataclass(frozen=True)
class SensorTap:
    """A quantity that an instrument measures. The sensors' errors are drawn from the role's certificate."""

    true_value: Callable[[], float]
    """Returns the true value, in SI units except for a balance, which reads grams."""
    sensors: Sequence[Sensor] = ()
    """The probes that read it. If there are none, a sensor without noise is made."""
    reference: Callable[[], float] | None = None
    """Returns the reading in K of a reference thermometer beside the probes."""
    stable: Callable[[], bool] = lambda: True
    """Says whether a balance's reading is stable."""
    fault_sizes: SensorFaultSizes | None = None
    """The sizes of injected faults. Without them, a new kind of sensor gets no fault of its offset."""


@dataclass(frozen=True)
class PistonTap:
    """A screw piston that a stepper, a pump or a person moves."""

    piston: ScrewPiston
    pressure: Callable[[], float]
    """Returns the pressure in the piston's own cylinder, in Pa."""


@dataclass(frozen=True)
class RelayTap:
    """A part that an instrument switches on and off, by calling `apply`."""

    apply: Callable[[bool], None]


@dataclass(frozen=True)
class LoadTap:
    """A resistor on a power supply. `apply_V` is given the voltage, and `ammeter` reads the current."""

    ohm: float
    apply_V: Callable[[float], None]
    ammeter: Sensor | None = None


Tap = SensorTap | SimulatedBath | PistonTap | RelayTap | LoadTap | Device
"""Any tap. A bath is its own tap, and a role that only one model can play is given that device directly."""
