"""The measuring methods, with one package for each rig.

A rig's `__init__` assembles its `Method` and `Rig` records from modules that have the same names in every
package: `plan` (the plan's keys), `constants` (the bench's constants), `checks` (what is tested before a
run), `procedure` (the steps at the rig), `equation` (the result and its budget), `guards` (interlocks and
cross-checks) and `raw` (readings recorded elsewhere). Shared parts are in `virtuallab.subsystems`.

`register` lists the rigs, and `commissioning` tests any bench. Start with `stabinger`, the smallest rig.
"""
