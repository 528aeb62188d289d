"""The drivers for the Keysight 34465A multimeter, as a gauge or an ohmmeter."""

from virtuallab.instruments.scpi_meter import ScpiMeter, gauge_and_ohmmeter


class Keysight34465A(ScpiMeter):
    """A Keysight 34465A multimeter, which takes the usual SCPI commands."""

    MODEL = "Keysight 34465A"
    IDENTITY = ",34465A,"


DRIVERS = gauge_and_ohmmeter(Keysight34465A)
