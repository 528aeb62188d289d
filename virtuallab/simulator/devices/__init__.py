"""Wire-level instruments."""
