"""Turns the sample that a plan names or describes into fluid models from `physics.fluids`.

Start with `sample.samples_of`. A `Sample` is one `Substance` (`substances`), or a `Recipe` of several
(`recipes`). `catalogue` finds built-in fluids by name, `own` reads the user's tables, and `references` gives
the fluids that calibrate a rig.
"""
