"""The twins of the rigs, with one module for each.

Each module has `design`, which turns a bench's constants into physical parameters, and `build`, which makes
the apparatus and connects the instruments. Its `TWIN` holds these and the rig's training faults. `stabinger`
is the simplest to read first.
"""
