"""Exercises: choosing one, working it with a coach, and the debrief."""
