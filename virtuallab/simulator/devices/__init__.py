"""The simulated instruments, each of which speaks the protocol of one model byte for byte.

Each is a `virtuallab.simulator.device.Device`, and `wiring` connects it to the apparatus. `combivac` is a
short one to read first.
"""
