"""Reads, checks and edits the two files that a user writes: the plan and the bench.

`plans` and `benches` read them. `setups` puts a plan and a bench together, and finds their problems.
`plan_editing` and `bench_editing` serve the editors of the window.
"""
