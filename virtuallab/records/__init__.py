"""The run file, and tables coming in and going out."""
