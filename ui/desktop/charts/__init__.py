"""The plots that the pages share: strip charts, raw signals and chromatograms. Start at `plot`.

These modules import pyqtgraph, which is slow to load, so the start page does not use them.
"""
