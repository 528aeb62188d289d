"""Waiting for another thread or process, however slow the machine is."""

import time

PATIENCE_S = 300
"""The deadline of every wait in real time. It is there to end a hang, and no test should come near it."""


def until(test):
    """Wait until `test` returns something true, and return that."""
    deadline = time.monotonic() + PATIENCE_S
    while not (found := test()):
        assert time.monotonic() < deadline, "the test seems to hang"
        time.sleep(0.01)
    return found
