"""Locates the folder in which a user's runs and samples are kept."""

import os
from pathlib import Path

from platformdirs import user_documents_path


def home() -> Path:
    """Return the home folder, which need not exist.

    The environment variable ``VIRTUALLAB_HOME`` names it. The default is "Virtual Lab" in the user's
    documents.
    """
    return Path(os.environ.get("VIRTUALLAB_HOME") or user_documents_path() / "Virtual Lab")
