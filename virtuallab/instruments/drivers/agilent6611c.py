"""Agilent 6611C power supply."""

from virtuallab.instruments.scpi_supply import ScpiSupply


class Agilent6611C(ScpiSupply):
    """It must be set to SCPI, not to its compatibility language."""

    MODEL = "Agilent 6611C"
    IDENTITY = ",6611C,"


DRIVERS = (Agilent6611C,)
