"""Simulated rigs as VISA sees them: bytes in, bytes out."""
