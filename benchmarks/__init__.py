"""Speed and validation figures. Run from the checkout: python -m benchmarks.speed, python -m benchmarks.validation."""
