"""What is made of stored results: exports, figures, reports, certificates and revisions."""
