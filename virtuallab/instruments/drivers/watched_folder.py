"""The driver for an HPLC that is run by its maker's software, which saves each chromatogram in a folder."""

from pathlib import Path

from pydantic import Field

from virtuallab.base.errors import InputError, InstrumentError
from virtuallab.base.settings_files import Settings
from virtuallab.formats.chromatograms import read_chromatogram
from virtuallab.instruments.link import Connections
from virtuallab.instruments.roles import Chromatograph
from virtuallab.instruments.spec import InstrumentSpec
from virtuallab.records.model import Trace

FileStamp = tuple[int, int]
"""A file's size in bytes, and its modification time in nanoseconds."""


class WatchedFolder(Chromatograph):
    """A chromatograph whose results are the new files in a folder.

    A file is accepted once it has stopped changing, can be read, and covers at least 98 % of the run.
    """

    MODEL = "Watched folder"
    WIRED = False

    class Options(Settings):
        folder: str = ""
        run_s: float = Field(default=360.0, gt=0)
        """The length of one HPLC run."""
        quiet_s: float = Field(default=10.0, ge=0)
        """The time for which a file must stay unchanged before it is read."""
        time_unit: str | None = None
        """The unit of time for files that state none."""

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        super().__init__(role, spec, connections)
        self._options, self._connections = self.Options(**spec.settings), connections
        if not (connections.inbox or self._options.folder):
            raise InputError(f"[instruments.{role}]: settings.folder must name the folder to watch.")
        self._folder = connections.inbox or Path(self._options.folder)
        self._handled: dict[Path, FileStamp] = {}
        self._changed: dict[Path, tuple[FileStamp, float]] = {}

    def identify(self) -> str:
        self._files()
        return f"Chromatograms from {'the simulated HPLC' if self._connections.inbox else self._folder}"

    def expect(self) -> None:
        self._handled, self._changed = self._files(), {}

    def delivered(self) -> Trace | None:
        now = self.link.clock.now()
        for path, stamp in self._files().items():
            if self._handled.get(path) == stamp:
                continue
            if path not in self._changed or self._changed[path][0] != stamp:
                self._changed[path] = (stamp, now)
            elif now - self._changed[path][1] >= self._options.quiet_s:
                self._handled[path] = stamp
                try:
                    return self._read(path)
                except InputError as error:
                    self._connections.warn(f"{error} Still waiting for the chromatogram.")
        return None

    def _read(self, path: Path) -> Trace:
        trace = read_chromatogram(path, time_unit=self._options.time_unit)
        if trace.times_s[-1] < 0.98 * self._options.run_s:
            raise InputError(
                f"{path}: cut short at {trace.times_s[-1]:.0f} s of a {self._options.run_s:g} s run."
            )
        return trace

    def _files(self) -> dict[Path, FileStamp]:
        try:
            paths = sorted(self._folder.iterdir())
        except OSError as error:
            raise InstrumentError(
                f"The folder {self._folder} of the {self.role} cannot be read: {error.strerror}."
            ) from None
        files = {}
        for path in paths:
            try:
                if path.is_file() and not path.name.startswith((".", "~")):
                    status = path.stat()
                    files[path] = (status.st_size, status.st_mtime_ns)
            except OSError:
                continue  # The HPLC's software has just renamed the file.
        return files


DRIVERS = (WatchedFolder,)
