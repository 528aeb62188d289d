"""The plan editor, in which a plan is written, checked and tried on the simulated twin.

Start at `page`. `form` holds the fields, and `panels` the tabs that run the twin.
"""
