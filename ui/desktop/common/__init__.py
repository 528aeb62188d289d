"""What all pages share: widgets, theme, text, and the way to another page."""
