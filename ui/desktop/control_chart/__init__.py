"""Checks and calibrations over time."""
