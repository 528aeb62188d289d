"""Reports the progress of a run from its file alone, as a `RunStatus` or as a web page."""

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
    """The progress of a run at one moment.

    Attributes
    ----------
    status : str
        As `Run.status`, but ``interrupted`` if the file says running and no program has it open.
    points : int
        The number of results so far.
    step : str
        The latest step of the procedure. It is empty if the run has completed.
    alarms : list of str
        The alarms since the run was last resumed or, while it is running, last acknowledged.
    age_s : float
        The real time in seconds since the program last reported to the file.
    prompt : str
        What the operator is being asked to do, if anything.
    waiting_for : str
        What the procedure is waiting for, if anything.
    time_left_s : float
        The estimated time to the end, in seconds. It is zero if unknown, or if the run is not under way.
    lab_time_s : float
        The time that the run has taken on the laboratory's clock, in seconds.
    simulated : bool
        Whether the readings come from a simulation.
    values : dict of str to float
        The latest reading of each channel. The keys carry the units.
    """

    status: str
    points: int
    step: str
    alarms: list[str]
    age_s: float
    prompt: str
    waiting_for: str
    time_left_s: float
    lab_time_s: float
    simulated: bool
    values: dict[str, float]

    @property
    def lines(self) -> list[tuple[str, str]]:
        """The labels and texts to show to a user, without the empty ones."""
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
    """Report the progress of a run. It works from any process on the same computer, also during the run.

    Parameters
    ----------
    run : Run, str or Path
        The run. Its file is read again.

    Returns
    -------
    RunStatus
        Its status, step, alarms and latest readings.

    Raises
    ------
    InputError
        If the file is not a readable run file.

    Examples
    --------
    >>> import virtuallab
    >>> run = virtuallab.run("stabinger-first", "night.vlab", seed=1)
    >>> found = virtuallab.status("night.vlab")
    >>> found.status, found.points, found.alarms
    ('completed', 4, [])
    >>> print(f"The cell is at {found.values['T_K']:.0f} K")
    The cell is at 293 K
    """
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
    """Write ``status.html`` into `folder`, with the status, trends, last points and events of a run.

    `path` is the run file, and `every_s` tells the page how often it is written.
    """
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
    """Return the SVG points of a trend in a box of 300 by 30, its two extremes, and its length in seconds."""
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
