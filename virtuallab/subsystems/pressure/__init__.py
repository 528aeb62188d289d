"""The pressure circuit: filling it, moving its piston, holding a pressure and checking its gauge.

Start with `circuit`, which holds the procedures. They hold a pressure with `pressure_control`, and move the
piston to a position with `piston_travel`. Both send their steps through `piston_drive`, and `piston_check`
compares each step with the gauge's response.
"""
