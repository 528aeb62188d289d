"""The virtuallab command."""
