"""The program's entry point. It runs a command, or opens the window, and turns errors into exit statuses."""

import atexit
import gc
import io
import json
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from virtuallab.base.errors import InputError, VirtualLabError


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the program with `arguments` (by default those of the process), and return the exit status.

    With no arguments, or with only the name of a run file, the window opens. The status is 0 for success, 1
    for a failure and 2 for bad input.
    """
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    _prepare_streams()
    try:
        if arguments == ["--version"]:
            from importlib.metadata import version

            print(f"Virtual Lab {version('virtuallab')}")
            return 0
        if not arguments or (len(arguments) == 1 and _names_a_run(arguments[0])):
            return _window(*arguments)
        return _command(arguments)
    except VirtualLabError as error:
        _complain(str(error), arguments)
        return 2 if isinstance(error, InputError) else 1
    except OSError as error:
        _complain(f"{error.filename}: {error.strerror}." if error.filename else str(error), arguments)
        return 2 if error.filename else 1
    except Exception as error:
        _complain(f"{type(error).__name__}: {error}", arguments)
        raise
    finally:
        _abandon_broken_streams()


def _window(run: str = "") -> int:
    """Open the window, on a stored run if one is named."""
    from ui.desktop.app import launch

    if not run:
        return launch()
    from virtuallab.records.run import Run

    stored = Run(run)
    return launch(lambda window: window.show_run(stored))


def _prepare_streams() -> None:
    """Make sure that the standard streams are open, and that they can print any character."""
    for name in ("stdin", "stdout", "stderr"):
        if getattr(sys, name) is None:
            # Otherwise the next thing opened, such as an instrument, would get this stream's descriptor.
            setattr(sys, name, Path(os.devnull).open("r+"))  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gives files and pipes a code page that has no ρ.
            keep = stream.isatty() or "PYTHONIOENCODING" in os.environ
            stream.reconfigure(encoding=None if keep else "utf-8", errors="replace")


def _abandon_broken_streams() -> None:
    """Replace a broken output stream, such as a closed pipe, by the null device.

    Python flushes the streams at exit, and a failure there would replace the exit status with 120.
    """
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError as error:
            # If a full disk has lost the results, that remains a failure, and Python reports it.
            if stream is sys.stderr or isinstance(error, BrokenPipeError):
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _complain(message: str, arguments: list[str]) -> None:
    """Print an error on standard error and, with `--json`, also as JSON on standard output."""
    with suppress(OSError):
        print(f"virtuallab: {message}", file=sys.stderr)
    if "--json" in arguments:
        print(json.dumps({"status": "error", "error": message}))


def _names_a_run(word: str) -> bool:
    """Return whether an argument looks like a file name, and not like a command or a flag."""
    return not word.startswith("-") and any(mark in word for mark in "./\\")


def _collect_once() -> None:
    """Collect garbage once at exit, which closes any file that a user's procedure left open.

    Freezing then saves Python's own further collections, which take half a second.
    """
    gc.collect()
    gc.freeze()


def _command(arguments: list[str]) -> int:
    """Run one command, and return its exit status. A usage error becomes an `InputError`."""
    from ui.cli.commands import app

    atexit.unregister(_collect_once)
    atexit.register(_collect_once)
    try:
        return int(app(arguments, prog_name="virtuallab", standalone_mode=False) or 0)
    except Exception as error:
        # Usage errors are Click's in some releases of Typer, and its own in others.
        if not hasattr(error, "format_message"):
            raise
        command = getattr(getattr(error, "ctx", None), "command_path", "virtuallab")
        raise InputError(f"{error.format_message().rstrip()}\nTry `{command} --help`.") from None
    except SystemExit as end:
        return int(end.code or 0)
