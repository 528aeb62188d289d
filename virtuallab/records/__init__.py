"""The run file: one SQLite database with a run's settings, readings, log and points.

Start with `model`, which has the records. `run` reads a file, and `writer` writes one.
"""
