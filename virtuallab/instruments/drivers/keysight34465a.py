"""Keysight 34465A multimeter."""

from virtuallab.instruments.scpi_meter import ScpiMeter, roles_of


class Keysight34465A(ScpiMeter):
    MODEL = "Keysight 34465A"
    IDENTITY = ",34465A,"


DRIVERS = roles_of(Keysight34465A)
