"""Chromatogram files: AIA/ANDI netCDF, ChemStation CSV, LabSolutions text and two-column text."""

from .andi import andi_bytes
from .reader import read_chromatogram

__all__ = ["andi_bytes", "read_chromatogram"]
