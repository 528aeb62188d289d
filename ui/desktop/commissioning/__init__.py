"""The page for commissioning, which is the guided self-test of a bench."""
