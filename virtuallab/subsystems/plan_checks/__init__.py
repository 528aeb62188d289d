"""Checks of a plan before it runs: the rig's limits, phase boundaries and the data for its samples."""
