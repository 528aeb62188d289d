"""Calculations on finished measurements."""
