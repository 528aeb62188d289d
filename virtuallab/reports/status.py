"""How a run is getting on, from its file alone."""

import time
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path

from virtuallab.base import locks
from virtuallab.base.files import write_whole
from virtuallab.methods.register import method_of
from virtuallab.records.run import Run
from virtuallab.records.writer import PROGRESS
from virtuallab.reports.html import render

TREND_READINGS, TREND_POINTS, LINES_SHOWN = 12_000, 300, 12


@dataclass(frozen=True)
class RunStatus:
    status: str
    """As a `Run`'s, but ``interrupted`` if it says running and no program holds it."""
    points: int
    step: str
    alarms: list[str]
    age_s: float
    """Since the file last heard from its program."""
    prompt: str
    waiting_for: str
    time_left_s: float
    lab_time_s: float
    simulated: bool
    values: dict[str, float]

    @property
    def lines(self) -> list[tuple[str, str]]:
        lines = [
            ("Status", f"{self.status}{', simulated' * self.simulated}"),
            *(("ALARM", alarm) for alarm in self.alarms),
            ("Waits for you", self.prompt),
            ("Step", self.step),
            ("Waiting", self.waiting_for * (self.waiting_for != self.prompt)),
            ("Points", str(self.points)),
            ("Lab time", _duration(self.lab_time_s)),
            ("Time left", f"about {_duration(self.time_left_s)}" * bool(self.time_left_s)),
            ("Last heard", f"{_duration(self.age_s)} ago"),
        ]
        return [(label, text) for label, text in lines if text]


def status(run: Run | str | Path) -> RunStatus:
    """It may be asked while the run is under way, from any process on the same computer."""
    path = run.path if isinstance(run, Run) else Path(run)
    held, run = locks.in_use(path), Run(path)
    step, alarms = "", list[str]()
    for event in run.events():
        if event.code in ("resume", "acknowledge") and (run.status == "running" or event.code == "resume"):
            alarms = []
        if event.level == "alarm":
            alarms.append(event.text)
        elif event.level == "step":
            step = event.text
    progress = run.meta.get(PROGRESS, {})
    now = progress if held else {}
    return RunStatus(
        status="interrupted" if run.status == "running" and not held else run.status,
        points=run.result_count,
        step=step * (run.status != "completed"),
        alarms=alarms,
        age_s=max(time.time() - progress.get("at", path.stat().st_mtime), 0.0),
        prompt=now.get("prompt", ""),
        waiting_for=now.get("waiting_for", ""),
        time_left_s=now.get("time_left_s", 0.0),
        lab_time_s=run.lab_time_s,
        simulated=run.simulated,
        values={name: readings[-1][1] for name, readings in run.last_readings(1000).items()},
    )


def write_status_page(path: Path, folder: Path, every_s: float) -> None:
    run = Run(path)
    readings = run.last_readings(TREND_READINGS)
    page = render(
        "status.html",
        run=run,
        status=status(run),
        written=f"{datetime.now().astimezone():%Y-%m-%d %H:%M:%S %Z}",
        every_s=every_s,
        channels=[
            (channel, readings[channel.key][-1][1], *_trend(readings[channel.key]))
            for channel in method_of(run.rig).channels
            if channel.key in readings
        ],
        points=run.points[-LINES_SHOWN:],
        events=[event for event in run.events() if event.level != "control"][-LINES_SHOWN:],
        span=_duration,
    )
    write_whole(folder / "status.html", page, overwrite=True)


def _trend(readings: list[tuple[float, float]]) -> tuple[str, float, float, float]:
    """The points of a line in a box of 300 by 30, its lowest and highest value, and its length in time."""
    values, (start_s, _), (end_s, _) = [value for _, value in readings], readings[0], readings[-1]
    low, high = min(values), max(values)
    across, up = 300 / (end_s - start_s or 1), 26 / (high - low or 1)
    line = " ".join(
        f"{across * (time_s - start_s):.0f},{28 - up * (value - low):.0f}"
        for time_s, value in readings[:: len(readings) // TREND_POINTS + 1]
    )
    return line, low, high, end_s - start_s


def _duration(seconds: float) -> str:
    return str(timedelta(seconds=round(seconds)))
