"""Readers of files that other programs and people write.

Start with `tables.read_table`, which reads measured tables. `thermoml` reads ThermoML into the same `Table`,
`raw_readings` turns a table into a rig's observations, and `chromatograms` reads detector signals.
"""
