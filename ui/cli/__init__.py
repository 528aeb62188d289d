"""The `virtuallab` command.

Start at `main`, the entry point, and `commands`, which lists every command. Each command is a function whose
docstring is its help text. Commands import what they need when they run, so that the program starts quickly.
"""
