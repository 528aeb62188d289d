"""Plots. Importing this package's modules loads pyqtgraph, so the start page leaves them alone."""
