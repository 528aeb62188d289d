"""Tries a campaign on the simulated twin of its bench, before it costs a week."""
