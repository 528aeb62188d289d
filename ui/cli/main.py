"""The entry point: with no command, or with a run file, it opens the window."""

import io
import json
import sys
from collections.abc import Sequence
from pathlib import Path

from virtuallab.errors import InputError, VirtualLabError


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    for stream in (sys.stdout, sys.stderr):
        # A Windows console or pipe may have no ρ or µ.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        if not arguments or (len(arguments) == 1 and _names_a_run(arguments[0])):
            from ui.desktop.app import launch

            return launch(Path(arguments[0]) if arguments else None)
        return _command(arguments)
    except VirtualLabError as error:
        print(f"virtuallab: {error}", file=sys.stderr)
        if "--json" in arguments:
            print(json.dumps({"status": "error", "error": str(error)}))
        return 2 if isinstance(error, InputError) else 1


def _names_a_run(word: str) -> bool:
    return not word.startswith("-") and any(mark in word for mark in "./\\")


def _command(arguments: list[str]) -> int:
    from ui.cli.commands import app

    try:
        app(arguments, prog_name="virtuallab")
    except SystemExit as end:
        return int(end.code or 0)
    return 0
