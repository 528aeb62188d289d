"""The physics of each simulated rig, with one module for each rig.

A module has a frozen design class, whose fields are keys in the ``[simulation]`` table of a bench file, and a
class that holds the true state of the rig. Its `step(dt)` advances the state by `dt` seconds, and its
`step_s` is the usual length of a step. The measuring side sees this state only through simulated instruments.
Start with `densimeter`, which is the shortest.
"""
