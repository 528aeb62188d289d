"""The base class of all instrument drivers, and parsers for the replies that many instruments give."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import ClassVar

from virtuallab.base.errors import InstrumentError, SettingLost
from virtuallab.base.settings_files import Settings
from virtuallab.base.text import translatable
from virtuallab.instruments.link import Connections, Link, Wire
from virtuallab.instruments.spec import InstrumentSpec

INVALID_MAGNITUDE = 9.9e37
"""SCPI meters report an overload or a missing signal as a number of at least this size."""


class Instrument(ABC):
    r"""The base class of every role and driver: one instrument, and the connection to it.

    A driver subclasses a role from `virtuallab.instruments.roles`. It sets `MODEL`, and implements `identify`
    and the role's methods. It talks to the instrument through `link`, which repeats a failed exchange, so
    every command must be safe to send twice.

    You do not create instruments yourself. The engine makes one for each role in the bench file and connects
    it, and a procedure gets it from ``lab.instrument``. Any method that talks to the instrument raises
    `InstrumentError` if the instrument refuses, or gives no valid reply after the retries.

    Parameters
    ----------
    role : str
        The instrument's name in the bench file, such as ``"bath"``.
    spec : InstrumentSpec
        Its entry in the bench file: driver, VISA address, settings and calibration certificate.
    connections : Connections
        The services of the engine, such as the clock and the function that opens a VISA resource.

    Attributes
    ----------
    role : str
        The instrument's name in the bench file.
    spec : InstrumentSpec
        Its entry in the bench file. ``self.Options(**self.spec.settings)`` gives the driver's settings.
    link : Link
        The connection. ``link.ask(command, parse)`` sends a query and returns the parsed reply.
    corrected : callable
        Applies the polynomial of the calibration certificate to a reading.
    ceiling : Ceiling or None
        The limits `p_MPa` and `T_K` that `configure` should program into the instrument, or None to set none.

    Examples
    --------
    A complete driver, for a gauge that answers ``P?`` in bar:

    >>> from virtuallab.instruments.roles import Gauge
    >>> from virtuallab.instruments.toolkit import Wire, matching, number
    >>> class AcmeGauge(Gauge):
    ...     MODEL = "Acme P1"
    ...     WIRE = Wire(write_end="\r", read_end="\r\n")
    ...
    ...     def identify(self):
    ...         return self.link.ask("ID?", matching("^ACME", "an Acme gauge"))
    ...
    ...     def pressure_MPa(self):
    ...         return self.corrected(self.link.ask("P?", number) / 10)
    >>> AcmeGauge.MEASURAND.unit
    'MPa'
    """

    MODEL: ClassVar[str]
    """The name of the make and model, as users see it."""
    WIRE: ClassVar[Wire] = Wire()
    """How the model frames its messages. Override `wire` if that depends on the settings."""
    WIRED: ClassVar[bool] = True
    """False if the instrument has no VISA resource, like one that the operator reads."""
    SHARES_PORT: ClassVar[bool] = False
    """True if the driver can join other roles at one VISA address. At most one there may have False."""

    feed_within_s = math.inf
    """The instrument's watchdog acts if the instrument is not read within this time."""

    class Options(Settings):
        """The keys that this driver takes under ``settings`` in a bench file."""

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        self.role, self.spec = role, spec
        self.link = Link(role, spec, self.wire(spec), connections)
        self.ceiling = connections.ceiling
        self.corrected = spec.certificate.corrected

    @classmethod
    def wire(cls, spec: InstrumentSpec) -> Wire:
        r"""Return the message framing, which is `WIRE` unless the driver derives it from its settings.

        Parameters
        ----------
        spec : InstrumentSpec
            The instrument's entry in the bench file.

        Returns
        -------
        Wire
            The terminators, timing and serial settings.

        Examples
        --------
        >>> import virtuallab
        >>> from virtuallab.instruments.roles import Instrument
        >>> def procedure(lab):
        ...     gauge = lab.instrument("gauge", Instrument)
        ...     print(repr(gauge.wire(gauge.spec).read_end))
        >>> run = virtuallab.run("densimeter-first", "wire.vlab", procedure=procedure)
        '\r\n'
        """
        return cls.WIRE

    @classmethod
    def highest_MPa(cls, spec: InstrumentSpec) -> float:
        """Return the highest pressure that a pump can deliver. A plan must stay below it.

        Parameters
        ----------
        spec : InstrumentSpec
            The instrument's entry in the bench file.

        Returns
        -------
        float
            The pressure in MPa. It is infinite unless the driver overrides this method.

        Examples
        --------
        >>> import virtuallab
        >>> from virtuallab.instruments.roles import Instrument
        >>> def procedure(lab):
        ...     pump = lab.instrument("pump", Instrument)
        ...     print(pump.highest_MPa(pump.spec))
        >>> run = virtuallab.run("solubility-first", "highest.vlab", procedure=procedure)
        68.9
        """
        return math.inf

    def connect(self, expected: str | None = None) -> str:
        """Open the connection, identify the instrument, and configure it.

        The engine calls this before a run. After a later loss of the connection, the link checks the identity
        and configures the instrument again.

        Parameters
        ----------
        expected : str, optional
            The identity that the instrument must have, for a run that was calibrated with it.

        Returns
        -------
        str
            The instrument's identity.

        Raises
        ------
        InstrumentError
            If the instrument cannot be reached, or its identity is not the expected one.

        Examples
        --------
        >>> import virtuallab
        >>> from virtuallab.instruments.roles import Instrument
        >>> def procedure(lab):
        ...     print(lab.instrument("thermometer", Instrument).connect())
        >>> run = virtuallab.run("densimeter-first", "connect.vlab", procedure=procedure)
        HART,1529,SIMULATED,1.0
        """
        if self.WIRED:
            self.link.open()
        try:
            identity = self.identify()
        except InstrumentError:
            # The safe-state commands come next. They must not reach an instrument of another kind.
            self.link.restore, self.link.in_doubt = self.identify, True
            raise
        self.link.restore = lambda: self._restore(expected or identity)
        if expected not in (None, identity):
            self.link.in_doubt = True
            raise InstrumentError(
                translatable(
                    "The {role} is now {identity!r}, but the run was calibrated with {expected!r}. "
                    "Put that one back, or start a new run.",
                    role=self.role,
                    identity=identity,
                    expected=expected,
                )
            )
        self.configure()
        return identity

    def probe(self) -> str:
        """Test the connection: identify the instrument with few retries, and do not configure it.

        An instrument without a VISA address is connected as usual.

        Returns
        -------
        str
            The instrument's identity.

        Raises
        ------
        InstrumentError
            If the instrument cannot be reached, or gives no valid reply.

        Examples
        --------
        >>> import virtuallab
        >>> from virtuallab.instruments.roles import Instrument
        >>> def procedure(lab):
        ...     print(lab.instrument("counter", Instrument).probe())
        >>> run = virtuallab.run("densimeter-first", "probe.vlab", procedure=procedure)
        HEWLETT-PACKARD,53131A,0,3944
        """
        if not self.spec.resource:
            return self.connect()
        self.link.patience = 2
        self.link.open()
        return self.identify()

    def _restore(self, identity: str) -> None:
        """Check that the same instrument answers after a reconnection, and configure it again."""
        if (found := self.identify()) != identity:
            raise ValueError(f"{found!r} answers in place of {identity!r}")
        self.configure()

    @abstractmethod
    def identify(self) -> str:
        """Ask the instrument for its identity, without changing anything that moves or heats.

        Returns
        -------
        str
            A text that is the same each time for the same instrument, such as the reply to ``*IDN?``.

        Examples
        --------
        >>> import virtuallab
        >>> from virtuallab.instruments.roles import Instrument
        >>> def procedure(lab):
        ...     print(lab.instrument("bath", Instrument).identify())
        >>> run = virtuallab.run("densimeter-first", "identify.vlab", procedure=procedure)
        JULABO HE (SIMULATED)
        """

    def configure(self) -> None:  # noqa: B027
        """Send the settings that the driver relies on, and set the instrument's own limits from `ceiling`.

        This is called on connecting, and again whenever the instrument may have lost power. By default it
        does nothing.

        Examples
        --------
        After a reset, the counter measures a frequency. This makes it measure the period again:

        >>> import virtuallab
        >>> from virtuallab.instruments.roles import Instrument
        >>> from virtuallab.instruments.toolkit import number
        >>> def procedure(lab):
        ...     counter = lab.instrument("counter", Instrument)
        ...     counter.link.write("*RST")
        ...     counter.configure()
        ...     print(f"{counter.link.ask('READ?', number):.4f} s")
        >>> run = virtuallab.run("densimeter-first", "configure.vlab", seed=1, procedure=procedure)
        0.0026 s
        """

    def verify(self) -> None:  # noqa: B027
        """Read the instrument's state back, and check that it is still as it was last set.

        The engine calls this every 15 s, unless cross-checks are off. By default it checks nothing.

        Raises
        ------
        SettingLost
            If the state has changed. `lost` makes this kind of `InstrumentError`.

        Examples
        --------
        >>> import virtuallab
        >>> from virtuallab.instruments.roles import Instrument
        >>> from virtuallab.instruments.toolkit import InstrumentError
        >>> def procedure(lab):
        ...     bath = lab.instrument("bath", Instrument)
        ...     bath.set_running(True)
        ...     bath.link.write("CONTROL 0")  # The driver does not know of this command.
        ...     try:
        ...         bath.verify()
        ...     except InstrumentError as error:
        ...         print(error)
        >>> run = virtuallab.run("stabinger-first", "verify.vlab", procedure=procedure)
        The bath is off, though it was switched on. It has cut out, lost power or been changed at its panel.
        """

    def lost(self, found: str) -> SettingLost:
        """Return the error that `verify` should raise when a setting has been lost.

        Parameters
        ----------
        found : str
            What was found, worded to follow "The bath" or the name of another role.

        Returns
        -------
        SettingLost
            The error, with the usual causes added to its message.

        Examples
        --------
        >>> import virtuallab
        >>> from virtuallab.instruments.roles import Instrument
        >>> def procedure(lab):
        ...     print(lab.instrument("bath", Instrument).lost("has stopped"))
        >>> run = virtuallab.run("stabinger-first", "lost.vlab", procedure=procedure)
        The bath has stopped. It has cut out, lost power or been changed at its panel.
        """
        return SettingLost(
            translatable(
                "The {role} {found}. It has cut out, lost power or been changed at its panel.",
                role=self.role,
                found=found,
            )
        )

    def _require_state(self, expected: bool | None, found: bool) -> None:
        """Raise `SettingLost` if the on/off state is not the expected one. None accepts either state."""
        if expected is not None and found != expected:
            raise self.lost(
                translatable("is off, though it was switched on")
                if expected
                else translatable("is on, though it was switched off")
            )

    def close(self) -> None:
        """Close the connection, without switching anything off. The engine calls this after a run.

        Examples
        --------
        >>> import virtuallab
        >>> from virtuallab.instruments.roles import Instrument
        >>> def procedure(lab):
        ...     gauge = lab.instrument("gauge", Instrument)
        ...     gauge.close()
        ...     print(gauge.connect())
        >>> run = virtuallab.run("densimeter-first", "close.vlab", procedure=procedure)
        Druck DPI 104 (answers DUCI)
        """
        self.link.close()


def number(text: str) -> float:
    """Parse a reply that is one number.

    Parameters
    ----------
    text : str
        The reply, without its terminator. Spaces around the number are allowed.

    Returns
    -------
    float
        The number, in whatever unit the instrument uses.

    Raises
    ------
    ValueError
        If the text is not a finite number, or is a meter's code for an overload (9.9E37 or more in size). The
        link then repeats the query.

    Examples
    --------
    >>> from virtuallab.instruments.toolkit import number
    >>> number("+2.50130E+01")
    25.013
    >>> number("9.9E37")
    Traceback (most recent call last):
    ValueError: 9.9E37 means overload or no signal
    """
    try:
        # Python alone would also take "nan", "infinity" and "1_0".
        value = math.nan if "_" in text or "n" in text or "N" in text else float(text)
    except ValueError:
        value = math.nan
    if value != value:
        raise ValueError(f"{text!r} is not a number")
    if abs(value) >= INVALID_MAGNITUDE:
        raise ValueError(f"{text.strip()} means overload or no signal")
    return value


def crc16(data: bytes) -> int:
    """Return the 16-bit checksum that Modbus RTU and Keller's bus use."""
    crc = 0xFFFF
    for byte in data:
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ 0xA001 if crc & 1 else crc >> 1
    return crc


def flag(text: str) -> bool:
    """Parse a reply that is 0 or 1.

    Parameters
    ----------
    text : str
        The reply, without its terminator. Spaces and a leading plus sign are allowed.

    Returns
    -------
    bool
        True for 1, and False for 0.

    Raises
    ------
    ValueError
        If the reply is anything else. The link then repeats the query.

    Examples
    --------
    >>> from virtuallab.instruments.toolkit import flag
    >>> flag("+1"), flag("0")
    (True, False)
    >>> flag("ON")
    Traceback (most recent call last):
    ValueError: expected 0 or 1, got 'ON'
    """
    if text.strip().lstrip("+") not in ("0", "1"):
        raise ValueError(f"expected 0 or 1, got {text!r}")
    return text.strip().endswith("1")


def matching(pattern: str, expected: str) -> Callable[[str], str]:
    """Make a parser that accepts only the replies in which a pattern is found.

    Parameters
    ----------
    pattern : str
        A regular expression. It may match anywhere in the reply.
    expected : str
        What the reply should be, in words, for the error message.

    Returns
    -------
    callable
        A parser for ``link.ask``. It returns a matching reply unchanged, and raises `ValueError` for any
        other.

    Examples
    --------
    >>> from virtuallab.instruments.toolkit import matching
    >>> parse = matching("^HART,1529", "a Fluke 1529")
    >>> parse("HART,1529,A23456,1.11")
    'HART,1529,A23456,1.11'
    >>> parse("25.013")
    Traceback (most recent call last):
    ValueError: expected a Fluke 1529, got '25.013'
    """

    def parse(text: str) -> str:
        if not re.search(pattern, text):
            raise ValueError(f"expected {expected}, got {text!r}")
        return text

    return parse
