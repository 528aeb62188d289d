"""What every layer needs: errors, text, the clock, the home folder, locks, and files of settings."""
