"""The pressure circuit: filling it, moving its piston, holding a pressure and checking its gauge."""
