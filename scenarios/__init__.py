"""The benches and plans that ship with Virtual Lab."""
