"""Starting a measurement, and following it."""
