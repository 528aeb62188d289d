"""Calculations on finished measurements: fits, comparisons, uncertainties and chromatographic peaks.

Start with `dataset.Dataset`, which `loading` reads from a run or a table. `choosing.fit` fits one of the
equations in `models` to it, and `monte_carlo` gives the uncertainty of that fit. `budget` builds the
uncertainty budget of a single result, and `peaks` integrates chromatograms.
"""
