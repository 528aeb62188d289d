"""The simulated instruments, which speak the protocols of the real ones byte for byte.

Each is a `virtuallab.simulator.device.Device`, except for the operator in `hand_pump`. `wiring` or a module
in `rigs` connects it to the apparatus. `combivac` is a short one to read first.
"""
