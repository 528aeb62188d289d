"""The measuring methods, with one package for each rig.

A rig's `__init__` assembles its `Method` and `Rig` records from modules that are named alike in all
packages: `plan` (the plan's keys), `constants` (the bench's constants), `checks` (what is tested before a
run), `procedure` (the steps at the rig), `equation` (the result and its budget), `guards` (interlocks and
cross-checks) and `raw` (readings recorded elsewhere). A rig leaves out those for which the shared parts in
`virtuallab.subsystems` are enough.

`register` lists the rigs, and `commissioning` tests any bench. Start with `stabinger`, the simplest rig.
"""
