"""Gives a simulated sensor random errors that follow the uncertainties of its calibration certificate.

In this module, `per_unit` is the size of the certificate's unit in the sensor's unit: 1e6 for a sensor in Pa
with a certificate in MPa.
"""

import math
from collections.abc import Callable

from physics.parts.sensor import Sensor
from virtuallab.instruments.spec import Certificate


def apply_certificate(sensor: Sensor, certificate: Certificate, per_unit: float) -> Sensor:
    """Set the sensor's offset, gain error and resolution from the certificate, and return the sensor."""
    if certificate.U or certificate.U_relative:
        sensor.grade(certificate.U / 2 * per_unit, certificate.U_relative / 2)
    sensor.resolution = certificate.resolution * per_unit or sensor.resolution
    return sensor


def raw_reader(
    true_value: Callable[[], float], sensor: Sensor, certificate: Certificate, per_unit: float
) -> Callable[[], float]:
    """Return a function that gives what the instrument shows, before the certificate's correction.

    The driver applies the certificate's polynomial, so the simulated instrument applies its inverse.
    """
    read, uncorrected = sensor.read, inverse_correction(certificate)
    if uncorrected is float:
        return lambda: read(true_value())
    return lambda: uncorrected(read(true_value()) / per_unit) * per_unit


def inverse_correction(certificate: Certificate) -> Callable[[float], float]:
    """Return the inverse of the certificate's polynomial, or `float` if it has no linear term.

    The terms up to the square are inverted exactly, and higher ones by Newton's method.
    """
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
