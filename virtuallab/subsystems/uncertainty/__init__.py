"""The budget lines that every rig has: closing checks, purity, and the state of the sample."""
