"""An instrument without an interface: the operator reads it, or sets it."""

from pydantic import Field

from virtuallab.base.settings_files import Settings
from virtuallab.base.text import say
from virtuallab.instruments import roles
from virtuallab.instruments.base import Instrument
from virtuallab.instruments.desk import Request
from virtuallab.instruments.link import Connections
from virtuallab.instruments.spec import InstrumentSpec


class ByOperator(Instrument):
    """A typed reading stands until the next is asked for."""

    MODEL = "Read and set by the operator"
    WIRED = False

    class Options(Settings):
        every_s: float = Field(default=600.0, ge=1)

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        super().__init__(role, spec, connections)
        self._desk, self._every_s = connections.desk, self.Options(**spec.settings).every_s
        self._value, self._due_s, self._asking = float("nan"), 0.0, False

    def identify(self) -> str:
        return self.MODEL

    def _reading(self, unit: str) -> float:
        if not self._asking and self.link.clock.now() >= self._due_s:
            self._asking = True
            self._desk.requests.append(
                Request(say("Read the {role}, in {unit}", role=self.role, unit=unit), self._take)
            )
        return self._value

    def _take(self, reading: float) -> None:
        self._value, self._asking = self.corrected(reading), False
        self._due_s = self.link.clock.now() + self._every_s

    def _switch(self, on: bool) -> None:
        on_text, off_text = (
            say("Switch the {role} on", role=self.role),
            say("Switch the {role} off", role=self.role),
        )
        self._desk.requests.append(Request(on_text if on else off_text))


class OperatorGauge(ByOperator, roles.Gauge):
    def pressure_MPa(self) -> float:
        return self._reading("MPa")


class OperatorVacuumGauge(ByOperator, roles.VacuumGauge):
    def pressure_Pa(self) -> float:
        return self._reading("Pa")


class OperatorThermometer(ByOperator, roles.Thermometer):
    def temperature_K(self) -> float:
        return self._reading("K")


class OperatorCounter(ByOperator, roles.Counter):
    def period_us(self) -> float:
        return self._reading("µs")


class OperatorSwitch(ByOperator, roles.Switch):
    def set_on(self, on: bool) -> None:
        self._switch(on)


class OperatorBath(ByOperator, roles.Bath):
    def set_temperature_K(self, T_K: float) -> None:
        self._desk.requests.append(Request(say("Set the {role} to {T:.2f} K", role=self.role, T=T_K)))

    def set_running(self, running: bool) -> None:
        self._switch(running)

    def temperature_K(self) -> float:
        return self._reading("K")


DRIVERS = (
    OperatorGauge,
    OperatorVacuumGauge,
    OperatorThermometer,
    OperatorCounter,
    OperatorSwitch,
    OperatorBath,
)
