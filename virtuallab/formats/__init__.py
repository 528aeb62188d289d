"""Other people's files, coming in: tables, ThermoML and chromatograms."""
