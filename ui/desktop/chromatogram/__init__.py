"""A chromatogram file and its peaks."""
