"""The help on F1."""
