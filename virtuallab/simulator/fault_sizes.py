"""The sizes of the sensor faults that can be injected into a simulated instrument, for each quantity."""

from dataclasses import dataclass

GAIN = 0.9
Change = tuple[float, float]
"""A gain and an offset."""


@dataclass(frozen=True)
class SensorFaultSizes:
    """The size of each kind of sensor fault for one quantity. None means that the fault does not apply.

    Where it matters, a fault errs towards danger: for example, a pressure reads too low.
    """

    offset: float | None
    """The offset that is added, in the unit in which the device distorts the quantity."""
    unit: Change | None
    """The gain and offset of an instrument that is set to the wrong unit."""
    reversed: Change | None = (-1.0, 0.0)
    """The gain and offset of an instrument that is connected the wrong way round."""
    gain: float | None = GAIN
    """The factor of a gain error."""
    counts: bool = False
    """True if the device counts steps, so that a new gain affects only the steps still to come."""


SENSOR_FAULT_SIZES = {
    "pascal": SensorFaultSizes(-0.4e6, (0.1, 0.0)),
    "millivolts": SensorFaultSizes(-0.2, (0.1, 0.0)),
    "vacuum": SensorFaultSizes(10.0, (0.01, 0.0)),
    "celsius": SensorFaultSizes(-1.0, (1.8, 32.0)),
    "period": SensorFaultSizes(0.5e-6, (1e3, 0.0), None),
    "ohm": SensorFaultSizes(20.0, (1e-3, 0.0)),
    "gram": SensorFaultSizes(0.01, (5.0, 0.0)),
    "position": SensorFaultSizes(-0.5e-6, (0.1, 0.0), counts=True),
    "drive": SensorFaultSizes(0.1, (0.1, 0.0)),
    "flow": SensorFaultSizes(0.1, (1 / 60, 0.0), None),
    "signal": SensorFaultSizes(1.0, (1e-3, 0.0)),
    "other": SensorFaultSizes(None, (1e-3, 0.0)),
    "switch": SensorFaultSizes(None, None, (-1.0, 1.0), None),
}
