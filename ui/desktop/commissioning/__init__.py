"""The guided self-test of a bench."""
