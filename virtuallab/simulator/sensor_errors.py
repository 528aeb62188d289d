"""Makes a simulated sensor one that its certificate could have been written for."""

import math
from collections.abc import Callable

from physics.parts.sensor import Sensor
from virtuallab.instruments.spec import Certificate


def apply_certificate(sensor: Sensor, certificate: Certificate, per_unit: float) -> Sensor:
    """`per_unit` of the sensor's quantity make the certificate's unit."""
    if certificate.U or certificate.U_relative:
        sensor.grade(certificate.U / 2 * per_unit, certificate.U_relative / 2)
    sensor.resolution = certificate.resolution * per_unit or sensor.resolution
    return sensor


def raw_reader(
    true_value: Callable[[], float], sensor: Sensor, certificate: Certificate, per_unit: float
) -> Callable[[], float]:
    """What the instrument shows before the certificate's polynomial is applied."""
    read, uncorrected = sensor.read, inverse_correction(certificate)
    if uncorrected is float:
        return lambda: read(true_value())
    return lambda: uncorrected(read(true_value()) / per_unit) * per_unit


def inverse_correction(certificate: Certificate) -> Callable[[float], float]:
    if len(certificate.polynomial) < 2 or not certificate.polynomial[1]:
        return float
    c0, c1, c2, *higher = [*certificate.polynomial, 0.0]

    def reading(value: float) -> float:
        excess = value - c0
        x = 2 * excess / (c1 + math.copysign(math.sqrt(max(c1 * c1 + 4 * c2 * excess, 0.0)), c1))
        for _ in range(8 * any(higher)):
            step = 1e-6 * (1 + abs(x))
            here = certificate.corrected(x)
            x -= (here - value) * step / (certificate.corrected(x + step) - here)
        return x

    return reading
