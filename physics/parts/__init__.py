"""The components from which the simulated rigs in `physics.apparatus` are built.

A component is usually a class with a `step(dt)` method, which advances it by `dt` seconds, and a frozen
design class that holds its constants. The fields of a design class are keys in the ``[simulation]`` table of
a bench file, with the component's name in front, as in ``bath_lag_s``. `bath` is a short example to start
with.
"""
