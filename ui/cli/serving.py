"""The `serve` command, which offers a simulated rig's instruments on local ports, like real ones."""

import sys
import threading
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from ui.cli import options
from ui.signals import on_signals
from virtuallab.base.errors import InputError

if TYPE_CHECKING:
    from virtuallab.simulator.server import Server


def serve(
    rig: Annotated[str, Argument(help="The rig to simulate.")],
    bench_out: Annotated[Path, Option(help="Where to write the live bench file that connects to it.")],
    plan: Annotated[str | None, Option(help="The plan whose sample is provided.")] = None,
    bench: options.BenchFile = None,
    seed: Annotated[int, Option(min=0, help="The seed of the rig's hidden errors and its noise.")] = 0,
    pty: Annotated[bool, Option("--pty", help="Put serial instruments on pseudo-terminals.")] = False,
    lockstep: Annotated[
        bool, Option("--lockstep", help="Advance lab time whenever the client waits.")
    ] = False,
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Serve a simulated rig on loopback ports, until Ctrl-C."""
    from virtuallab.base.files import write_whole
    from virtuallab.simulator.server import Server

    stop = threading.Event()
    with (
        Server(rig, plan=plan, bench=bench, seed=seed, pty=pty, lockstep=lockstep) as server,
        on_signals(stop.set),
    ):
        write_whole(
            bench_out, server.bench_text().encode(), overwrite=overwrite or _written_by_serve(bench_out)
        )
        lines = [f"  {role:18}{resource}" for role, resource in server.resources.items()]
        heading = f"Serving a SIMULATED {rig}; its bench is {bench_out}"
        footing = "Type `unplug ROLE` or `plug ROLE` to pull a cable, or `fault ROLE NAME`. Ctrl-C ends."
        facts = {"bench": str(bench_out), "resources": server.resources}
        options.report(as_json, facts, "\n".join([heading, *lines, footing]))
        sys.stdout.flush()
        threading.Thread(target=_read_console_commands, args=[server], daemon=True).start()
        while not stop.wait(0.2):
            pass


def _written_by_serve(path: Path) -> bool:
    """Return whether an earlier server wrote this bench file.

    Such a file is useless once its server has ended, so it may be replaced.
    """
    try:
        return path.read_bytes().startswith(b"# Written by `virtuallab serve`")
    except OSError:
        return False


def _read_console_commands(server: "Server") -> None:
    """Carry out the `plug`, `unplug` and `fault` commands that are typed on standard input."""
    while (line := options.console_line()) is not None:
        try:
            match line.split():
                case ["plug" | "unplug" as verb, role]:
                    server.set_plugged(role, verb == "plug")
                case ["fault", role, name]:
                    server.inject_fault(role, name)
                case _:
                    raise InputError("Type `unplug ROLE`, `plug ROLE` or `fault ROLE NAME`.")
        except InputError as error:
            print(error, file=sys.stderr)
