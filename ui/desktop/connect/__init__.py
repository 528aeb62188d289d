"""The bench editor."""
