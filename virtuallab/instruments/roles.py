"""What a procedure may ask of an instrument, whatever its make."""

from abc import abstractmethod

from virtuallab.instruments.base import Instrument


class Bath(Instrument):
    @abstractmethod
    def set_temperature_K(self, T_K: float) -> None: ...

    @abstractmethod
    def set_running(self, running: bool) -> None: ...

    @abstractmethod
    def temperature_K(self) -> float: ...


class Thermometer(Instrument):
    @abstractmethod
    def temperature_K(self) -> float | None:
        """None if there has been no new measurement since the last call."""


class Gauge(Instrument):
    @abstractmethod
    def pressure_MPa(self) -> float:
        """Absolute pressure."""


class VacuumGauge(Instrument):
    @abstractmethod
    def pressure_Pa(self) -> float: ...


class Counter(Instrument):
    @abstractmethod
    def period_us(self) -> float: ...


class Piston(Instrument):
    """Positions are displaced volumes, from 0 (fully back) to `stroke_cm3`.

    Moves are absolute, so one that is sent twice does no harm.
    """

    stroke_cm3: float

    @abstractmethod
    def move_to_cm3(self, position_cm3: float) -> None: ...

    @abstractmethod
    def position_cm3(self) -> float: ...

    @abstractmethod
    def moving(self) -> bool: ...

    @abstractmethod
    def stop(self) -> None: ...
