"""The vibrating tube: its readings, calibration, working equation and budget."""
