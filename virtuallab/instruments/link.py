"""The conversation with one instrument: pauses, timeouts, retries and getting back in step."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import NoReturn, TypeVar

from pyvisa import constants
from pyvisa.errors import Error as VisaError
from pyvisa.resources import MessageBasedResource, SerialInstrument, TCPIPSocket

from virtuallab.base.clock import Clock
from virtuallab.base.errors import InputError, InstrumentError, VirtualLabError
from virtuallab.base.text import say
from virtuallab.instruments.desk import Desk
from virtuallab.instruments.spec import Ceiling, InstrumentSpec, SerialLine
from virtuallab.records.model import Traffic

T = TypeVar("T")

ATTEMPTS_PER_SILENCE = 4
MOST_SILENCES = 6
"""Attempts in a row without a byte in reply. A noisy line deserves more patience than a dead one."""
HURRIED_SILENCES = 4
"""The same while the rig is being made safe."""
REOPEN_AFTER = 2
RESTORE_AFTER = 3
"""Failed attempts, after which an instrument that does answer may have lost its settings."""
REOPEN_PAUSE_S = 2.0
DRAIN_S = 0.05
WARY_QUERIES = 5
CHUNK = 1 << 16
MOST_STALE_LINES = 50
LINE_FAULTS = (VisaError, OSError, ValueError)
"""No answer, a broken connection, or an answer that makes no sense."""


@dataclass(frozen=True)
class Wire:
    """How a model frames its messages."""

    write_end: str = "\n"
    read_end: str = "\n"
    gap_s: float = 0.0
    """The least time between two commands."""
    serial: SerialLine = field(default_factory=SerialLine)
    marker: tuple[str, str] | None = None
    """A harmless query, and a pattern that only its reply matches."""


@dataclass(frozen=True)
class Connections:
    """What the engine lends to every driver."""

    open_resource: Callable[[str], MessageBasedResource]
    clock: Clock
    tap: Callable[[Traffic], None]
    warn: Callable[[str], None]
    inbox: Path | None = None
    desk: Desk = field(default_factory=Desk)
    wanted: Callable[[str], bool] = lambda role: True
    """Whether anyone still waits for what is being asked of a role."""
    ceiling: Ceiling | None = None


class Link:
    def __init__(self, role: str, spec: InstrumentSpec, wire: Wire, connections: Connections) -> None:
        self.role, self._spec, self._wire, self._connections = role, spec, wire, connections
        self.clock = connections.clock
        self._now, self._tap = connections.clock.now, connections.tap
        self._resource: MessageBasedResource | None = None
        self._ready_s = 0.0
        self._out_of_step = self._reopening = self._wanted = False
        self._wary = 0
        self.marker, self.patience = wire.marker, MOST_SILENCES
        self._silences = 0
        self._stray = ""
        self.in_doubt = False
        """Whoever is on the line has yet to pass `restore`, and is sent nothing else until then."""
        self.restore: Callable[[], object] = lambda: None
        """Checks and sets up the instrument after a reconnection: it may have been switched off."""

    def open(self) -> None:
        self._wanted = True
        try:
            resource = self._resource = self._connections.open_resource(self.role)
            self._session = resource.session
            resource.timeout = self._spec.timeout_s * 1000
            resource.read_termination = self._wire.read_end[-1]
            if isinstance(resource, SerialInstrument):
                _set_up_port(resource, self._wire.serial, self._spec.line)
            elif isinstance(resource, TCPIPSocket):
                # Otherwise a pause between two packets may end a read, and "12" is taken for "123.4".
                with suppress(VisaError):
                    resource.set_visa_attribute(constants.ResourceAttribute.suppress_end_enabled, True)
        except Exception as error:
            # Back ends raise anything from OSError to a bare Exception here.
            self.close()  # Windows lets nobody open a port that is still held.
            raise InstrumentError(
                f"The {self.role} at {self._spec.resource} cannot be opened: {error}. "
                "Check its address, cable and power."
            ) from error

    def close(self) -> None:
        if self._resource is not None:
            with suppress(Exception):
                self._resource.close()
        self._resource = None

    def ask(self, command: str, parse: Callable[[str], T]) -> T:
        """Send a query that is safe to repeat. `parse` raises ValueError at a reply that does not fit."""
        try:
            if not (self._out_of_step or self._wary or self._reopening or self.in_doubt):
                self.write(command)
                return parse(self.read())
        except LINE_FAULTS as error:
            self._note(command, error)

        def exchange() -> T:
            self.write(command)
            return parse(self.read())

        return self.retrying(command, exchange)

    def retrying(self, what: str, exchange: Callable[[], T]) -> T:
        """Carry out an exchange of `write` and `read` calls that is safe to repeat."""
        if self._reopening:
            return exchange()
        broken = self._resource is None and self._wanted
        self._silences, self._stray = 0, ""
        for attempt in range(ATTEMPTS_PER_SILENCE * self.patience):
            try:
                if broken:
                    self._reopen()
                if self.in_doubt:
                    self._recognise()
                if self._out_of_step:
                    self._resynchronise()
                elif self._wary:
                    self._wary -= 1
                    self.drain(DRAIN_S)
                return exchange()
            except LINE_FAULTS as error:
                failure, self._out_of_step = error, True
                broken = isinstance(error, OSError) or self._silences >= REOPEN_AFTER
                if not attempt:
                    self._note(what, error)
                self._silences += 1
                self.in_doubt |= attempt % RESTORE_AFTER == RESTORE_AFTER - 1
                if self._silences >= self.patience or not self._connections.wanted(self.role):
                    break
        remedy = (
            f"It says {self._stray!r:.100}; is this the right address?"
            if self._stray
            else "Check its cable and power."
        )
        raise InstrumentError(
            f"The {self.role} at {self._spec.resource} gave no valid answer to {what!r} "
            f"({str(failure).rstrip('.')}). {remedy}"
        ) from failure

    def drain(self, quiet_s: float) -> None:
        """Throw replies away until none has come for `quiet_s`."""
        resource = self._resource
        assert resource is not None
        resource.timeout = quiet_s * 1000
        try:
            with suppress(VisaError):
                for _ in range(MOST_STALE_LINES):
                    with suppress(UnicodeDecodeError):
                        self.read()
        finally:
            resource.timeout = self._spec.timeout_s * 1000

    def write(self, command: str) -> None:
        if not (command.isascii() and command.isprintable()):
            raise InputError(
                f"{command!r} cannot be sent to the {self.role}: only printable ASCII is allowed."
            )
        resource = self._resource
        if resource is None:
            if self._wanted:
                raise ConnectionError("it is not connected")
            raise InstrumentError(f"The {self.role} was never connected.")
        if self._wire.gap_s:
            self.clock.sleep(self._ready_s - self._now())
            self._ready_s = self._now() + self._wire.gap_s
        data = (command + self._wire.write_end).encode()
        self._tap((self._now(), self.role, True, data))
        try:
            resource.visalib.write(self._session, data)
        except Exception as error:
            _raise_as_line_fault(error)

    def read(self) -> str:
        """One reply, without its line end or flow-control bytes."""
        resource = self._resource
        assert resource is not None
        try:
            data, _ = resource.visalib.read(self._session, CHUNK)
        except Exception as error:
            _raise_as_line_fault(error)
        self._tap((self._now(), self.role, False, data))
        self._silences = 0
        return data.strip(b"\r\n\x00\x11\x13").decode("ascii")

    def read_block(self, size: int) -> bytes:
        """An IEEE 488.2 block of `size` bytes. They are counted, because any of them may be a line end."""
        resource = self._resource
        assert resource is not None
        header = resource.read_bytes(2)
        if re.fullmatch(rb"#[1-9]", header):
            header += resource.read_bytes(int(header[1:]))
        self._tap((self._now(), self.role, False, header))
        if not re.fullmatch(rb"#[1-9]\d+", header) or int(header[2:]) != size:
            raise ValueError(f"{header!r} does not begin a block of {size} bytes")
        data = resource.read_bytes(size)
        self._tap((self._now(), self.role, False, data))
        # Not every instrument ends a block with a line end.
        with suppress(VisaError):
            if self.read():
                raise ValueError(f"the block runs on beyond its {size} bytes")
        return data

    def _note(self, what: str, error: Exception) -> None:
        self._out_of_step = True
        self._connections.warn(
            say(
                "The {role} did not answer {what!r} properly ({cause}); trying again.",
                role=self.role,
                what=what,
                cause=str(error),
            )
        )

    def _resynchronise(self) -> None:
        """Throw away late replies. Instruments answer in order, so all are gone once the marker's is.

        VISA's own `clear` cannot do this: it misses a reply that is still on its way.
        """
        if self.marker:
            query, pattern = self.marker
            self.write(query)
            for _ in range(MOST_STALE_LINES):
                with suppress(UnicodeDecodeError):
                    self._stray = self.read()
                    if re.search(pattern, self._stray):
                        self._stray = ""
                        break
            self.drain(DRAIN_S)
        else:
            self.drain(self._spec.timeout_s)
            self._wary = WARY_QUERIES
        self._out_of_step = False

    def _reopen(self) -> None:
        self.close()
        self.in_doubt = True
        self.clock.sleep(REOPEN_PAUSE_S)
        try:
            self.open()
        except InstrumentError as error:
            raise ConnectionError(str(error.__cause__)) from error

    def _recognise(self) -> None:
        self._reopening = True
        try:
            self._resynchronise()
            self.restore()
            self.in_doubt = False
        finally:
            self._reopening = False


def _raise_as_line_fault(error: Exception) -> NoReturn:
    """pyvisa-py lets errors of its own out of a broken VXI-11, HiSLIP or GPIB connection."""
    if isinstance(error, (*LINE_FAULTS, VirtualLabError)):
        raise error
    raise ConnectionError(f"{type(error).__name__}: {error}") from error


def _set_up_port(port: SerialInstrument, defaults: SerialLine, given: SerialLine) -> None:
    line = defaults.model_copy(update=given.model_dump(exclude_none=True))
    port.baud_rate = line.baud_rate or 9600
    port.data_bits = line.data_bits or 8
    port.parity = constants.Parity[line.parity or "none"]
    port.end_input = constants.SerialTermination.termination_char
    port.stop_bits = constants.StopBits.two if line.stop_bits == 2 else constants.StopBits.one
    port.flow_control = constants.ControlFlow[line.flow_control or "none"]
