"""What an attempt at an exercise came to."""
