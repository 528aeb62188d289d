"""The page that runs a rig, and its panels."""
