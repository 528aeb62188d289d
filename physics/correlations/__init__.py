"""Empirical equations that represent measured properties."""
