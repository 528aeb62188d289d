"""The dialog that calculates results from raw readings in a spreadsheet."""
