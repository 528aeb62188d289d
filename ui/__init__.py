"""The command line and the window. Nothing is computed here."""
