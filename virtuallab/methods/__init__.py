"""One package a rig: its plan, procedure, working equation and budget."""
