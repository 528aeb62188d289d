"""The page that shows the outcome of an attempt at an exercise."""
