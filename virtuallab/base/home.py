"""Locates the folder in which a user's runs and samples are kept."""

import os
from pathlib import Path

from platformdirs import user_documents_path


def home() -> Path:
    """Return the folder ``VIRTUALLAB_HOME``, or "Virtual Lab" in the user's documents. It may not exist."""
    return Path(os.environ.get("VIRTUALLAB_HOME") or user_documents_path() / "Virtual Lab")
