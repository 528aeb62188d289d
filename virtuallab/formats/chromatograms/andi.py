"""Reads and writes AIA/ANDI chromatograms (ASTM E1947), which are classic netCDF files."""

import io
from typing import Any

import numpy as np

from virtuallab.base.errors import InputError
from virtuallab.records.model import Trace

from .axis import even_trace, seconds_in


class _StrictBuffer(io.BytesIO):
    """A buffer that raises EOFError when it has fewer bytes than are asked for.

    Otherwise scipy accepts a short read as data, and loops over any count that a damaged header gives.
    """

    def read(self, size: int | None = -1, /) -> bytes:
        data = super().read(size)
        if len(data) != size:
            raise EOFError
        return data


def read_andi(name: str, data: bytes, unstated_unit_s: float | None, notes: list[str]) -> Trace:
    """Return the signal in an ANDI file. Raises InputError, with the file's `name`, if it is damaged.

    `unstated_unit_s` is the time unit in seconds to use if the file names none. Without it, seconds are
    assumed and a note is appended to `notes`.
    """
    from scipy.io import netcdf_file

    try:
        with netcdf_file(_StrictBuffer(data), mmap=False) as file, np.errstate(invalid="ignore"):
            numbers: dict[str, Any] = {
                key: np.array(variable.data, dtype=np.float64).ravel()
                for key, variable in file.variables.items()
                if key.startswith(("ordinate_values", "raw_data_retention", "actual_"))
            }
            time_unit, unit = _text(file, "retention_unit"), _text(file, "detector_unit")
            uneven = _text(file.variables.get("ordinate_values"), "uniform_sampling_flag") == "N"
    except EOFError:
        raise InputError(f"{name}: the netCDF file is cut short. Wait for it, or export it again.") from None
    except (ValueError, TypeError, LookupError, OverflowError, AttributeError, SyntaxError):
        raise InputError(f"{name}: the netCDF file is damaged. Export it again.") from None
    if (values := numbers.get("ordinate_values")) is None:
        raise InputError(f"{name}: no ordinate_values, so this is no ANDI chromatogram. Export it as AIA.")
    if uneven or "actual_sampling_interval" not in numbers:
        times = numbers.get("raw_data_retention", ())
    else:
        interval, delay = numbers["actual_sampling_interval"], numbers.get("actual_delay_time", [0.0])
        times = (
            delay[0] + interval[0] * np.arange(len(values))
            if len(interval) == len(delay) == 1 and np.isfinite([interval, delay]).all()
            else ()
        )
    if len(times) != len(values):
        raise InputError(f"{name}: the signal has no time axis. Export the file again.")
    unit_s = seconds_in(time_unit) or unstated_unit_s
    if unit_s is None:
        notes.append("The file names no time unit; seconds were taken, as usual in ANDI files.")
    return even_trace(name, np.asarray(times) * (unit_s or 1.0), values, unit)


def _text(owner: object, attribute: str) -> str:
    value = getattr(owner, attribute, b"")
    if not isinstance(value, bytes):
        return ""
    try:
        return value.decode().strip("\0 ")
    except UnicodeError:
        return value.decode("latin-1").strip("\0 ")


def andi_bytes(trace: Trace) -> bytes:
    """Return the content of an ANDI file that holds the trace as raw data, with no peak table."""
    from scipy.io import netcdf_file

    buffer = io.BytesIO()
    with netcdf_file(buffer, "w") as file:
        for key, text in {
            "dataset_completeness": "C1",
            "aia_template_revision": "1.0",
            "netcdf_revision": "2.3",
            "retention_unit": "seconds",
            "detector_unit": trace.unit,
            "sample_name": trace.name,
        }.items():
            setattr(file, key, text.encode())
        file.createDimension("point_number", len(trace.values))
        signal: Any = file.createVariable("ordinate_values", "f", ("point_number",))
        signal[:] = trace.values
        signal.uniform_sampling_flag = b"Y"
        for key, value in {
            "actual_sampling_interval": trace.interval_s,
            "actual_delay_time": trace.start_s,
            "actual_run_time_length": trace.interval_s * len(trace.values),
        }.items():
            file.createVariable(key, "f", ()).data[...] = value
        file.flush()
        return buffer.getvalue()
