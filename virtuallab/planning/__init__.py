"""Reading, checking and editing plans and benches."""
