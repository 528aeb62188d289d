"""ThermoML, the IUPAC format for thermophysical data."""

from virtuallab.records.thermoml.reader import read_thermoml

__all__ = ["read_thermoml"]
