"""Runs procedures on a bench, simulated or live."""
