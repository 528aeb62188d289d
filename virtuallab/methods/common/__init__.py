"""Procedures, checks and equations that several rigs share."""
