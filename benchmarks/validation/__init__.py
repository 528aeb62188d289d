"""Each rig against published and reference values: python -m benchmarks.validation [RIG ...] [--seeds N]."""
