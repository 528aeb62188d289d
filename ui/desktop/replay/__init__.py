"""A stored run, played back on its schematic."""
