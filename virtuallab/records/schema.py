"""The tables of a run file, and the functions that open one, store points in it and read them back."""

import json
import sqlite3
import zlib
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path, PurePath

import numpy as np

from virtuallab.base.errors import InputError
from virtuallab.records.model import BudgetLine, Observation, Point, Result, Trace

FORMAT_VERSION = 1
APPLICATION_ID = int.from_bytes(b"VLAB")
NO_SIDE_FILES = (sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN)
"""The errors that SQLite gives when it cannot create its side files beside the database."""

TABLES = f"""
PRAGMA application_id = {APPLICATION_ID};
PRAGMA user_version = {FORMAT_VERSION};
CREATE TABLE meta (key TEXT PRIMARY KEY, json TEXT NOT NULL);
CREATE TABLE channels (id INTEGER PRIMARY KEY, name TEXT UNIQUE NOT NULL);
CREATE TABLE readings (time_s REAL NOT NULL, channel INTEGER NOT NULL, value REAL);
CREATE TABLE events (time_s REAL NOT NULL, level TEXT NOT NULL, text TEXT NOT NULL, code TEXT NOT NULL);
CREATE TABLE traffic (time_s REAL NOT NULL, role TEXT NOT NULL, sent INTEGER NOT NULL, data BLOB NOT NULL);
CREATE TABLE points (
    number INTEGER PRIMARY KEY, key TEXT UNIQUE, time_s REAL NOT NULL, kind TEXT NOT NULL,
    observation TEXT NOT NULL, result TEXT, refusal TEXT NOT NULL
);
CREATE TABLE traces (
    point INTEGER NOT NULL, name TEXT NOT NULL, start_s REAL NOT NULL, interval_s REAL NOT NULL,
    unit TEXT NOT NULL, marks TEXT NOT NULL, samples BLOB NOT NULL
);
"""


def connect(path: Path, *, writable: bool = False) -> sqlite3.Connection:
    """Open an existing run file. Raises InputError for any other file, and for one of a newer format."""
    if not path.is_file():
        raise InputError(f"{path}: no such run file.")
    real = path.resolve()
    try:
        try:
            db, application, version = _open(real, "mode=rw" if writable else "mode=ro")
        except sqlite3.OperationalError as error:
            logged = any(Path(f"{real}{ending}").exists() for ending in ("-wal", "-journal"))
            if error.sqlite_errorcode == sqlite3.SQLITE_READONLY_ROLLBACK:
                # A program was killed while it opened or closed the file. Only a writer can undo that.
                _open(real, "mode=rw")[0].close()
                db, application, version = _open(real, "mode=ro")
            elif writable or logged or error.sqlite_errorcode & 0xFF not in NO_SIDE_FILES:
                raise
            else:
                # A file left in WAL mode needs side files even to be read, which a read-only folder forbids.
                # With no log beside it nobody is writing, and the file holds everything.
                db, application, version = _open(real, "immutable=1")
    except sqlite3.OperationalError as error:
        raise InputError(
            f"{path}: cannot be opened ({error}). Copy it, with any -wal file beside it, "
            "to a local folder that you can write to."
        ) from None
    except sqlite3.Error as error:
        raise InputError(f"{path}: not a readable Virtual Lab run file ({error}).") from None
    if application != APPLICATION_ID:
        db.close()
        raise InputError(f"{path}: not a Virtual Lab run file.")
    if version > FORMAT_VERSION:
        db.close()
        raise InputError(
            f"{path}: written by a newer Virtual Lab (format {version}; this one reads up to "
            f"{FORMAT_VERSION}). Upgrade to open it."
        )
    return db


def sqlite_uri(path: PurePath) -> str:
    """Return the ``file:`` URI of an absolute path, in the form that SQLite accepts.

    SQLite refuses a host in a URI, and Windows resolves a mapped drive to one. So the host goes in the path.
    """
    uri = path.as_uri()
    return uri if uri.startswith("file:///") else uri.replace("file://", "file:////", 1)


def _open(path: Path, query: str) -> tuple[sqlite3.Connection, int, int]:
    """Return a connection, with the file's application id and format version."""
    db = sqlite3.connect(f"{sqlite_uri(path)}?{query}", uri=True, check_same_thread=False)
    try:
        (application,) = db.execute("PRAGMA application_id").fetchone()
        (version,) = db.execute("PRAGMA user_version").fetchone()
    except sqlite3.Error:
        db.close()
        raise
    return db, application, version


def encode_result(result: Result | None) -> str | None:
    """Return a result as the JSON text that is stored, or None for no result."""
    return None if result is None else json.dumps(asdict(result))


def insert_point(db: sqlite3.Connection, point: Point) -> None:
    """Insert a point and its compressed traces. The caller commits."""
    seen = point.observation
    raw = json.dumps({"readings": seen.readings, "declared": seen.declared, "flags": seen.flags})
    db.execute(
        "INSERT INTO points VALUES (?, ?, ?, ?, ?, ?, ?)",
        (point.number, point.key, point.time_s, seen.kind, raw, encode_result(point.result), point.refusal),
    )
    for trace in seen.traces:
        marks = json.dumps(trace.marks)
        samples = zlib.compress(trace.values.astype("<f4").tobytes(), 1)
        db.execute(
            "INSERT INTO traces VALUES (?, ?, ?, ?, ?, ?, ?)",
            (point.number, trace.name, trace.start_s, trace.interval_s, trace.unit, marks, samples),
        )


def select_points(db: sqlite3.Connection) -> list[Point]:
    """Return every point in order, without its traces."""
    return [_decode_point(*row) for row in db.execute("SELECT * FROM points ORDER BY number")]


def select_numbered(db: sqlite3.Connection, numbers: Iterable[int]) -> list[Point]:
    """Return the points with these numbers, without their traces. A number that is not stored is skipped."""
    query = "SELECT * FROM points WHERE number = ?"
    return [_decode_point(*row) for number in numbers for row in db.execute(query, (number,))]


def select_traces(db: sqlite3.Connection, point: int) -> tuple[Trace, ...]:
    """Return the traces of the point with this number."""
    rows = db.execute("SELECT * FROM traces WHERE point = ? ORDER BY rowid", (point,))
    return tuple(
        Trace(name, start, interval, np.frombuffer(zlib.decompress(samples), "<f4"), unit, json.loads(marks))
        for _, name, start, interval, unit, marks, samples in rows
    )


def _decode_point(
    number: int, key: str | None, time_s: float, kind: str, raw: str, result: str | None, refusal: str
) -> Point:
    fields = json.loads(raw)
    seen = Observation(kind, fields["readings"], fields["declared"], flags=tuple(fields["flags"]))
    return Point(number, key, time_s, seen, _decode_result(result), refusal)


def _decode_result(text: str | None) -> Result | None:
    if text is None:
        return None
    fields = json.loads(text)
    budget = tuple(BudgetLine(**line) for line in fields["budget"])
    return Result(fields["value"], fields["U"], budget, tuple(fields["flags"]), fields["extras"])
