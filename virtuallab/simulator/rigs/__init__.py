"""One module a rig: connects its apparatus to its devices."""
