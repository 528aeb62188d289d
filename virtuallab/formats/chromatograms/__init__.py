"""Chromatogram files: AIA/ANDI netCDF, ChemStation CSV, LabSolutions text and two-column text."""

from .andi import andi_bytes
from .reader import channels_of, read_chromatogram

__all__ = ["andi_bytes", "channels_of", "read_chromatogram"]
