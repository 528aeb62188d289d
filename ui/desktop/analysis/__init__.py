"""The analysis page, which loads runs and tables, fits equations to them and compares them.

Start at `page`. The `sidebar` makes a `Study` of the chosen data sets, and each panel draws that study.
"""
