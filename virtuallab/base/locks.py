"""File locks that keep two programs from using the same run file or the same instrument.

The operating system releases the locks of a program that dies.
"""

import ctypes
import hashlib
import os
import sys
import tempfile
import threading
from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path

from filelock import FileLock, Timeout
from pyvisa import rname

from virtuallab.base.errors import InputError

ES_CONTINUOUS, ES_SYSTEM_REQUIRED = 0x80000000, 0x1
"""The flags with which Windows is asked not to go to sleep."""


def claim(run: Path | None, resources: Iterable[str]) -> ExitStack:
    """Lock the run file and the VISA `resources`, either all of them or none.

    Close the result to release them. While it holds any resource, Windows is kept awake. Raises InputError if
    something is already locked, an address is invalid, or no lock file can be made.
    """
    wanted = {_run_key(run): f"{run}: another program is driving this run."} if run else {}
    resources = list(resources)
    for resource in resources:
        try:
            key = rname.to_canonical_name(resource).upper()
        except ValueError as error:
            raise InputError(f"{resource!r} is no VISA address: {error}") from None
        wanted[key] = f"{resource}: another run is using this instrument."
    with ExitStack() as held:
        for key, refusal in wanted.items():
            name = f"virtuallab-{hashlib.sha256(key.encode()).hexdigest()[:24]}.lock"
            try:
                held.enter_context(FileLock(Path(tempfile.gettempdir()) / name, 0, 0o666, thread_local=False))
            except (Timeout, PermissionError):
                raise InputError(f"{refusal} Stop it first.") from None
            except OSError as error:
                raise InputError(
                    f"No lock can be made in {tempfile.gettempdir()} ({error.strerror}). "
                    "Make room there, or point TMP and TMPDIR at another folder."
                ) from None
        if resources:
            _stay_awake(held)
        return held.pop_all()


def _stay_awake(held: ExitStack) -> None:
    """Keep Windows from sleeping until `held` is closed, because a sleeping computer cannot guard a rig."""
    if sys.platform == "win32":
        released = threading.Event()

        def hold() -> None:
            # The request ends with the thread that made it, and the locks may outlive the caller's thread.
            ctypes.windll.kernel32.SetThreadExecutionState(ctypes.c_uint(ES_CONTINUOUS | ES_SYSTEM_REQUIRED))
            released.wait()

        threading.Thread(target=hold, daemon=True).start()
        held.callback(released.set)


def in_use(run: Path) -> bool:
    """Return whether the run file cannot be locked, which normally means that a run is using it."""
    try:
        claim(run, ()).close()
    except InputError:
        return True
    return False


def _run_key(run: Path) -> str:
    return os.path.normcase(run.resolve())
