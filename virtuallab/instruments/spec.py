"""An instrument's entry in a bench file."""

from dataclasses import dataclass
from typing import Any, Literal

from pydantic import Field

from virtuallab.base.settings_files import Settings


@dataclass(frozen=True)
class Ceiling:
    """The most that an instrument should allow by itself, should the program die."""

    p_MPa: float
    T_K: float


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
