"""Commissioning: the self-test of a bench at low pressure, for any rig.

Start with `procedure`, which orders the checks. They are in `sensors` and `pressure`, and enter their
outcomes in the checklist of `sheet`.
"""
