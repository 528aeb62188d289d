"""Chooses names for output files, makes their folders, and writes them atomically."""

import os
import re
import secrets
from contextlib import suppress
from datetime import datetime
from itertools import count
from pathlib import Path

from virtuallab.base.errors import InputError
from virtuallab.base.home import home


def write_whole(path: Path, data: bytes, *, overwrite: bool, private: bool = False) -> None:
    """Write the file completely or not at all, by way of a temporary file in the same folder.

    Except on Windows, only its owner can read a `private` file. Raises InputError if the file cannot be
    written, or if it exists and `overwrite` is false.
    """
    if path.exists() and not overwrite:
        raise InputError(f"{path}: already exists. Choose another name, or pass --overwrite.")
    scratch = path.parent / f".{secrets.token_hex(6)}.part"
    try:
        scratch.touch(0o600 if private else 0o666)
        with scratch.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        scratch.replace(path)
    except OSError as error:
        with suppress(OSError):
            scratch.unlink()
        raise InputError(f"{path}: cannot be written ({error.strerror}).") from None


def make_folder(folder: Path) -> Path:
    """Create the folder and its parents if they are missing, and return it. Raises InputError on failure."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        advice = " Set VIRTUALLAB_HOME to a folder you can write to." * folder.is_relative_to(home())
        raise InputError(f"{folder}: cannot be made ({error.strerror}).{advice}") from None
    return folder


def fresh_path(folder: Path, name: str, ending: str) -> Path:
    """Return an unused path in `folder`, made of the date and time, `name` and the extension `ending`.

    The folder is created if it is missing, but the file is not.
    """
    safe_name = re.sub(r"[^\w-]+", "-", name)[:60]
    stem = f"{datetime.now():%Y-%m-%d_%H%M%S}_{safe_name}"
    paths = (make_folder(folder) / f"{stem}{f'_{n}' * (n > 1)}{ending}" for n in count(1))
    return next(path for path in paths if not path.exists())
