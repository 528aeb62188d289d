"""The hidden truth: one module a rig."""
