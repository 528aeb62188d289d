"""Imports the CoolProp library quickly, and without letting it print to standard output."""

import ctypes
import os
import sys
import threading
from contextlib import suppress
from functools import cache
from typing import Any

_loading = threading.Lock()


@cache
def coolprop() -> Any:
    """Return the CoolProp module. Without its superancillary tables it loads in 0.3 s instead of 2.6 s."""
    with _loading:
        os.environ.setdefault("COOLPROP_DISABLE_SUPERANCILLARIES_ENTIRELY", "1")
        # CoolProp's C++ code announces that setting on file descriptor 1, which would spoil JSON output.
        try:
            saved = os.dup(1)
        except OSError:
            return _load()
        try:
            if sys.stdout is not None:
                sys.stdout.flush()
            with open(os.devnull, "wb") as null:  # noqa: PTH123
                os.dup2(null.fileno(), 1)
            return _load()
        finally:
            with suppress(OSError, TypeError):
                ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None).fflush(None)
            os.dup2(saved, 1)
            os.close(saved)


def _load() -> Any:
    from CoolProp import CoolProp

    CoolProp.AbstractState("HEOS", "Water")
    return CoolProp
