"""Writes an output file whole or not at all."""

import os
import secrets
from contextlib import suppress
from pathlib import Path

from virtuallab.base.errors import InputError


def write_whole(path: Path, data: bytes, *, overwrite: bool) -> None:
    if path.exists() and not overwrite:
        raise InputError(f"{path}: already exists. Choose another name, or pass --overwrite.")
    scratch = path.parent / f".{secrets.token_hex(6)}.part"
    try:
        with scratch.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        scratch.replace(path)
    except OSError as error:
        with suppress(OSError):
            scratch.unlink()
        raise InputError(f"{path}: cannot be written ({error.strerror}).") from None
