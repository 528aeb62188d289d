"""The parts that several rigs share, with the procedures, guards and budget lines for each.

The rigs in `virtuallab.methods` are built from these. `pressure`, `temperature` and `tube` operate hardware.
`sample_preparation` weighs samples, `plan_checks` tests a plan before it runs, and `uncertainty` holds the
budget lines that the rigs have in common. Start with `pressure.circuit`.
"""
