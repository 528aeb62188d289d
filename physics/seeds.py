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
