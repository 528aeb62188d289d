"""The numerical models of the project: fluid properties, correlations and the simulated apparatus.

`fluids` gives the properties of samples (start with `fluids.base`), and `correlations` holds the equations
that are fitted to measurements. `parts` and `apparatus` are the physics of the twin, the simulated rig, and
the measuring side must not import them.

Quantities are in SI units unless a name or a docstring says otherwise: `T` is in K, `p` is an absolute
pressure in Pa, and `dt` is a time step in s. The correlations take `p` in MPa. Nothing here reads a clock.
"""
