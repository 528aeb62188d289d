"""The simulated software of an HPLC, which saves each chromatogram in a folder."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from physics.parts.chromatograph import INTERVAL_S
from virtuallab.base.clock import Clock
from virtuallab.formats.chromatograms import andi_bytes
from virtuallab.records.model import Trace
from virtuallab.simulator.device import Device


class HplcSoftware(Device):
    """The counterpart of the `watched_folder` driver. It is a `Device` so that faults can be injected."""

    DRIVER = "watched_folder"
    QUANTITY = "signal"

    def __init__(self, clock: Clock, folder: Path) -> None:
        super().__init__(clock)
        self._folder = folder

    def answer(self, command: str) -> None:
        """Do nothing, because the software takes no commands."""

    def save(self, number: int, signal: NDArray[np.float64], whole: bool) -> None:
        """Write the signal of run `number`, in mAU, as an AIA netCDF file.

        If `whole` is False, only half of the file is written, as real software leaves it for a moment.
        """
        if self.clock.now() >= self.dead_until_s:
            values = self.distortion.shown(signal).astype(np.float32)
            data = andi_bytes(Trace(f"SIMULATED run {number}", 0.0, INTERVAL_S, values, "mAU"))
            (self._folder / f"run{number:04d}.cdf").write_bytes(data if whole else data[: len(data) // 2])
