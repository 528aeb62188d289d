"""The table of commands."""

import typer

from ui.cli import bench, designing, deviations, files, fit, listing, peaks, running, serving, training

app = typer.Typer(
    help="High-pressure rigs, simulated or live. With no command, or with a run file, opens the window.",
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command("list")(listing.list_all)
app.command("run")(running.run)
app.command("fit")(fit.fit)
app.command("deviations")(deviations.deviations)
app.command("resume")(running.resume)
app.command("queue")(running.queue)
app.command("status")(running.status)
app.command("commission")(bench.commission)
app.command("console")(bench.console)
app.command("notify")(bench.notify)
app.command("serve")(serving.serve)
app.command("export")(files.export)
app.command("reduce")(files.reduce)
app.command("chart")(files.chart)
app.command("check")(designing.check)
app.command("rehearse")(designing.rehearse)
app.command("compare")(designing.compare)
app.command("suggest")(designing.suggest)
app.command("hazards")(designing.hazards)
app.command("tune")(designing.tune)
app.command("protocol")(designing.protocol)
app.command("train")(training.train)
app.command("assign")(training.assign)
app.command("debrief")(training.debrief)
app.command("attempts")(training.attempts)
app.command("certify")(files.certify)
app.command("add-sample")(files.add_sample)
app.command("peaks")(peaks.peaks)
