"""Simulated Agilent DC power supplies that drive a resistive load."""

from abc import abstractmethod
from collections.abc import Callable
from typing import ClassVar

from virtuallab.base.clock import Clock
from virtuallab.simulator.scpi import ScpiDevice, boolean, keyword, numeric

LOW_RANGE_A, HIGH_RANGE_OFFSET_A = 0.02, -5.8e-4
"""The 6611C's low current range, and the offset that one real 6611C showed without a load."""


class SupplyDevice(ScpiDevice):
    """A SCPI power supply with a current limit and overvoltage protection."""

    QUANTITY = "drive"
    HIGHEST_V: ClassVar[float]
    HIGHEST_A: ClassVar[float]

    def __init__(
        self,
        clock: Clock,
        load_ohm: float,
        apply_V: Callable[[float], None],
        ammeter: Callable[[float], float] = float,
    ) -> None:
        """Connect the load. `apply_V` is given its voltage after every command.

        `ammeter` converts the true current in A to the one that the supply measures.
        """
        super().__init__(clock)
        self._load_ohm, self._apply_V = load_ohm, apply_V
        self.on("[SOURce:]VOLTage", lambda text: setattr(self, "_set_V", numeric(text, 0, self._highest_V)))
        self.on("[SOURce:]CURRent", lambda text: setattr(self, "_set_A", numeric(text, 0, self.HIGHEST_A)))
        self.on("[SOURce:]VOLTage?", lambda _: self.format(self._set_V))
        self.on("[SOURce:]CURRent?", lambda _: self.format(self._set_A))
        self.on(
            "[SOURce:]VOLTage:PROTection", lambda text: setattr(self, "_protection_V", numeric(text, 0, 22))
        )
        self.on("OUTPut", lambda text: setattr(self, "output", boolean(text)))
        self.on("OUTPut?", lambda _: f"{self.output:d}")
        self.on("MEASure:VOLTage[:DC]?", lambda _: self.format(self.voltage_V))
        self.on(
            "MEASure:CURRent[:DC]?", lambda _: self.format(self._on_range(ammeter(self.voltage_V / load_ohm)))
        )
        self.on("SYSTem:REMote", lambda _: None)
        self.on("SYSTem:LOCal", lambda _: None)
        self._serve_ranges()

    @abstractmethod
    def _serve_ranges(self) -> None:
        """Register this model's commands for choosing a range."""

    def reset(self) -> None:
        self.output, self._set_V, self._set_A, self._highest_V = False, 0.0, self.HIGHEST_A, self.HIGHEST_V
        self._protection_V, self._tripped = 22.0, False

    @property
    def voltage_V(self) -> float:
        """The output voltage, after the current limit and the overvoltage protection have acted."""
        return min(self._set_V, self._set_A * self._load_ohm) if self.output and not self._tripped else 0.0

    def format(self, value: float) -> str:
        """Write a number as this model does in its replies."""
        return f"{value:+.8E}"

    def _on_range(self, current_A: float) -> float:
        """Return the current as it is shown on the selected range."""
        return current_A

    def answer(self, command: str) -> str | None:
        reply = super().answer(command)
        self.update_outputs()
        return reply

    def power_on(self) -> None:
        super().power_on()
        self.update_outputs()

    def update_outputs(self) -> None:
        """Apply the voltage to the load. An injected fault acts there, unseen by the supply's own meter."""
        self._tripped |= self.output and self._set_V > self._protection_V
        self._apply_V(self.distortion.shown(self.voltage_V))


class E3640ADevice(SupplyDevice):
    """An Agilent E3640A, with its 8 V and 20 V ranges."""

    DRIVER = "agilent_e3640a"
    IDENTITY = "Agilent Technologies,E3640A,0,1.8-5.0-1.0"
    HIGHEST_V, HIGHEST_A = 8.24, 3.09

    def _serve_ranges(self) -> None:
        self.on("[SOURce:]VOLTage:RANGe", self._set_range)

    def _set_range(self, argument: str) -> None:
        self._highest_V = 20.6 if keyword(argument, "P8V", "P20V") == "P20V" else self.HIGHEST_V
        self._set_V = min(self._set_V, self._highest_V)


class Agilent6611CDevice(SupplyDevice):
    """An Agilent 6611C. Its high current range has an offset, and its low one overloads above 20 mA."""

    DRIVER = "agilent6611c"
    IDENTITY = "HEWLETT-PACKARD,6611C,SIMULATED,A.01.05"
    HIGHEST_V, HIGHEST_A = 8.19, 5.1188

    def reset(self) -> None:
        super().reset()
        self._low_range = False

    def _serve_ranges(self) -> None:
        self.on(
            "SENSe:CURRent[:DC]:RANGe",
            lambda text: setattr(self, "_low_range", numeric(text, 0, self.HIGHEST_A) <= LOW_RANGE_A),
        )

    def _on_range(self, current_A: float) -> float:
        if self._low_range:
            return current_A if current_A <= LOW_RANGE_A else 9.91e37
        return current_A + HIGH_RANGE_OFFSET_A

    def format(self, value: float) -> str:
        mantissa, exponent = f"{value:.5E}".split("E")
        return f"{mantissa}E{int(exponent):+d}"
