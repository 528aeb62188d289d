"""The Connect page, on which the operator edits a bench file and tests its instruments. Start in `page`."""
