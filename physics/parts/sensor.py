"""A simulated sensor with noise, finite resolution, and offset and gain errors that its user cannot see."""

from physics.seeds import Seeds


class Sensor:
    """A sensor that reads true value × gain + offset + drift + noise, rounded to its resolution.

    `gain_u` is a relative standard uncertainty. `noise` (a standard deviation), `resolution`, `offset` and
    `drift` are in the unit of the measured value. `name` names the sensor's random streams.
    """

    def __init__(
        self, seeds: Seeds, name: str, *, gain_u: float = 0.0, noise: float = 0.0, resolution: float = 0.0
    ) -> None:
        self._draws = seeds.hidden(name).standard_normal(2).tolist()
        self.noise, self.resolution = noise, resolution
        self.drift = 0.0
        self._draw = seeds.noise(name)
        self.grade(0.0, gain_u)

    def grade(self, offset_u: float, gain_u: float) -> None:
        """Set the offset and the relative gain error from their standard uncertainties.

        Each is its uncertainty times a normal number that is drawn only once for this sensor.
        """
        self.offset: float = offset_u * self._draws[0]
        self.gain: float = 1.0 + gain_u * self._draws[1]

    def read(self, truth: float) -> float:
        """Return one reading of the true value, in the same unit."""
        value = truth * self.gain + self.offset + self.drift + self.noise * self._draw()
        return round(value / self.resolution) * self.resolution if self.resolution else value
