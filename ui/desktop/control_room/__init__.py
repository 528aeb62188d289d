"""The panels and views of a running rig, which the bench, exercise and commissioning pages share.

Start at `room`, which puts them together. `link` connects them to the engine's thread.
"""
