"""The commands that help to set up a bench: `commission`, `console` and `notify`."""

import sys
from contextlib import suppress
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

import virtuallab
from ui.cli import options
from ui.signals import on_signals
from virtuallab.base.errors import InputError

Bench = Annotated[Path, Option("--bench", help="A bench file, or the name of a rig for its simulated bench.")]


def commission(
    bench: Bench,
    out: Annotated[
        Path | None, Option(help="The HTML sheet to write. By default it goes in the home folder.")
    ] = None,
    seed: Annotated[int | None, Option(help="Makes a simulated bench repeatable.")] = None,
    live: options.Live = False,
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Test a bench at low pressure, and write a commissioning sheet."""
    from ui.cli.progress import ProgressDisplay

    session = virtuallab.Commissioning(bench, out, seed=seed, overwrite=overwrite, go_live=live)
    with ProgressDisplay(session), on_signals(session.stop):
        session.run()
    lines = [f"{check.mark} {check.name}: {check.detail}" for check in session.checks]
    sheet = session.sheet_error or f"The sheet is {session.out}"
    verdict = f"{'Passed' if session.passed else 'Not passed'}. {sheet}"
    facts = {
        "passed": session.passed,
        "checks": [vars(check) for check in session.checks],
        "out": str(session.out),
        "run": str(session.path),
        "error": session.error or session.sheet_error,
    }
    options.report(as_json, facts, "\n".join([*lines, verdict]))
    raise Exit(0 if session.passed and not session.sheet_error else 1)


def console(
    role: Annotated[str, Argument(help="The instrument's role, such as gauge.")],
    bench: Bench,
    live: options.Live = False,
) -> None:
    """Type commands to one instrument, and see its replies."""
    from virtuallab.operation import connecting

    loaded = virtuallab.load_bench(bench)
    with connecting.console(loaded, role, go_live=live) as exchange, suppress(KeyboardInterrupt):
        print(
            f"The {'simulated ' * loaded.simulated}{role}, at {loaded.instruments[role].resource}. "
            "What you type is sent as it is, and NO GUARD is at work. An empty line listens; Ctrl-D ends.",
            file=sys.stderr,
        )
        while (line := options.console_line()) is not None:
            try:
                replies = exchange(line.rstrip("\r\n"))
            except InputError as error:
                print(error, file=sys.stderr)
            else:
                print("\n".join(replies) or "(no reply)", flush=True)


def notify(as_json: options.Json = False) -> None:
    """Send a test message to each address in notify.toml."""
    from virtuallab.operation import messages

    if not (settings := messages.load_notify()).urls:
        raise InputError(
            f"{messages.notify_path()}: names no urls, so nothing is sent. docs/overnight.md has an example."
        )
    taken = messages.send_test(settings)
    lines = [f"Address {name}: {'delivered' if ok else 'NOT delivered'}" for name, ok in taken.items()]
    options.report(as_json, {"delivered": taken}, "\n".join(lines))
    raise Exit(0 if all(taken.values()) else 1)
