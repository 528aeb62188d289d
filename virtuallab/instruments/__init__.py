"""Roles that procedures talk to, and a driver for each instrument model."""
