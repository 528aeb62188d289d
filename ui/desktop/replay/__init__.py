"""The page that plays back a stored run on the rig's schematic."""
