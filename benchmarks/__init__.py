"""From the checkout: python -m benchmarks.speed, python -m benchmarks.validation."""
