"""Raw readings from a spreadsheet."""
