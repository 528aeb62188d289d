"""An instrument's entry in a bench file: its driver, address, serial settings and calibration certificate."""

from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field

from virtuallab.base.settings_files import Settings


@dataclass(frozen=True)
class Ceiling:
    """The limits to program into the instruments themselves, which hold even if this program dies."""

    p_MPa: float
    T_K: float


def _check_watchdog_time(seconds: int) -> int:
    if 0 < seconds < 20:
        raise ValueError("a bath is read every 10 s, so give 20 or more, or 0 for no watchdog.")
    return seconds


WatchdogTime = Annotated[int, Field(ge=0, le=150), AfterValidator(_check_watchdog_time)]
"""The time in seconds after which a bath's watchdog acts, or 0 for no watchdog."""


class SerialLine(Settings):
    """The settings of a serial port.

    A driver gives its model's usual settings in its `Wire`, and the ``line`` table of a bench file overrides
    them one by one. What neither states is 9600 baud, 8 data bits, no parity, 1 stop bit and no flow control.

    Parameters
    ----------
    baud_rate : int, optional
        The speed in bits per second.
    data_bits : {7, 8}, optional
        The number of data bits in each character.
    parity : {"none", "even", "odd"}, optional
        The kind of parity bit.
    stop_bits : {1, 2}, optional
        The number of stop bits.
    flow_control : {"none", "xon_xoff", "rts_cts", "dtr_dsr"}, optional
        The handshake.

    Examples
    --------
    >>> from virtuallab.instruments.toolkit import SerialLine
    >>> SerialLine(baud_rate=4800, data_bits=7, parity="even")
    SerialLine(baud_rate=4800, data_bits=7, parity='even', stop_bits=None, flow_control=None)
    """

    baud_rate: int | None = Field(default=None, gt=0)
    data_bits: Literal[7, 8] | None = None
    parity: Literal["none", "even", "odd"] | None = None
    stop_bits: Literal[1, 2] | None = None
    flow_control: Literal["none", "xon_xoff", "rts_cts", "dtr_dsr"] | None = None


class Certificate(Settings):
    """An instrument's calibration certificate, in its role's unit. Uncertainties are expanded (k = 2)."""

    reference: str = ""
    U: float = Field(default=0.0, ge=0)
    U_relative: float = Field(default=0.0, ge=0)
    resolution: float = Field(default=0.0, ge=0)
    polynomial: list[float] = Field(default_factory=list)
    """The coefficients that correct a reading x to c0 + c1·x + c2·x² + …. If empty, x is not corrected."""
    simulated_rig: int | None = Field(default=None, ge=0)
    """The seed of the simulated rig on which this certificate was measured, if it was."""
    simulated_sensor: "Certificate | None" = None
    """The certificate from which that rig's sensor errors were drawn. By default it is the shipped one."""
    due: date | None = Field(default=None, strict=False)
    """The last day on which the certificate is valid."""

    @property
    def expired(self) -> bool:
        """Whether the due date has passed."""
        return self.due is not None and self.due < date.today()

    def corrected(self, reading: float) -> float:
        """Return the reading with the certificate's polynomial applied."""
        if not self.polynomial:
            return reading
        value = 0.0
        for coefficient in reversed(self.polynomial):
            value = value * reading + coefficient
        return value


class InstrumentSpec(Settings):
    """One ``[instruments.ROLE]`` table of a bench file."""

    driver: str
    resource: str = ""
    """The VISA address. It is empty for an instrument without an interface."""
    simulated: bool = False
    """On a live bench, True leaves this one instrument to the simulator."""
    timeout_s: float = Field(default=2.0, gt=0, le=60)
    line: SerialLine = Field(default_factory=SerialLine)
    settings: dict[str, Any] = Field(default_factory=dict)
    """The driver's own settings, which its `Options` class validates."""
    certificate: Certificate = Field(default_factory=Certificate)

    @property
    def address(self) -> str:
        """The VISA address in a standard spelling, so that two addresses can be compared."""
        return canonical_address(self.resource)


@lru_cache(maxsize=256)
def canonical_address(resource: str) -> str:
    """Return a VISA address in its full form and in upper case. An invalid address is returned unchanged."""
    from pyvisa import rname

    try:
        return rname.to_canonical_name(resource).upper()
    except ValueError:
        return resource
