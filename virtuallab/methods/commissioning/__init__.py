"""The self-test of a bench, at low pressure. It serves every rig."""
