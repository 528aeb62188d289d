"""Reads chromatograms from AIA/ANDI netCDF files and from text exports, and writes ANDI files.

Start with `reader.read_chromatogram`, which returns an evenly sampled `Trace`.
"""

from .andi import andi_bytes
from .reader import channels_of, read_chromatogram

__all__ = ["andi_bytes", "channels_of", "read_chromatogram"]
