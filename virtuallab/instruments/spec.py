"""An instrument's entry in a bench file."""

from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field

from virtuallab.base.settings_files import Settings


@dataclass(frozen=True)
class Ceiling:
    """The most that an instrument should allow by itself, should the program die."""

    p_MPa: float
    T_K: float


def _check_watchdog_time(seconds: int) -> int:
    if 0 < seconds < 20:
        raise ValueError("a bath is read every 10 s, so give 20 or more, or 0 for no watchdog.")
    return seconds


WatchdogTime = Annotated[int, Field(ge=0, le=150), AfterValidator(_check_watchdog_time)]


class SerialLine(Settings):
    """Where a serial port differs from the driver's defaults."""

    baud_rate: int | None = Field(default=None, gt=0)
    data_bits: Literal[7, 8] | None = None
    parity: Literal["none", "even", "odd"] | None = None
    stop_bits: Literal[1, 2] | None = None
    flow_control: Literal["none", "xon_xoff", "rts_cts", "dtr_dsr"] | None = None


class Certificate(Settings):
    """A calibration certificate, in the unit of the role. Uncertainties are expanded, k = 2."""

    reference: str = ""
    U: float = Field(default=0.0, ge=0)
    U_relative: float = Field(default=0.0, ge=0)
    resolution: float = Field(default=0.0, ge=0)
    polynomial: list[float] = Field(default_factory=list)
    """Turns a reading x into c0 + c1·x + c2·x² …; empty leaves it as it is."""
    simulated_rig: int | None = Field(default=None, ge=0)
    """The seed of the simulated rig that it was made on."""
    simulated_sensor: "Certificate | None" = None
    """The certificate that this rig's errors were drawn from. Left out, it is the shipped one."""
    due: date | None = Field(default=None, strict=False)
    """The last day on which it holds."""

    @property
    def expired(self) -> bool:
        return self.due is not None and self.due < date.today()

    def corrected(self, reading: float) -> float:
        if not self.polynomial:
            return reading
        value = 0.0
        for coefficient in reversed(self.polynomial):
            value = value * reading + coefficient
        return value


class InstrumentSpec(Settings):
    driver: str
    resource: str = ""
    simulated: bool = False
    """On a live bench, leaves this one instrument to the simulator."""
    timeout_s: float = Field(default=2.0, gt=0, le=60)
    line: SerialLine = Field(default_factory=SerialLine)
    settings: dict[str, Any] = Field(default_factory=dict)
    certificate: Certificate = Field(default_factory=Certificate)

    @property
    def address(self) -> str:
        """The resource, spelt the same however it was written."""
        return canonical_address(self.resource)


@lru_cache(maxsize=256)
def canonical_address(resource: str) -> str:
    from pyvisa import rname

    try:
        return rname.to_canonical_name(resource).upper()
    except ValueError:
        return resource
