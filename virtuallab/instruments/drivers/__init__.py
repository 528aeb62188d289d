"""The instrument drivers, with one module for each model.

A module's name is the `driver` of a bench file, and its `DRIVERS` lists its driver classes. `mettler_sics` is
a short one to read first. docs/drivers.md gives each driver's settings and the source of its protocol.
"""
