"""What a procedure may ask of an instrument, whatever its make."""

from abc import abstractmethod

import numpy as np
from numpy.typing import NDArray

from virtuallab.base.errors import InstrumentError
from virtuallab.base.text import translatable
from virtuallab.instruments.base import Instrument
from virtuallab.instruments.measurand import Measurand
from virtuallab.records.model import Trace


class Bath(Instrument):
    """A driver that can read its state back notes here what was last set, for `verify`."""

    JACKET_EXCESS_K = 10.0
    """How much warmer than the cell the bath may have to be."""
    RESTING_K = 298.15
    """Where a bath that cannot be stopped is sent instead."""

    _set_K: float | None = None
    _set_running: bool | None = None

    def _require_setpoint(self, found_K: float) -> None:
        if self._set_running and self._set_K is not None and abs(found_K - self._set_K) > 0.06:
            raise self.lost(
                translatable(
                    "holds {found:.2f} K, though it was set to {T:.2f} K", found=found_K, T=self._set_K
                )
            )

    def _note_watchdog(self, seconds: float | None) -> None:
        """None if the bath would not take it."""
        if seconds:
            self.feed_within_s = seconds
        else:
            text = translatable(
                "The {role} has no watchdog, so it will go on if the program dies. "
                "Say so with watchdog_s = 0.",
                role=self.role,
            )
            self.link.warn(text)

    @abstractmethod
    def set_temperature_K(self, T_K: float) -> None: ...

    @abstractmethod
    def set_running(self, running: bool) -> None: ...

    @abstractmethod
    def temperature_K(self) -> float: ...


class Thermometer(Instrument):
    MEASURAND = Measurand("temperature_K", "K")

    @abstractmethod
    def temperature_K(self) -> float | None:
        """None if there has been no new measurement since the last call."""

    def reference_K(self) -> float:
        """The reference thermometer, on a readout that has one beside the probes."""
        raise InstrumentError(f"The {self.role} has no reference thermometer.")


class Gauge(Instrument):
    MEASURAND = Measurand("pressure_MPa", "MPa", 1e6)

    @abstractmethod
    def pressure_MPa(self) -> float:
        """Absolute pressure."""


class VacuumGauge(Instrument):
    MEASURAND = Measurand("pressure_Pa", "Pa")

    @abstractmethod
    def pressure_Pa(self) -> float: ...


class Counter(Instrument):
    MEASURAND = Measurand("period_us", "µs", 1e-6)

    @abstractmethod
    def period_us(self) -> float: ...


class Viscometer(Instrument):
    MEASURAND = Measurand("viscosity_mPa_s", "mPa·s", 1e-3, "on demand")

    @abstractmethod
    def viscosity_mPa_s(self) -> float | None:
        """None while it has no result yet."""


class DensityMeter(Instrument):
    MEASURAND = Measurand("density_kg_m3", "kg/m³", typed="on demand")

    @abstractmethod
    def density_kg_m3(self) -> float | None:
        """None while it has no result yet."""


class Piston(Instrument):
    """Positions are displaced volumes, from 0 (fully back) to `stroke_cm3`.

    Moves are absolute, so one that is sent twice does no harm.
    """

    stroke_cm3: float
    exact = True
    """False for one that gets only roughly where it is sent, and then says where it is."""

    @abstractmethod
    def move_to_cm3(self, position_cm3: float) -> None: ...

    @abstractmethod
    def position_cm3(self) -> float: ...

    @abstractmethod
    def moving(self) -> bool: ...

    @abstractmethod
    def stop(self) -> None: ...


class HandPump(Piston):
    """A person turns it. Its position is not known."""

    @abstractmethod
    def turn_to_MPa(self, p_MPa: float, most_blind_cm3: float) -> None:
        """Until the gauge shows this, unless so much travel has not moved it."""


class Switch(Instrument):
    """A relay or a solenoid."""

    @abstractmethod
    def set_on(self, on: bool) -> None: ...


class Generator(Instrument):
    def set_load_ohm(self, load_ohm: float) -> None:
        """For a generator that must know its load to give the voltage that is asked for."""

    @abstractmethod
    def set_sine(self, frequency_Hz: float, peak_to_peak_V: float) -> None: ...

    @abstractmethod
    def set_pulses(self, frequency_Hz: float, high_V: float) -> None: ...

    @abstractmethod
    def set_duty(self, duty: float) -> None:
        """The share of each period, 0 to 1, for which the pulse is high."""

    @abstractmethod
    def set_output(self, on: bool) -> None: ...


class Digitiser(Instrument):
    full_scale_V: float

    @abstractmethod
    def start(self, rate_Hz: int, samples: int) -> None:
        """Begin one record."""

    @abstractmethod
    def finished(self) -> bool: ...

    @abstractmethod
    def fetch_V(self) -> NDArray[np.float32]: ...


class Ohmmeter(Instrument):
    MEASURAND = Measurand("resistance_ohm", "ohm", typed="never")

    @abstractmethod
    def resistance_ohm(self) -> float: ...


class Supply(Instrument):
    @abstractmethod
    def set_voltage_V(self, voltage_V: float) -> None: ...

    @abstractmethod
    def set_output(self, on: bool) -> None: ...

    @abstractmethod
    def power_W(self) -> float:
        """Measured voltage times measured current."""


class MeteringPump(Instrument):
    @abstractmethod
    def set_flow_mL_min(self, flow_mL_min: float) -> None: ...

    @abstractmethod
    def set_running(self, running: bool) -> None: ...

    @abstractmethod
    def flow_mL_min(self) -> float:
        """The flow that the pump is set to deliver; zero when it stands."""

    @abstractmethod
    def pressure_MPa(self) -> float: ...


class SyringePump(Instrument):
    capacity_cm3: float

    @abstractmethod
    def hold_pressure_MPa(self, p_MPa: float) -> None:
        """Run, in either direction, to keep this absolute pressure."""

    @abstractmethod
    def refill(self) -> None: ...

    @abstractmethod
    def stop(self) -> None: ...

    @abstractmethod
    def volume_cm3(self) -> float:
        """What is left in the cylinder."""

    @abstractmethod
    def pressure_MPa(self) -> float: ...


class Chromatograph(Instrument):
    @abstractmethod
    def expect(self) -> None:
        """Forget what has been delivered so far: an injection is about to be made."""

    @abstractmethod
    def delivered(self) -> Trace | None:
        """The chromatogram, once it is complete."""


class Balance(Instrument):
    MEASURAND = Measurand("mass_g", "g", typed="on demand")

    @abstractmethod
    def mass_g(self) -> float | None:
        """What it shows, or None while that is not stable."""

    @abstractmethod
    def tare(self) -> None: ...
