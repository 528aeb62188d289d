"""Exercises for trainees on the simulated rigs, and their marking.

Start with `exercise`, which describes one, and `attempt`, which runs it. `scoring` and `debrief` mark an
attempt, and `assignment` and `gradebook` serve an instructor. This package may know the twin's true state.
"""
