"""Where a user's runs and samples are kept."""

import os
from pathlib import Path

from platformdirs import user_documents_path


def home() -> Path:
    """``VIRTUALLAB_HOME``, or else a folder among the user's documents. It may not exist yet."""
    return Path(os.environ.get("VIRTUALLAB_HOME") or user_documents_path() / "Virtual Lab")
