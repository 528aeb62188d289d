"""Reads a chromatogram file, whose format is recognised by its content and not by its name."""

from pathlib import Path

from virtuallab.base.errors import InputError
from virtuallab.formats.tables.decoding import decode
from virtuallab.records.model import Trace

from .andi import read_andi
from .axis import seconds_in
from .text import read_text, text_channels

MAX_BYTES = 20_000_000
_NETCDF = (b"CDF\x01", b"CDF\x02")


def read_chromatogram(
    path: Path | str,
    *,
    channel: str | None = None,
    time_unit: str | None = None,
    notes: list[str] | None = None,
) -> Trace:
    """Return one channel of a chromatogram as an evenly sampled trace, with times in seconds.

    The default `channel` is the first. `time_unit` (ms, s, min or h) is used if the file names none. Whatever
    had to be assumed is appended to `notes`. Raises InputError if the file cannot be read.
    """
    path, notes = Path(path), [] if notes is None else notes
    unit_s = None if time_unit is None else seconds_in(time_unit)
    if time_unit is not None and unit_s is None:
        raise InputError(f"{time_unit!r} is not a time unit. Use ms, s, min or h.")
    data = _contents(path)
    if data.startswith(_NETCDF):
        if channel is not None:
            raise InputError(f"{path.name}: an ANDI file has one channel. Leave the channel out.")
        return read_andi(path.name, data, unit_s, notes)
    return read_text(path.name, _text(path.name, data), channel, unit_s, notes)


def channels_of(path: Path) -> list[str]:
    """Return the names of the file's channels, for `read_chromatogram`. An ANDI file has no names."""
    data = _contents(path)
    return [] if data.startswith(_NETCDF) else text_channels(path.name, _text(path.name, data))


def _contents(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise InputError(f"{path}: no such file. Name a chromatogram file.")
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}).") from None
    if not data:
        raise InputError(f"{path.name}: the file is empty. Wait for it, or export it again.")
    if len(data) > MAX_BYTES:
        raise InputError(f"{path.name}: larger than {MAX_BYTES // 10**6} MB. Export a single channel.")
    return data


def _text(name: str, data: bytes) -> str:
    # Numbers read the same in every code page, so there is no need to ask which it is.
    for encoding in (None, "latin-1"):
        try:
            return decode(name, data, encoding, [])
        except InputError:
            if b"\0" in data:
                break
    raise InputError(
        f"{name}: neither classic netCDF nor whole text. Wait for it, or export it as AIA/ANDI or CSV."
    )
