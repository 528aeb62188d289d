"""The page of control charts, which follow checks and calibration constants from run to run."""
