"""Reads a run file, also while it is being written."""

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
"""What decoding raises at content that this program did not write."""


class Run:
    """A run file as it stood when it was opened. It holds no handle, so there is nothing to close."""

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
        """A run of its plan, as against one by hand or by a user's procedure, that has not completed."""
        return self.status != "completed" and self.meta.get("driven_by", "plan") == "plan"

    @property
    def rig(self) -> str:
        return str(self.meta["plan"]["rig"])

    @property
    def sample(self) -> str:
        return str(self.meta["plan"]["sample"])

    @property
    def simulated(self) -> bool:
        return bool(self.meta["simulated"])

    @property
    def quantity(self) -> Quantity:
        return Quantity(**self.meta["quantity"])

    @cached_property
    def all_points(self) -> list[Point]:
        """Read on first use."""
        with self._reading() as db:
            return schema.select_points(db)[: self._count]

    @property
    def points(self) -> list[Point]:
        """The sample points that have a result."""
        return [point for point in self.all_points if point.result is not None]

    @property
    def calibration(self) -> list[Observation]:
        """The calibration behind the results. A recomputed run also keeps its first, in `all_points`."""
        current = self.all_points[self.meta.get("calibration_from", 1) - 1 :]
        return [point.observation for point in current if point.calibrates]

    @property
    def exclusions(self) -> dict[int, str]:
        """Why points are left out of fits, by their number."""
        return {int(number): reason for number, reason in self.meta.get("exclusions", {}).items()}

    def events(self) -> list[Event]:
        with self._reading() as db:
            return [Event(*row) for row in db.execute("SELECT * FROM events ORDER BY rowid")]

    def traffic(self) -> list[Traffic]:
        with self._reading() as db:
            rows = db.execute("SELECT * FROM traffic ORDER BY rowid")
            return [(time_s, role, bool(sent), data) for time_s, role, sent, data in rows]

    def traces(self, point: Point) -> tuple[Trace, ...]:
        with self._reading() as db:
            return schema.select_traces(db, point.number)

    def channels(self) -> list[str]:
        with self._reading() as db:
            return [name for (name,) in db.execute("SELECT name FROM channels ORDER BY id")]

    def readings_before(self, time_s: float, count: int) -> list[Reading]:
        """The last so many of all channels together, oldest first."""
        with self._reading() as db:
            names = dict(db.execute("SELECT id, name FROM channels"))
            rows = db.execute(
                "SELECT * FROM readings WHERE time_s <= ? ORDER BY rowid DESC LIMIT ?", (time_s, count)
            ).fetchall()
        return [(at_s, names[channel], value) for at_s, channel, value in reversed(rows) if value is not None]

    def readings(self, channel: str) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """Lab times in seconds, and values, of every reading on a channel."""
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
        """The last so many of all channels together, as (time, value) by channel, oldest first."""
        found: dict[str, list[tuple[float, float]]] = {}
        for time_s, channel, value in self.readings_before(np.inf, count):
            found.setdefault(channel, []).append((time_s, value))
        return found

    @contextmanager
    def _reading(self) -> Iterator[sqlite3.Connection]:
        with closing(schema.connect(self.path)) as db:
            try:
                db.execute("BEGIN")
                yield db
            except DAMAGE as error:
                raise InputError(f"{self.path}: the run file is damaged ({error}).") from None
