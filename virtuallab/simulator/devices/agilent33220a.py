"""A simulated Agilent 33220A function generator."""

import math
from collections.abc import Callable
from functools import partial

from virtuallab.base.clock import Clock
from virtuallab.simulator.scpi import ScpiDevice, ScpiError, boolean, keyword, numeric

NARROWEST_PULSE_S, SOURCE_OHM = 20e-9, 50.0


class Agilent33220ADevice(ScpiDevice):
    """A generator of sine, square and pulse waves, with a 50 Ω output that drives a resistive load."""

    DRIVER = "agilent33220a"
    QUANTITY = "drive"
    IDENTITY = "Agilent Technologies,33220A,SIMULATED,2.07-2.06-22-2"

    def __init__(
        self, clock: Clock, changed: Callable[["Agilent33220ADevice"], None], load_ohm: float = SOURCE_OHM
    ) -> None:
        """Call `changed` after every command. It can read `peak_to_peak_V` or `mean_square_V2`."""
        super().__init__(clock)
        self._changed, self._share = changed, load_ohm / (load_ohm + SOURCE_OHM)
        for header, name, low, high in [
            ("FREQuency", "frequency_Hz", 1e-6, 20e6),
            ("VOLTage", "_amplitude_V", 0.01, 10),
            ("VOLTage:OFFSet", "_offset_V", -5, 5),
            ("VOLTage:HIGH", "_high_V", -5, 5),
            ("VOLTage:LOW", "_low_V", -5, 5),
            ("FUNCtion:SQUare:DCYCle", "_square_percent", 20, 80),
        ]:
            self.on(f"[SOURce:]{header}", partial(self._set_number, name, low, high))
            self.on(f"[SOURce:]{header}?", partial(self._number, name))
        for header, name, choices in [
            ("FUNCtion", "function", ("SINusoid", "SQUare", "PULSe")),
            ("VOLTage:UNIT", "_unit", ("VPP",)),
            ("FUNCtion:PULSe:HOLD", "_hold", ("WIDTh", "DCYCle")),
        ]:
            self.on(f"[SOURce:]{header}", partial(self._set_word, name, choices))
            self.on(f"[SOURce:]{header}?", partial(self._word, name))
        self.on("[SOURce:]FUNCtion:PULSe:DCYCle", self._set_duty)
        self.on("[SOURce:]FUNCtion:PULSe:DCYCle?", partial(self._number, "_pulse_percent"))
        self.on("[SOURce:]PULSe:PERiod", self._set_period)
        self.on("[SOURce:]PULSe:PERiod?", lambda _: f"{1 / self.frequency_Hz:+.13E}")
        self.on("OUTPut:LOAD", self._set_load)
        self.on("OUTPut", lambda argument: setattr(self, "output", boolean(argument)))
        self.on("OUTPut?", lambda _: f"{self.output:d}")

    def reset(self) -> None:
        self.output, self.function, self.frequency_Hz = False, "SIN", 1000.0
        self._high_V, self._low_V, self._unit, self._hold = 0.05, -0.05, "VPP", "WIDT"
        self._pulse_percent, self._square_percent = 10.0, 50.0
        self._believed_share = 0.5
        """The fraction of its internal voltage that the generator assumes to be across the load."""

    @property
    def peak_to_peak_V(self) -> float:
        """The true peak-to-peak voltage across the load."""
        return self.distortion.shown(
            self._amplitude_V * self._share / self._believed_share if self.output else 0.0
        )

    @property
    def mean_square_V2(self) -> float:
        """The true mean square of the voltage across the load, which gives a heater's power."""
        return (
            self.distortion.shown(math.sqrt(self._set_mean_square_V2) * self._share / self._believed_share)
            ** 2
        )

    @property
    def _set_mean_square_V2(self) -> float:
        if not self.output:
            return 0.0
        if self.function == "SIN":
            return self._offset_V**2 + self._amplitude_V**2 / 8
        duty = (self._pulse_percent if self.function == "PULS" else self._square_percent) / 100
        return duty * self._high_V**2 + (1 - duty) * self._low_V**2

    def power_on(self) -> None:
        super().power_on()
        self.update_outputs()

    def update_outputs(self) -> None:
        self._changed(self)

    def answer(self, command: str) -> str | None:
        reply = super().answer(command)
        self._changed(self)
        return reply

    @property
    def _amplitude_V(self) -> float:
        return self._high_V - self._low_V

    @_amplitude_V.setter
    def _amplitude_V(self, volts: float) -> None:
        self._high_V, self._low_V = self._offset_V + volts / 2, self._offset_V - volts / 2

    @property
    def _offset_V(self) -> float:
        return (self._high_V + self._low_V) / 2

    @_offset_V.setter
    def _offset_V(self, volts: float) -> None:
        self._high_V, self._low_V = volts + self._amplitude_V / 2, volts - self._amplitude_V / 2

    def _set_period(self, argument: str) -> None:
        width_s, period_s = self._pulse_percent / 100 / self.frequency_Hz, numeric(argument, 200e-9, 2000)
        self.frequency_Hz = 1 / period_s
        if self._hold == "WIDT":
            self._pulse_percent = 100 * min(width_s, period_s - NARROWEST_PULSE_S) / period_s
            if width_s > period_s - NARROWEST_PULSE_S:
                raise ScpiError(-221, "Settings conflict")

    def _set_load(self, argument: str) -> None:
        """Change the assumed load. This changes the levels that are shown, but not the true output."""
        ohm = math.inf if argument.upper().startswith("INF") else numeric(argument, 1, 10_000)
        factor = 1 / (1 + SOURCE_OHM / ohm) / self._believed_share
        self._high_V, self._low_V = factor * self._high_V, factor * self._low_V
        self._believed_share *= factor

    def _set_duty(self, argument: str) -> None:
        narrowest = 100 * NARROWEST_PULSE_S * self.frequency_Hz - 1e-9
        self._pulse_percent = numeric(argument, narrowest, 100 - narrowest)

    def _set_number(self, name: str, low: float, high: float, argument: str) -> None:
        setattr(self, name, numeric(argument, low, high))

    def _number(self, name: str, argument: str) -> str:
        return f"{getattr(self, name):+.13E}"

    def _set_word(self, name: str, choices: tuple[str, ...], argument: str) -> None:
        setattr(self, name, keyword(argument, *choices))

    def _word(self, name: str, argument: str) -> str:
        return str(getattr(self, name))
