"""The software of an HPLC, which saves each chromatogram into a folder."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from physics.parts.chromatograph import INTERVAL_S
from virtuallab.base.clock import Clock
from virtuallab.formats.chromatograms import andi_bytes
from virtuallab.records.model import Trace
from virtuallab.simulator.device import Device


class HplcSoftware(Device):
    DRIVER = "watched_folder"
    QUANTITY = "signal"

    def __init__(self, clock: Clock, folder: Path) -> None:
        super().__init__(clock)
        self._folder = folder

    def answer(self, command: str) -> None:
        """Nobody talks to it."""

    def save(self, number: int, signal: NDArray[np.float64], whole: bool) -> None:
        """Like real software, it leaves half a file lying for a moment."""
        if self.clock.now() >= self.dead_until_s:
            values = self.distortion.shown(signal).astype(np.float32)
            data = andi_bytes(Trace(f"SIMULATED run {number}", 0.0, INTERVAL_S, values, "mAU"))
            (self._folder / f"run{number:04d}.cdf").write_bytes(data if whole else data[: len(data) // 2])
