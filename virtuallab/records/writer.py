"""Writes a run file so that a crash loses no point."""

import json
import sqlite3
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from virtuallab.base.errors import InputError, RunError
from virtuallab.base.files import write_whole
from virtuallab.records import schema
from virtuallab.records.model import Event, Point, Reading, Traffic

PROGRESS = "progress"
"""The entry that says, every few seconds, what a run is doing."""


class StorageError(RunError):
    """The run file could not be written. What it held before is intact."""


class RunWriter:
    """Each method is one transaction. Other processes can read the file meanwhile.

    Points and status are folded from the log into the file at once, so that a copy of it alone has them.
    """

    def __init__(self, path: Path, *, durable: bool, channels: Sequence[str] = ()) -> None:
        """Open an existing run file. `durable` makes each commit survive a power cut, not only a crash."""
        self.path, self._unfolded = path, False
        self._db = schema.connect(path, writable=True)
        try:
            with self._transaction() as db:
                db.execute("PRAGMA journal_mode = WAL")
                db.execute(f"PRAGMA synchronous = {'FULL' if durable else 'NORMAL'}")
                # On macOS a plain fsync leaves the data in the drive's cache.
                db.execute(f"PRAGMA fullfsync = {durable:d}")
                db.executemany(
                    "INSERT OR IGNORE INTO channels (name) VALUES (?)", [(name,) for name in channels]
                )
                self._channel_ids: dict[str, int] = dict(db.execute("SELECT name, id FROM channels"))
        except StorageError:
            self._db.close()
            raise

    @classmethod
    def create(
        cls, path: Path, meta: Mapping[str, Any], channels: Sequence[str], *, durable: bool, overwrite: bool
    ) -> "RunWriter":
        with closing(sqlite3.connect(":memory:")) as db:
            db.executescript(schema.TABLES)
            db.executemany("INSERT INTO channels (name) VALUES (?)", [(name,) for name in channels])
            db.executemany("INSERT INTO meta VALUES (?, ?)", _as_json(meta))
            db.commit()
            empty = db.serialize()
        try:
            if overwrite:
                path.unlink(missing_ok=True)
            if not path.exists():
                # An earlier file's log would be replayed into this one.
                for suffix in ("-wal", "-shm", "-journal"):
                    path.with_name(path.name + suffix).unlink(missing_ok=True)
        except OSError as error:
            raise InputError(f"{path}: cannot be written ({error.strerror}).") from None
        write_whole(path, empty, overwrite=False)
        return cls(path, durable=durable)

    def never_sync(self) -> None:
        """For a scratch file, which nobody will open after a power cut."""
        self._db.execute("PRAGMA synchronous = OFF")

    def set_meta(self, **entries: Any) -> None:
        with self._transaction(fold=entries.keys() != {PROGRESS}) as db:
            db.executemany("INSERT OR REPLACE INTO meta VALUES (?, ?)", _as_json(entries))

    def append(
        self,
        readings: Sequence[Reading],
        events: Sequence[Event],
        traffic: Sequence[Traffic],
        points: Sequence[Point] = (),
    ) -> None:
        ids = self._channel_ids
        with self._transaction(fold=bool(points)) as db:
            db.executemany("INSERT INTO readings VALUES (?, ?, ?)", [(t, ids[c], v) for t, c, v in readings])
            db.executemany(
                "INSERT INTO events VALUES (?, ?, ?, ?)",
                [(event.time_s, event.level, str(event.text), event.code) for event in events],
            )
            db.executemany("INSERT INTO traffic VALUES (?, ?, ?, ?)", traffic)
            for point in points:
                schema.insert_point(db, point)

    def set_results(self, points: Sequence[Point]) -> None:
        """Store results that became available later, or their withdrawal. An observation never changes."""
        with self._transaction(fold=True) as db:
            db.executemany(
                "UPDATE points SET key = ?, result = ?, refusal = ? WHERE number = ?",
                [(each.key, schema.encode_result(each.result), each.refusal, each.number) for each in points],
            )

    def withdraw(self, refusals: Mapping[int, str]) -> None:
        """Take the key and the result from the points with these numbers, and store each one's refusal."""
        with self._transaction(fold=True) as db:
            db.executemany(
                "UPDATE points SET key = NULL, result = NULL, refusal = ? WHERE number = ?",
                [(refusal, number) for number, refusal in refusals.items()],
            )

    def read_points(self, numbers: Iterable[int]) -> list[Point]:
        """Read back the points with these numbers, without their traces."""
        try:
            return schema.select_numbered(self._db, numbers)
        except sqlite3.Error as error:
            raise StorageError(f"{self.path}: could not be read ({error}).") from error

    def close(self) -> None:
        # Folding the log back in leaves one self-contained file. A reader or a full disk can prevent
        # that; the log then stays beside the file and is just as valid.
        with suppress(sqlite3.Error):
            self._db.execute("PRAGMA busy_timeout = 500")
            self._db.execute("PRAGMA journal_mode = DELETE")
        self._db.close()

    @contextmanager
    def _transaction(self, *, fold: bool = False) -> Iterator[sqlite3.Connection]:
        try:
            with self._db:
                yield self._db
        except sqlite3.Error as error:
            raise StorageError(f"{self.path}: could not be written ({error}).") from error
        if fold or self._unfolded:
            self._fold("FULL" if fold else "PASSIVE")

    def _fold(self, mode: str) -> None:
        """A reader that outstays SQLite's patience, or a full disk, only puts this off: the log holds all."""
        self._unfolded = True
        with suppress(sqlite3.Error):
            busy, logged, folded = self._db.execute(f"PRAGMA wal_checkpoint({mode})").fetchone()
            self._unfolded = bool(busy) or folded < logged


def _as_json(entries: Mapping[str, Any]) -> list[tuple[str, str]]:
    return [(key, json.dumps(value)) for key, value in entries.items()]
