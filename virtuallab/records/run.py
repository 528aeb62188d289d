"""Reads a run file, even while it is being written."""

import json
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import cached_property
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from virtuallab.base.errors import InputError
from virtuallab.records import schema
from virtuallab.records.model import Event, Observation, Point, Quantity, Reading, Trace, Traffic

REQUIRED_META = {
    "status": str,
    "program": str,
    "started": str,
    "simulated": bool,
    "seed": int,
    "rig_seed": int,
    "plan": dict,
    "bench": dict,
    "quantity": dict,
    "instruments": dict,
}
DAMAGE = (sqlite3.Error, zlib.error, ValueError, TypeError, KeyError, AttributeError, RecursionError)
"""The errors that decoding can raise at content that this program did not write."""


class Run:
    """A run file, opened for reading. It holds no handle, so there is nothing to close.

    The metadata and the number of points are those at the time of opening. Open the file again to follow a
    run that is under way. Times are lab times, in seconds from the start of the run.

    Parameters
    ----------
    path : str or Path
        The run file.

    Attributes
    ----------
    path : Path
        The run file.
    meta : dict
        What the file says of itself, such as its ``plan``, ``bench``, ``seed``, ``instruments`` and
        ``started``.
    result_count : int
        The number of points that have a result.
    lab_time_s : float
        The lab time of the last reading.

    Raises
    ------
    InputError
        If the file is missing, damaged, not a run file, or written by a newer version.

    Examples
    --------
    >>> import virtuallab
    >>> _ = virtuallab.run("stabinger-first", "first.vlab", seed=1, log_traffic=True)
    >>> run = virtuallab.Run("first.vlab")
    >>> run.rig, run.sample, run.status, run.simulated, run.resumable
    ('stabinger', 'DEA30', 'completed', True, False)

    The results. This rig needs no calibration, and its one further point is the closing check:

    >>> point = run.points[0]
    >>> print(f"{point.result.value:.3f} ± {point.result.U:.3f} {run.quantity.unit} at {point.T_K:.1f} K")
    3.525 ± 0.077 mPa·s at 293.2 K
    >>> len(run.points), len(run.all_points), run.calibration, run.exclusions, run.traces(point)
    (4, 5, [], {}, ())

    The readings, the log and the instruments' messages:

    >>> run.channels()
    ['T_K', 'eta_mPa_s', 'rho_kg_m3', 'bath_K']
    >>> times_s, T_K = run.readings("T_K")
    >>> round(float(T_K.max()))
    353
    >>> [channel for time_s, channel, value in run.readings_before(60.0, 2)]
    ['T_K', 'T_K']
    >>> sorted(run.last_readings(10))
    ['T_K']
    >>> run.events()[-1].text
    'The rig is in its safe state'
    >>> time_s, role, sent, data = run.traffic()[0]
    >>> role, sent
    ('bath', True)
    """

    def __init__(self, path: str | Path) -> None:
        self.path = Path(path)
        with self._reading() as db:
            self.meta: dict[str, Any] = {
                key: json.loads(text) for key, text in db.execute("SELECT * FROM meta")
            }
            self._count, self.result_count = db.execute(
                "SELECT count(*), count(result) FROM points"
            ).fetchone()
            last = db.execute("SELECT time_s FROM readings ORDER BY rowid DESC LIMIT 1").fetchone()
            self.lab_time_s: float = float(last[0]) if last else 0.0
            self._check_meta()

    def _check_meta(self) -> None:
        for key, kind in REQUIRED_META.items():
            if not isinstance(self.meta.get(key), kind):
                raise ValueError(f"its entry {key!r} is missing or of the wrong kind")
        # Each of these raises at a damaged entry: better here than in the middle of an export.
        _ = self.rig, self.sample, self.quantity, self.exclusions

    @property
    def status(self) -> str:
        """``completed``, ``stopped``, ``failed``, or ``running`` if it is under way or was killed."""
        return str(self.meta["status"])

    @property
    def resumable(self) -> bool:
        """Whether `resume` can finish it: it has not completed, and followed its plan's own procedure."""
        return self.status != "completed" and self.meta.get("driven_by", "plan") == "plan"

    @property
    def rig(self) -> str:
        """The name of the rig, such as ``"densimeter"``."""
        return str(self.meta["plan"]["rig"])

    @property
    def sample(self) -> str:
        """The name of the sample, as the plan gives it."""
        return str(self.meta["plan"]["sample"])

    @property
    def simulated(self) -> bool:
        """Whether the readings come from a simulation."""
        return bool(self.meta["simulated"])

    @property
    def quantity(self) -> Quantity:
        """The measured property, with its symbol and unit."""
        return Quantity(**self.meta["quantity"])

    @cached_property
    def all_points(self) -> list[Point]:
        """Every `Point` in order: also those of the calibration and checks, and those without a result."""
        with self._reading() as db:
            return schema.select_points(db)[: self._count]

    @property
    def points(self) -> list[Point]:
        """The sample points that have a result."""
        return [point for point in self.all_points if point.result is not None]

    @property
    def calibration(self) -> list[Observation]:
        """The observations of the calibration behind the results.

        A recomputed run also keeps its first calibration, in `all_points`.
        """
        current = self.all_points[self.meta.get("calibration_from", 1) - 1 :]
        return [point.observation for point in current if point.calibrates]

    @property
    def exclusions(self) -> dict[int, str]:
        """The reason for each point that is left out of fits, by the point's number."""
        return {int(number): reason for number, reason in self.meta.get("exclusions", {}).items()}

    def events(self) -> list[Event]:
        """Return the run's log as a list of `Event`, oldest first."""
        with self._reading() as db:
            return [Event(*row) for row in db.execute("SELECT * FROM events ORDER BY rowid")]

    def traffic(self) -> list[Traffic]:
        """Return the instruments' messages. There are none unless the run was made with `log_traffic`.

        Returns
        -------
        list of (float, str, bool, bytes)
            The lab time in seconds, the instrument's role, whether the message was sent to it, and the bytes.
        """
        with self._reading() as db:
            rows = db.execute("SELECT * FROM traffic ORDER BY rowid")
            return [(time_s, role, bool(sent), data) for time_s, role, sent, data in rows]

    def traces(self, point: Point) -> tuple[Trace, ...]:
        """Return the raw signals behind a point, such as its waveforms or chromatograms.

        Parameters
        ----------
        point : Point
            A point of this run.

        Returns
        -------
        tuple of Trace
            It is empty on a rig that records no signals.
        """
        with self._reading() as db:
            return schema.select_traces(db, point.number)

    def channels(self) -> list[str]:
        """Return the keys of the logged channels."""
        with self._reading() as db:
            return [name for (name,) in db.execute("SELECT name FROM channels ORDER BY id")]

    def readings_before(self, time_s: float, count: int) -> list[Reading]:
        """Return the last readings up to a lab time, of all channels together.

        Parameters
        ----------
        time_s : float
            The lab time, in seconds.
        count : int
            The most readings to return.

        Returns
        -------
        list of (float, str, float)
            The lab time in seconds, the channel and the value, oldest first.
        """
        with self._reading() as db:
            names = dict(db.execute("SELECT id, name FROM channels"))
            rows = db.execute(
                "SELECT * FROM readings WHERE time_s <= ? ORDER BY rowid DESC LIMIT ?", (time_s, count)
            ).fetchall()
        return [(at_s, names[channel], value) for at_s, channel, value in reversed(rows) if value is not None]

    def readings(self, channel: str) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """Return every reading of one channel.

        Parameters
        ----------
        channel : str
            One of `channels`.

        Returns
        -------
        times_s, values : ndarray
            The lab times in seconds, and the values in the channel's unit.

        Raises
        ------
        InputError
            If the run has no such channel.
        """
        if channel not in self.channels():
            raise InputError(f"{self.path}: no channel {channel!r}. It has {', '.join(self.channels())}.")
        with self._reading() as db:
            rows = db.execute(
                "SELECT time_s, value FROM readings "
                "WHERE channel = (SELECT id FROM channels WHERE name = ?) ORDER BY rowid",
                (channel,),
            )
            table = np.fromiter(chain.from_iterable(rows), np.float64).reshape(-1, 2)
        return table[:, 0], table[:, 1]

    def last_readings(self, count: int) -> dict[str, list[tuple[float, float]]]:
        """Return the last readings of the run, grouped by channel.

        Parameters
        ----------
        count : int
            The most readings to return, of all channels together.

        Returns
        -------
        dict of str to list of (float, float)
            For each channel, the lab times in seconds and the values, oldest first.
        """
        found: dict[str, list[tuple[float, float]]] = {}
        for time_s, channel, value in self.readings_before(np.inf, count):
            found.setdefault(channel, []).append((time_s, value))
        return found

    @contextmanager
    def _reading(self) -> Iterator[sqlite3.Connection]:
        """Yield a connection within one transaction, and turn errors of decoding into InputError."""
        with closing(schema.connect(self.path)) as db:
            try:
                db.execute("BEGIN")
                yield db
            except DAMAGE as error:
                raise InputError(f"{self.path}: the run file is damaged ({error}).") from None
