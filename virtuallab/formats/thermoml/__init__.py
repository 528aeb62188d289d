"""Reads ThermoML, the IUPAC XML format for thermophysical data. Start with `reader.read_thermoml`."""

from virtuallab.formats.thermoml.reader import read_thermoml

__all__ = ["read_thermoml"]
