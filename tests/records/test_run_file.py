import os
import shutil
import sqlite3
from contextlib import closing
from pathlib import PureWindowsPath

import pytest

import virtuallab
from tests.support import short_plan
from virtuallab.base.errors import InputError
from virtuallab.base.files import write_whole
from virtuallab.records import schema


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    path = tmp_path_factory.mktemp("run") / "a.vlab"
    virtuallab.Session(short_plan("densimeter"), path, seed=1).run(lambda lab: None)
    return path


def altered(original, folder, statement):
    path = shutil.copy(original, folder / "50 % #1.vlab")
    with closing(sqlite3.connect(path)) as db:
        db.executescript(statement)
    return path


@pytest.mark.parametrize(
    "statement",
    [
        "DELETE FROM meta WHERE key = 'status'",
        "UPDATE meta SET json = '{}' WHERE key = 'plan'",
        "UPDATE meta SET json = '{\"a\": 1}' WHERE key = 'quantity'",
        "INSERT INTO meta VALUES ('exclusions', '[1]')",
        "INSERT INTO points VALUES (1, 'a', 0, 'sample', '{}', NULL, '')",
    ],
)
def test_a_damaged_run_file_is_called_so(original, tmp_path, statement):
    with pytest.raises(InputError, match="damaged"):
        _ = virtuallab.Run(altered(original, tmp_path, statement)).points


def test_a_run_left_in_wal_mode_is_read_in_a_read_only_folder(original, tmp_path):
    path = altered(original, tmp_path, "PRAGMA journal_mode = WAL")
    tmp_path.chmod(0o555)
    try:
        if os.access(tmp_path, os.W_OK):
            pytest.skip("this user can write anywhere")
        assert virtuallab.Run(path).rig == "densimeter"
    finally:
        tmp_path.chmod(0o755)


def test_a_network_path_has_no_host_in_its_uri():
    assert schema.sqlite_uri(PureWindowsPath(r"\\nas\lab\a b.vlab")) == "file:////nas/lab/a%20b.vlab"
    assert schema.sqlite_uri(PureWindowsPath(r"C:\a.vlab")) == "file:///C:/a.vlab"


def test_an_output_has_left_the_buffer_when_it_is_synced(tmp_path, monkeypatch):
    sizes = []
    monkeypatch.setattr(os, "fsync", lambda number: sizes.append(os.fstat(number).st_size))
    write_whole(tmp_path / "a.csv", b"1,2", overwrite=False)
    assert sizes == [3]
