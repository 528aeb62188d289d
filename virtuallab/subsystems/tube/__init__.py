"""The vibrating tube of the densimeter and the PvT cell: its readings, calibration, equation and budget.

Start with `vibrating_tube`, which holds the working equation. `tube_points` chooses the calibration points
for a state, and `tube_readings` takes the readings.
"""
