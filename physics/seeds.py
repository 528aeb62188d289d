"""Independent, repeatable streams of random numbers, one for each name."""

import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Seeds:
    """`rig` draws what stays with the hardware from run to run; `run` draws the noise."""

    rig: int
    run: int
    tidy: bool = False
    """A rig first calibrated by release 0.1.0 had none of the flaws below, and must not gain them."""

    def flaw(self, name: str) -> float:
        """An error that stays with the hardware, in units of its standard uncertainty."""
        return 0.0 if self.tidy else float(self.hidden(name).standard_normal())

    def bounded_flaw(self, name: str) -> float:
        """The same, from a rectangular distribution."""
        return 0.0 if self.tidy else 3**0.5 * float(self.hidden(name).uniform(-1, 1))

    def shifts(self, name: str) -> Callable[[], float]:
        """A source of errors that change with each filling, or each state."""
        return (lambda: 0.0) if self.tidy else self.noise(name)

    def hidden(self, name: str) -> np.random.Generator:
        return np.random.default_rng([0, self.rig, zlib.crc32(name.encode())])

    def random(self, name: str) -> np.random.Generator:
        return np.random.default_rng([1, self.run, zlib.crc32(name.encode())])

    def noise(self, name: str) -> Callable[[], float]:
        """A source of standard normal numbers, drawn in blocks because single draws are slow."""

        def stream(generator: np.random.Generator) -> Iterator[float]:
            while True:
                yield from generator.standard_normal(1024).tolist()

        return stream(self.random(name)).__next__
