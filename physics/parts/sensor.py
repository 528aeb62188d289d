"""A sensor with noise, resolution, and errors that its user cannot see."""

from physics.seeds import Seeds


class Sensor:
    def __init__(
        self,
        seeds: Seeds,
        name: str,
        *,
        offset_u: float = 0.0,
        gain_u: float = 0.0,
        noise: float = 0.0,
        resolution: float = 0.0,
    ) -> None:
        """The offset and the relative gain error are drawn once, from their standard uncertainties."""
        hidden = seeds.hidden(name)
        self.offset = offset_u * float(hidden.standard_normal())
        self.gain = 1.0 + gain_u * float(hidden.standard_normal())
        self.noise, self.resolution = noise, resolution
        self.drift = 0.0
        self._draw = seeds.noise(name)

    def read(self, truth: float) -> float:
        value = truth * self.gain + self.offset + self.drift + self.noise * self._draw()
        return round(value / self.resolution) * self.resolution if self.resolution else value
