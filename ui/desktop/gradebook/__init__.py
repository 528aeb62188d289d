"""The instructor's view of many attempts."""
