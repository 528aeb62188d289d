"""The page that shows a chromatogram file and integrates its peaks."""
