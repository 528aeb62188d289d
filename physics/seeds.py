"""Independent, repeatable streams of random numbers for the simulated rig.

Each stream is identified by a name. Adding a stream leaves the others unchanged, but changing a name changes
the readings that a seed gives.
"""

import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Seeds:
    """The two seeds from which all random numbers of a simulated run are drawn."""

    rig: int
    """The seed of the systematic errors, which stay with the hardware from run to run."""
    run: int
    """The seed of the noise, which differs from run to run."""
    tidy: bool = False
    """Whether `flaw`, `bounded_flaw` and `shifts` give zero.

    A rig first calibrated by release 0.1.0 had none of those errors, and must not gain them.
    """

    def flaw(self, name: str) -> float:
        """Return a normally distributed systematic error of the hardware, in standard uncertainties."""
        return 0.0 if self.tidy else float(self.hidden(name).standard_normal())

    def bounded_flaw(self, name: str) -> float:
        """Return a rectangularly distributed systematic error, in standard uncertainties (within ±√3)."""
        return 0.0 if self.tidy else 3**0.5 * float(self.hidden(name).uniform(-1, 1))

    def shifts(self, name: str) -> Callable[[], float]:
        """Return a source of standard normal numbers, for errors that change with each filling or state."""
        return (lambda: 0.0) if self.tidy else self.noise(name)

    def hidden(self, name: str) -> np.random.Generator:
        """Return a new generator for the named systematic error. It depends on the rig's seed only."""
        return np.random.default_rng([0, self.rig, zlib.crc32(name.encode())])

    def random(self, name: str) -> np.random.Generator:
        """Return a new generator for the named noise. It depends on the run's seed only."""
        return np.random.default_rng([1, self.run, zlib.crc32(name.encode())])

    def noise(self, name: str) -> Callable[[], float]:
        """Return a function that gives the next standard normal number of the named noise at each call.

        The numbers are drawn in blocks, because single draws are slow.
        """

        def stream(generator: np.random.Generator) -> Iterator[float]:
            while True:
                yield from generator.standard_normal(1024).tolist()

        return stream(self.random(name)).__next__
