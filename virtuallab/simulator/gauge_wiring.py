"""Puts the bench's gauges on a simulated rig, whatever their make."""

from collections.abc import Callable

from numpy.polynomial import Polynomial

from physics.constants import MPA
from physics.parts.sensor import Sensor
from virtuallab.engine.bench import SECOND_GAUGE
from virtuallab.simulator.device import Device
from virtuallab.simulator.devices.dpi104 import Dpi104Device
from virtuallab.simulator.devices.hp34401a import Hp34401ADevice
from virtuallab.simulator.devices.paroscientific import ParoscientificDevice
from virtuallab.simulator.twin import Order

NOISE_MPA = 0.002


def second_gauge(order: Order, pressure_Pa: Callable[[], float]) -> dict[str, Device]:
    """Beside the first, with errors drawn from its certificate. Empty if the bench has none."""
    if (spec := order.bench.instruments.get(SECOND_GAUGE)) is None:
        return {}
    certificate = spec.certificate
    sensor = Sensor(
        order.seeds,
        SECOND_GAUGE,
        offset_u=certificate.U / 2 * MPA,
        gain_u=certificate.U_relative / 2,
        noise=NOISE_MPA * MPA,
    )
    uncorrect = _inverse(certificate.polynomial)

    def raw() -> float:
        return uncorrect(sensor.read(pressure_Pa()) / MPA)

    if spec.driver == Hp34401ADevice.DRIVER:
        return {SECOND_GAUGE: Hp34401ADevice(order.clock, lambda: raw() / 1000)}
    kind = ParoscientificDevice if spec.driver == ParoscientificDevice.DRIVER else Dpi104Device
    return {SECOND_GAUGE: kind(order.clock, lambda: raw() * MPA)}


def _inverse(coefficients: list[float]) -> Callable[[float], float]:
    """From a corrected value back to the reading, by Newton's method."""
    if len(coefficients) < 2 or not coefficients[1]:
        return float
    curve = Polynomial(coefficients)
    slope = curve.deriv()

    def reading(value: float) -> float:
        x = (value - coefficients[0]) / coefficients[1]
        for _ in range(4 * (len(coefficients) > 2)):
            x -= float((curve(x) - value) / slope(x))
        return x

    return reading
