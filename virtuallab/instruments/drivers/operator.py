"""The drivers for instruments without an interface, which the operator reads or sets on request."""

import math

from pydantic import Field

from virtuallab.base.settings_files import Settings
from virtuallab.base.text import translatable
from virtuallab.instruments import roles
from virtuallab.instruments.base import Instrument
from virtuallab.instruments.link import Connections
from virtuallab.instruments.measurand import Measurand
from virtuallab.instruments.operator_requests import OperatorRequest
from virtuallab.instruments.spec import InstrumentSpec


class OperatorInstrument(Instrument):
    """An instrument that the operator reads or sets.

    A periodic reading is used until the next is typed. A reading on demand, such as a mass, is used once.
    """

    MODEL = "Read and set by the operator"
    WIRED = False

    class Options(Settings):
        every_s: float = Field(default=600.0, ge=1)
        """The time from one periodic reading until the next is asked for."""

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        super().__init__(role, spec, connections)
        self._operator_requests, self._every_s = (
            connections.operator_requests,
            self.Options(**spec.settings).every_s,
        )
        self._value, self._due_s, self._asking = float("nan"), 0.0, False

    def identify(self) -> str:
        return self.MODEL

    def _reading(self, unit: str) -> float:
        """Return the last typed reading, or NaN before the first. Ask for a new one if it is due."""
        if not self._asking and self.link.clock.now() >= self._due_s:
            self._asking = True
            self._operator_requests.requests.append(
                OperatorRequest(
                    translatable("Read the {role}, in {unit}", role=self.role, unit=unit),
                    self._accept_reading,
                )
            )
        return self._value

    def _one_reading(self, unit: str) -> float | None:
        """Return a typed reading only once. If there is none, ask for one and return None."""
        value, self._value = self._value, math.nan
        if not math.isnan(value):
            return value
        self._due_s = 0.0
        self._reading(unit)
        return None

    def _accept_reading(self, reading: float) -> None:
        self._value, self._asking = self.corrected(reading), False
        self._due_s = self.link.clock.now() + self._every_s

    def _switch(self, on: bool) -> None:
        on_text, off_text = (
            translatable("Switch the {role} on", role=self.role),
            translatable("Switch the {role} off", role=self.role),
        )
        self._operator_requests.requests.append(OperatorRequest(on_text if on else off_text))


class OperatorBalance(OperatorInstrument, roles.Balance):
    """A balance that the operator tares, and reads each time that a mass is needed."""

    def mass_g(self) -> float | None:
        return self._one_reading("g")

    def tare(self) -> None:
        self._operator_requests.requests.append(OperatorRequest(translatable("Tare the balance")))


class OperatorSwitch(OperatorInstrument, roles.Switch):
    """A switch that the operator turns on and off."""

    def set_on(self, on: bool) -> None:
        self._switch(on)


class OperatorBath(OperatorInstrument, roles.Bath):
    """A bath that the operator sets, switches and reads."""

    def set_temperature_K(self, T_K: float) -> None:
        self._operator_requests.requests.append(
            OperatorRequest(translatable("Set the {role} to {T:.2f} K", role=self.role, T=T_K))
        )

    def set_running(self, running: bool) -> None:
        self._switch(running)

    def temperature_K(self) -> float:
        return self._reading("K")


class OperatorPump(roles.HandPump):
    """A hand pump that the operator turns. It counts as moving while a request to turn it is open."""

    MODEL = "Hand pump"
    WIRED = False

    class Options(Settings):
        stroke_cm3: float = Field(default=10.0, gt=0)

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        super().__init__(role, spec, connections)
        self._operator_requests, self.stroke_cm3 = (
            connections.operator_requests,
            self.Options(**spec.settings).stroke_cm3,
        )

    def identify(self) -> str:
        return self.MODEL

    def move_to_cm3(self, position_cm3: float) -> None:
        text = translatable(
            "Turn the hand pump to {position:.1f} cm³ from its rear stop, {share:.0%} of its stroke",
            position=position_cm3,
            share=position_cm3 / self.stroke_cm3,
        )
        self._operator_requests.ask(
            OperatorRequest(text, hand_action=("hand_pump", f"position {position_cm3!r}"))
        )

    def turn_to_MPa(self, p_MPa: float, most_blind_cm3: float) -> None:
        text = translatable(
            "Turn the hand pump until the gauge reads {p:g} MPa. "
            "If {travel:.2g} cm³ does not move the reading, turn that much back and leave it",
            p=round(p_MPa, 3),
            travel=most_blind_cm3,
        )
        self._operator_requests.ask(
            OperatorRequest(text, hand_action=("hand_pump", f"pressure {p_MPa!r} {most_blind_cm3!r}"))
        )

    def position_cm3(self) -> float:
        return math.nan

    def moving(self) -> bool:
        return any(request.hand_action for request in list(self._operator_requests.requests))

    def stop(self) -> None:
        for request in [each for each in list(self._operator_requests.requests) if each.hand_action]:
            self._operator_requests.requests.remove(request)
        self._operator_requests.do(("hand_pump", "stop"))


def sensor_driver(role: type, measurand: Measurand) -> type | None:
    """Make the class in which the operator reads a sensor, or return None if a person is too slow for it."""

    def read(self: OperatorInstrument) -> float | None:
        ask = self._one_reading if measurand.typed == "on demand" else self._reading
        return ask(measurand.unit)

    if measurand.typed == "never":
        return None
    return type(f"Operator{role.__name__}", (OperatorInstrument, role), {measurand.method: read})


DRIVERS = (OperatorBalance, OperatorSwitch, OperatorBath, OperatorPump)
