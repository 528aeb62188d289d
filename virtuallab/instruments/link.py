"""The connection to one instrument: it sends commands, reads replies, and recovers from faults.

Drivers talk through a `Link`. When an exchange fails, the link discards late replies, reopens the port if
necessary, has the instrument identified and configured again, and repeats the exchange.
"""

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
from virtuallab.base.text import translatable, with_technical_detail
from virtuallab.instruments.operator_requests import OperatorRequests
from virtuallab.instruments.spec import Ceiling, InstrumentSpec, SerialLine
from virtuallab.records.model import Traffic

T = TypeVar("T")

ATTEMPTS_PER_SILENCE = 4
"""`Link.retrying` makes at most this many times the link's `patience` attempts in all."""
MAX_SILENT_ATTEMPTS = 6
"""`Link.retrying` gives up after this many attempts in a row without a reply. Garbled replies get more."""
SAFE_STATE_SILENT_ATTEMPTS = 4
"""The same limit while the rig is being made safe."""
REOPEN_AFTER = 2
"""The port is reopened if an attempt fails after this many without a reply."""
RESTORE_AFTER = 3
"""After this many failed attempts the instrument is configured again, as it may have lost its settings."""
REOPEN_PAUSE_S = 2.0
DRAIN_S = 0.05
DRAINED_QUERIES = 5
"""After a fault on a link without a marker, late replies are discarded before each of this many queries."""
CHUNK = 1 << 16
MOST_STALE_REPLIES, MOST_STALE_BYTES = 50, 1000
FRAMING_BYTES = b"\r\n\x00\x11\x13"
CONNECTION_FAULTS = (VisaError, OSError, ValueError)
"""The errors that lead to a retry: no reply, a broken connection, or a reply that cannot be parsed."""


@dataclass(frozen=True)
class Wire:
    r"""How an instrument model frames its messages. A driver declares it as ``WIRE``.

    Parameters
    ----------
    write_end : str, default "\n"
        The terminator that is added to each command.
    read_end : str, default "\n"
        The terminator of each reply. It is empty for a binary protocol, whose driver counts the bytes.
    gap_s : float, default 0
        The least time between two commands, in seconds.
    serial : SerialLine, optional
        The model's usual serial settings. The ``line`` table of a bench file overrides them.
    marker : tuple of (str, str), optional
        A harmless query, and a regular expression that matches only its reply. After a fault, the link sends
        this query and discards all that arrives before its reply. Without a marker, the link has to wait for
        a whole timeout instead.

    Examples
    --------
    >>> from virtuallab.instruments.toolkit import SerialLine, Wire
    >>> wire = Wire(write_end="\r", serial=SerialLine(baud_rate=2400), marker=("*IDN?", "^ACME"))
    >>> wire.write_end, wire.read_end, wire.serial.baud_rate
    ('\r', '\n', 2400)
    """

    write_end: str = "\n"
    read_end: str = "\n"
    """This is empty for a binary protocol."""
    gap_s: float = 0.0
    """The least time between two commands."""
    serial: SerialLine = field(default_factory=SerialLine)
    marker: tuple[str, str] | None = None
    """A harmless query, and a pattern that only its reply matches."""


class SharedPort:
    """The state of one VISA address, which is shared by the links of all roles at that address."""

    def __init__(self) -> None:
        self.resource: MessageBasedResource | None = None
        self.links: list[Link] = []
        self.ready_s = 0.0
        """The laboratory time from which the next command may be sent."""
        self.out_of_step = False
        """True after a fault, when a late reply may still arrive and be taken for the next one."""


@dataclass(frozen=True)
class Connections:
    """The services that the engine provides to every driver."""

    open_resource: Callable[[str], MessageBasedResource]
    """Opens the VISA resource of a role."""
    clock: Clock
    tap: Callable[[Traffic], None]
    """Receives each message that is sent or received, for the traffic log."""
    warn: Callable[[str], None]
    """Receives each warning for the run's log."""
    inbox: Path | None = None
    """The folder into which simulated instruments deliver files."""
    operator_requests: OperatorRequests = field(default_factory=OperatorRequests)
    wanted: Callable[[str], bool] = lambda role: True
    """Says whether anyone still waits for the current call to a role. If not, its retries end."""
    ceiling: Ceiling | None = None
    """The limits that drivers program into their instruments, or None to set none."""
    ports: dict[tuple[str, bool], SharedPort] = field(default_factory=dict)
    """The ports, keyed by their address and by whether the instrument is left to the simulator."""


class Link:
    """The connection from one driver to its instrument.

    Use `ask` for a single query, and `retrying` for a longer exchange. Both repeat it after a fault, and
    raise `InstrumentError` when they give up. The `write` and `read` methods make only one attempt, so call
    them inside `retrying`.

    Attributes
    ----------
    clock : Clock
        The laboratory's clock. A driver must wait with ``clock.sleep``, so that it works in simulated time.
    warn : callable
        Puts a warning in the run's log.
    marker : tuple of (str, str) or None
        The marker of the `Wire`. A driver may replace it with one that depends on its settings.
    patience : int
        The number of attempts in a row without a reply after which `retrying` gives up.
    """

    def __init__(self, role: str, spec: InstrumentSpec, wire: Wire, connections: Connections) -> None:
        self.role, self._spec, self.wire, self._connections = role, spec, wire, connections
        self.warn = connections.warn
        self.clock = connections.clock
        self._now, self._log_traffic = connections.clock.now, connections.tap
        self._port = connections.ports.setdefault((spec.address or role, spec.simulated), SharedPort())
        self._port.links.append(self)
        self._restoring = self._opened_before = False
        self._drains_left = 0
        self.marker, self.patience = wire.marker, MAX_SILENT_ATTEMPTS
        self._silences = 0
        self._unexpected_reply = self._received = b""
        self.in_doubt = False
        """If True, `restore` must succeed before `ask` or `retrying` sends anything else."""
        self.restore: Callable[[], object] = lambda: None
        """Identifies and configures the instrument again, in case it was switched off or replaced."""

    def open(self) -> None:
        """Open the VISA resource unless it is already open. Raise `InstrumentError` if that fails."""
        self._opened_before = True
        if self._port.resource is not None:
            return
        try:
            resource = self._port.resource = self._connections.open_resource(self.role)
            resource.timeout = self._spec.timeout_s * 1000
            resource.read_termination = self.wire.read_end[-1:]
            if isinstance(resource, SerialInstrument):
                _set_up_port(resource, self.wire, self._spec.line)
            elif isinstance(resource, TCPIPSocket):
                # Otherwise a pause between two packets may end a read, and "12" is taken for "123.4".
                with suppress(VisaError):
                    resource.set_visa_attribute(constants.ResourceAttribute.suppress_end_enabled, True)
        except Exception as error:
            # Back ends raise anything from OSError to a bare Exception here.
            self.close()  # Windows lets nobody open a port that is still held.
            plain = translatable(
                "The {role} cannot be reached. Check its address, cable and power.", role=self.role
            )
            raise InstrumentError(
                with_technical_detail(
                    plain,
                    f"The {self.role} at {self._spec.resource} cannot be opened: {error}. "
                    f"Check its address, cable and power.{_visa_library_hint(self._spec.resource)}",
                )
            ) from error

    def close(self) -> None:
        """Close the VISA resource, for all roles that share it. Errors are ignored."""
        if self._port.resource is not None:
            with suppress(Exception):
                self._port.resource.close()
        self._port.resource = None

    def ask(self, command: str, parse: Callable[[str], T]) -> T:
        """Send a query that is safe to repeat, and return its reply as parsed by `parse`.

        `parse` must raise `ValueError` for a reply that does not fit. The query is then repeated.
        """
        try:
            if not (self._port.out_of_step or self._drains_left or self._restoring or self.in_doubt):
                self.write(command)
                return parse(self.read())
        except CONNECTION_FAULTS as error:
            self._warn_of_retry(command, error)

        def exchange() -> T:
            self.write(command)
            return parse(self.read())

        return self.retrying(command, exchange)

    def retrying(self, what: str, exchange: Callable[[], T]) -> T:
        """Call `exchange` until it succeeds, and return its result.

        `exchange` makes `write` and `read` calls that are safe to repeat, and raises `ValueError` for a reply
        that does not fit. `what` names the exchange in messages. When the attempts are used up, this raises
        `InstrumentError` with advice that fits the failure.
        """
        if self._restoring:
            return exchange()
        port, unreadable = self._port, b""
        broken = port.resource is None and self._opened_before
        self._silences, self._unexpected_reply = 0, b""
        for attempt in range(ATTEMPTS_PER_SILENCE * self.patience):
            self._received = b""
            try:
                if broken:
                    self._reopen()
                if self.in_doubt:
                    self._restore_instrument()
                if port.out_of_step:
                    self._resynchronise()
                elif self._drains_left:
                    self._drains_left -= 1
                    self.drain(DRAIN_S)
                return exchange()
            except CONNECTION_FAULTS as error:
                failure, port.out_of_step = error, True
                unreadable = self._received if isinstance(error, ValueError) else unreadable
                broken = isinstance(error, OSError) or self._silences >= REOPEN_AFTER
                if not attempt:
                    self._warn_of_retry(what, error)
                self._silences += 1
                if attempt % RESTORE_AFTER == RESTORE_AFTER - 1:
                    self._require_restore()
                if self._silences >= self.patience or not self._connections.wanted(self.role):
                    break
        if self._unexpected_reply:
            remedy = f"It says {self.quoted(self._unexpected_reply)}; is this the right address?"
            plain = translatable(
                "Something else answers in place of the {role}. Check its address.", role=self.role
            )
        elif unreadable and not self._silences > 1:
            remedy = (
                f"It says {self.quoted(unreadable)}. Check the driver, its settings and the serial settings."
            )
            plain = translatable(
                "The {role} answers, but makes no sense. Check its driver and settings.", role=self.role
            )
        else:
            remedy = "Check its cable and power."
            plain = translatable("The {role} does not answer. Check its cable and power.", role=self.role)
        raise InstrumentError(
            with_technical_detail(
                plain,
                f"The {self.role} at {self._spec.resource} gave no valid answer to {what!r} "
                f"({str(failure).rstrip('.')}). {remedy}",
            )
        ) from failure

    def quoted(self, data: bytes) -> str:
        """Format received bytes for an error message, in at most 100 characters. Binary data are in hex."""
        return f"{repr(data.strip(FRAMING_BYTES))[1:] if self.wire.read_end else data.hex(' ').upper():.100}"

    def drain(self, quiet_s: float) -> list[bytes]:
        """Read until nothing has arrived for `quiet_s` seconds, and return the replies.

        On a binary protocol, each item is one byte. The number of items is limited, in case the instrument
        never stops sending.
        """
        resource, taken = self._open_resource(), []
        resource.timeout = quiet_s * 1000
        try:
            with suppress(VisaError):
                for _ in range(MOST_STALE_REPLIES if self.wire.read_end else MOST_STALE_BYTES):
                    taken.append(self.read_raw() if self.wire.read_end else self.read_bytes(1))
        finally:
            resource.timeout = self._spec.timeout_s * 1000
        return taken

    def listen(self, quiet_s: float) -> list[bytes]:
        """Read like `drain`, but wait for the first reply as long as the instrument's usual timeout."""
        try:
            first = self.read_raw() if self.wire.read_end else self.read_bytes(1)
        except VisaError:
            return []
        return [first, *self.drain(quiet_s)]

    def write(self, command: str) -> None:
        """Send one command with its terminator. Raise `InputError` unless it is printable ASCII."""
        if not (command.isascii() and command.isprintable()):
            raise InputError(
                f"{command!r} cannot be sent to the {self.role}: only printable ASCII is allowed."
            )
        self.write_bytes((command + self.wire.write_end).encode())

    def write_bytes(self, data: bytes) -> None:
        """Send bytes as they are, after waiting for the least gap between commands."""
        port = self._port
        resource = port.resource or self._open_resource()
        if port.ready_s or self.wire.gap_s:
            self.clock.sleep(port.ready_s - self._now())
            port.ready_s = self._now() + self.wire.gap_s
        self._received = b""
        self._log_traffic((self._now(), self.role, True, data))
        try:
            resource.visalib.write(resource.session, data)
        except Exception as error:
            _raise_as_connection_fault(error)

    def read(self) -> str:
        """Read one reply as text. A byte that is not ASCII counts as damage, and raises `ValueError`."""
        return self.read_raw().decode("ascii")

    def read_raw(self) -> bytes:
        """Read one reply as bytes, without its terminator and flow-control bytes."""
        resource = self._port.resource or self._open_resource()
        try:
            data, _ = resource.visalib.read(resource.session, CHUNK)
        except Exception as error:
            _raise_as_connection_fault(error)
        self._log_traffic((self._now(), self.role, False, data))
        self._silences, self._received = 0, data
        return data.strip(FRAMING_BYTES)

    def read_bytes(self, count: int) -> bytes:
        """Read exactly `count` bytes."""
        try:
            data = self._open_resource().read_bytes(count)
        except Exception as error:
            _raise_as_connection_fault(error)
        self._log_traffic((self._now(), self.role, False, data))
        self._silences, self._received = 0, self._received + data[:CHUNK]
        if self.wire.gap_s:
            self._port.ready_s = self._now() + self.wire.gap_s
        return data

    def read_block(self, size: int) -> bytes:
        """Return the data of an IEEE 488.2 binary block. Raise `ValueError` unless it has `size` bytes.

        The bytes are counted, because any of them may look like a terminator.
        """
        header = self.read_bytes(2)
        if re.fullmatch(rb"#[1-9]", header):
            header += self.read_bytes(int(header[1:]))
        if not re.fullmatch(rb"#[1-9]\d+", header) or int(header[2:]) != size:
            raise ValueError(f"{header!r} does not begin a block of {size} bytes")
        data = self.read_bytes(size)
        # Not every instrument ends a block with a line end.
        with suppress(VisaError):
            if self.read():
                raise ValueError(f"the block runs on beyond its {size} bytes")
        return data

    def _open_resource(self) -> MessageBasedResource:
        """Return the resource if it is open, and raise an error if it is not."""
        if self._port.resource is not None:
            return self._port.resource
        if self._opened_before:
            raise ConnectionError("it is not connected")
        raise InstrumentError(f"The {self.role} was never connected.")

    def _require_restore(self) -> None:
        """Mark every connected instrument on this port to be identified and configured again."""
        for link in self._port.links:
            link.in_doubt = link._opened_before

    def _warn_of_retry(self, what: str, error: Exception) -> None:
        """Log that an exchange has failed, and note that late replies may follow."""
        self._port.out_of_step = True
        self.warn(
            translatable(
                "The {role} did not answer {what!r} properly ({cause}); trying again.",
                role=self.role,
                what=what,
                cause=str(error),
            )
        )

    def _resynchronise(self) -> None:
        """Discard late replies.

        An instrument replies in order, so none is left once the reply to the marker has arrived. VISA's own
        `clear` cannot do this, because it misses a reply that is still on its way.
        """
        if self.marker:
            query, pattern = self.marker
            self.write(query)
            for _ in range(MOST_STALE_REPLIES):
                self._unexpected_reply = self.read_raw()
                if re.search(pattern, self._unexpected_reply.decode("latin-1")):
                    self._unexpected_reply = b""
                    break
            self.drain(DRAIN_S)
        else:
            self.drain(self._spec.timeout_s)
            self._drains_left = DRAINED_QUERIES
        self._port.out_of_step = False

    def _reopen(self) -> None:
        self.close()
        self._require_restore()
        self.clock.sleep(REOPEN_PAUSE_S)
        try:
            self.open()
        except InstrumentError as error:
            raise ConnectionError(str(error.__cause__)) from error

    def _restore_instrument(self) -> None:
        """Discard late replies, then call `restore`. Its exchanges get no retries of their own."""
        self._restoring = True
        try:
            self._resynchronise()
            self.restore()
            self.in_doubt = False
        finally:
            self._restoring = False


def _raise_as_connection_fault(error: Exception) -> NoReturn:
    """Raise the error again, as a `ConnectionError` if it is of an unknown kind.

    pyvisa-py raises errors of its own when a VXI-11, HiSLIP or GPIB connection breaks.
    """
    if isinstance(error, (*CONNECTION_FAULTS, VirtualLabError)):
        raise error
    raise ConnectionError(f"{type(error).__name__}: {error}") from error


def _visa_library_hint(address: str) -> str:
    special = address.upper().startswith(("GPIB", "USB"))
    return " GPIB and USB need a VISA library of their own; docs/live.md says which." * special


def _set_up_port(port: SerialInstrument, wire: Wire, given: SerialLine) -> None:
    """Apply the serial settings: those `given` in the bench file, else the driver's, else 9600 baud 8N1."""
    line = wire.serial.model_copy(update=given.model_dump(exclude_none=True))
    port.baud_rate = line.baud_rate or 9600
    port.data_bits = line.data_bits or 8
    port.parity = constants.Parity[line.parity or "none"]
    port.end_input = constants.SerialTermination["termination_char" if wire.read_end else "none"]
    port.stop_bits = constants.StopBits.two if line.stop_bits == 2 else constants.StopBits.one
    port.flow_control = constants.ControlFlow[line.flow_control or "none"]
