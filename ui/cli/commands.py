"""The list of all commands, grouped by activity, and the Typer application that is built from it."""

from collections.abc import Callable
from typing import Any, NamedTuple

import typer
from typer.core import TyperGroup

from ui.cli import bench, designing, deviations, files, fit, listing, peaks, running, serving, training


class CommandGroup(NamedTuple):
    """One section of the help: an example command line, and the section's commands by name."""

    example: str
    commands: dict[str, Callable[..., None]]


COMMAND_GROUPS = {
    "Learn": CommandGroup(
        "train densimeter-first-density",
        {
            "list": listing.list_all,
            "train": training.train,
            "debrief": training.debrief,
            "assign": training.assign,
            "attempts": training.attempts,
        },
    ),
    "Plan": CommandGroup(
        "rehearse densimeter-first",
        {
            "check": designing.check,
            "rehearse": designing.rehearse,
            "compare": designing.compare,
            "suggest": designing.suggest,
            "hazards": designing.hazards,
            "protocol": designing.protocol,
            "tune": designing.tune,
            "add-sample": files.add_sample,
        },
    ),
    "Measure": CommandGroup(
        "run densimeter-first --out first.vlab",
        {
            "run": running.run,
            "resume": running.resume,
            "queue": running.queue,
            "status": running.status,
            "commission": bench.commission,
            "console": bench.console,
            "notify": bench.notify,
            "serve": serving.serve,
            "certify": files.certify,
        },
    ),
    "Analyse": CommandGroup(
        "fit tait first.vlab --report first.html",
        {
            "fit": fit.fit,
            "export": files.export,
            "deviations": deviations.deviations,
            "reduce": files.reduce,
            "chart": files.chart,
            "peaks": peaks.peaks,
        },
    ),
}


class GroupedHelp(TyperGroup):
    """A Typer group whose `--help` lists the commands under the headings of `COMMAND_GROUPS`."""

    def format_commands(self, ctx: Any, formatter: Any) -> None:
        for title, group in COMMAND_GROUPS.items():
            with formatter.section(f"{title}, as in `virtuallab {group.example}`"):
                formatter.write_dl(
                    [(f"{name:10}", self.commands[name].get_short_help_str(90)) for name in group.commands]
                )


app = typer.Typer(
    cls=GroupedHelp,
    help="Run simulated or live high-pressure rigs. With no command, or with a run file, open the window.",
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for each in COMMAND_GROUPS.values():
    for command_name, command in each.commands.items():
        app.command(command_name)(command)
