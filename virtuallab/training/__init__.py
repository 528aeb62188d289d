"""Exercises, and their scoring."""
