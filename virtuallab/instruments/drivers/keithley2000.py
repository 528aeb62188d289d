"""The drivers for the Keithley 2000 multimeter, as a gauge or an ohmmeter."""

from virtuallab.instruments.scpi_meter import ScpiMeter, gauge_and_ohmmeter


class Keithley2000(ScpiMeter):
    """A Keithley 2000 multimeter. On RS-232, its terminator must be set to LF."""

    MODEL = "Keithley 2000"
    IDENTITY = ",MODEL 2000,"
    SELECT, SENSE = ":CONF:{}", ":SENS:"


DRIVERS = gauge_and_ohmmeter(Keithley2000)
