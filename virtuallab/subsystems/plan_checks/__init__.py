"""Checks of a plan before it runs: the rig's limits, phase boundaries and the data for its samples.

Each check gives `Problem` objects, which are errors or warnings. A rig's `checks` module combines the checks
that apply to it. Start with `sample_checks`.
"""
