"""The window's part of training: choosing an exercise (`dialog`), and doing it with a coach (`page`)."""
