"""Starts, steers and resumes runs. Here the measuring side meets the simulator, or real instruments.

Start with `session`. `running` has the one-call forms `run` and `resume`, and `sites` connects a bench.
"""
