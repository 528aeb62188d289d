"""Properties of the samples and the reference fluids."""
