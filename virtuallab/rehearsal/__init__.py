"""Tries a campaign on the simulated twin of its bench, before it takes up time in the laboratory.

Start with `rehearse`, which predicts time and uncertainty. `compare` and `suggest` build on it to improve a
plan. `hazards` injects faults, and `tuning` fits the twin to a real rig. Unlike the measuring side, this
package may look at the true values in the twin.
"""
