"""The parts that several rigs have: what the measuring side does with each, and what it checks."""
