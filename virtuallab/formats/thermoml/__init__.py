"""ThermoML, the IUPAC format for thermophysical data."""

from virtuallab.formats.thermoml.reader import read_thermoml

__all__ = ["read_thermoml"]
