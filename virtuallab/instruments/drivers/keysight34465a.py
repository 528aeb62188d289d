"""Keysight 34465A multimeter."""

from virtuallab.instruments.scpi_meter import ScpiMeter, gauge_and_ohmmeter


class Keysight34465A(ScpiMeter):
    MODEL = "Keysight 34465A"
    IDENTITY = ",34465A,"


DRIVERS = gauge_and_ohmmeter(Keysight34465A)
