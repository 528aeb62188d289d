"""Remembers when each bench last passed or failed commissioning, in small files in the home folder."""

import hashlib
import json
from contextlib import suppress
from datetime import date
from pathlib import Path

from virtuallab.base.files import write_whole
from virtuallab.base.home import home
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench


def folder() -> Path:
    """Return the folder that holds the commissioning runs, sheets and records."""
    return home() / "commissioning"


def remember(bench: Bench, *, passed: bool) -> None:
    """Record that the bench has passed or failed commissioning today."""
    record = _stored_record(bench) | {
        "passed" if passed else "failed": date.today().isoformat(),
        "sound": passed,
    }
    write_whole(_path(bench), json.dumps(record).encode(), overwrite=True)


def last_commissioning(bench: Bench) -> tuple[bool, str]:
    """Return whether the bench passed its last commissioning, and a sentence that says when."""
    record = _stored_record(bench)
    passed, failed = record.get("passed"), record.get("failed")
    if record.get("sound"):
        return True, translatable("This bench last passed commissioning on {day}.", day=passed)
    if failed and passed:
        return False, translatable(
            "This bench failed commissioning on {day}. It last passed on {before}.", day=failed, before=passed
        )
    if failed:
        return False, translatable(
            "This bench failed commissioning on {day}, and has never passed.", day=failed
        )
    return False, translatable(
        "This bench has never passed commissioning with these instruments and settings."
    )


def _path(bench: Bench) -> Path:
    """Return the file of the bench's record.

    Another driver, address, setting or polynomial makes it another bench. Another name does not.
    """
    parts = {
        role: [spec.driver, spec.address, spec.simulated, spec.settings, spec.certificate.polynomial]
        for role, spec in bench.instruments.items()
    }
    digest = hashlib.sha256(json.dumps([bench.live, parts], sort_keys=True, default=str).encode()).hexdigest()
    return folder() / f"{bench.rig}-{digest[:16]}.json"


def _stored_record(bench: Bench) -> dict[str, object]:
    with suppress(OSError, ValueError, TypeError):
        return dict(json.loads(_path(bench).read_bytes()))
    return {}
