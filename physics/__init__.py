"""Pure numerics in SI units. Time enters as a step; nothing here reads a clock."""
