"""The results of a stored run."""
