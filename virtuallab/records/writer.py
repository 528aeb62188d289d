"""Writes a run file in such a way that a crash loses no point."""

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
"""The key of the metadata entry that says what a run is doing. It is rewritten every few seconds."""


class StorageError(RunError):
    """The run file could not be written or read back. What it held before is intact."""


class RunWriter:
    """An open run file. Each write is one transaction, and other processes can read the file meanwhile.

    Points and status are copied from SQLite's write-ahead log into the file at once, so that a copy of the
    file alone has them. Only one thread at a time may use a writer.
    """

    def __init__(self, path: Path, *, durable: bool, channels: Sequence[str] = ()) -> None:
        """Open an existing run file, and add any `channels` that it lacks.

        `durable` makes each commit survive a power cut, and not only a crash.
        """
        self.path, self._checkpoint_due = path, False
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
        """Create a run file with this metadata and these channels, and return its writer.

        The file appears whole or not at all. Raises InputError if it cannot be written, or exists without
        `overwrite`.
        """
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
        """Stop waiting for the disk. This is for a scratch file, which nobody opens after a power cut."""
        self._db.execute("PRAGMA synchronous = OFF")

    def set_meta(self, **entries: Any) -> None:
        """Add or replace entries of the metadata. Their values are stored as JSON."""
        with self._transaction(checkpoint=entries.keys() != {PROGRESS}) as db:
            db.executemany("INSERT OR REPLACE INTO meta VALUES (?, ?)", _as_json(entries))

    def append(
        self,
        readings: Sequence[Reading],
        events: Sequence[Event],
        traffic: Sequence[Traffic],
        points: Sequence[Point] = (),
    ) -> None:
        """Add readings, events, instrument traffic and new points, all in one transaction."""
        ids = self._channel_ids
        with self._transaction(checkpoint=bool(points)) as db:
            db.executemany("INSERT INTO readings VALUES (?, ?, ?)", [(t, ids[c], v) for t, c, v in readings])
            db.executemany(
                "INSERT INTO events VALUES (?, ?, ?, ?)",
                [(event.time_s, event.level, str(event.text), event.code) for event in events],
            )
            db.executemany("INSERT INTO traffic VALUES (?, ?, ?, ?)", traffic)
            for point in points:
                schema.insert_point(db, point)

    def set_results(self, points: Sequence[Point]) -> None:
        """Replace the key, result and refusal of stored points. An observation never changes."""
        with self._transaction(checkpoint=True) as db:
            db.executemany(
                "UPDATE points SET key = ?, result = ?, refusal = ? WHERE number = ?",
                [(each.key, schema.encode_result(each.result), each.refusal, each.number) for each in points],
            )

    def withdraw(self, refusals: Mapping[int, str]) -> None:
        """Remove the key and the result of the points with these numbers, and store each one's refusal."""
        with self._transaction(checkpoint=True) as db:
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
        """Close the file, and leave it without side files if that is possible."""
        # Copying the log back in leaves one self-contained file. A reader or a full disk can prevent
        # that; the log then stays beside the file and is just as valid.
        with suppress(sqlite3.Error):
            self._db.execute("PRAGMA busy_timeout = 500")
            self._db.execute("PRAGMA journal_mode = DELETE")
        self._db.close()

    @contextmanager
    def _transaction(self, *, checkpoint: bool = False) -> Iterator[sqlite3.Connection]:
        """Commit what is done within. With `checkpoint`, then copy the write-ahead log into the file."""
        try:
            with self._db:
                yield self._db
        except sqlite3.Error as error:
            raise StorageError(f"{self.path}: could not be written ({error}).") from error
        if checkpoint or self._checkpoint_due:
            self._checkpoint("FULL" if checkpoint else "PASSIVE")

    def _checkpoint(self, mode: str) -> None:
        """Copy the write-ahead log into the file.

        A slow reader or a full disk only postpones this. Nothing is lost, because the log holds everything.
        """
        self._checkpoint_due = True
        with suppress(sqlite3.Error):
            busy, logged, copied = self._db.execute(f"PRAGMA wal_checkpoint({mode})").fetchone()
            self._checkpoint_due = bool(busy) or copied < logged


def _as_json(entries: Mapping[str, Any]) -> list[tuple[str, str]]:
    return [(key, json.dumps(value)) for key, value in entries.items()]
