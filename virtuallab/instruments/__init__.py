"""Instrument roles, and the drivers that play them on real or simulated instruments.

Start with `roles`, which says what a procedure may ask of each kind of instrument. `base` has the class that
all drivers share, `link` carries their messages and retries them, and `drivers` has one module for each
model. `spec` describes an instrument's entry in a bench file, and `catalogue` finds the driver that it names.
"""
