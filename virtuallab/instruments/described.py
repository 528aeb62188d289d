"""Base classes for the `generic` and `modbus` drivers, whose protocol is described in the bench file.

They convert between the instrument's unit and the role's, build a driver class for any sensor role, and
control a bath. Here a "figure" is a number as the instrument writes it, and a "value" is in the role's unit.
"""

import math
import re
from abc import abstractmethod
from functools import cache
from typing import TYPE_CHECKING, Any, ClassVar

from pydantic import field_validator

from virtuallab.base.errors import InputError, InstrumentError
from virtuallab.base.settings_files import Settings
from virtuallab.instruments import roles
from virtuallab.instruments.base import Instrument
from virtuallab.instruments.link import Connections
from virtuallab.instruments.measurand import Measurand
from virtuallab.instruments.spec import InstrumentSpec

if TYPE_CHECKING:
    from pint import UnitRegistry

COMPOUND_UNITS = {
    **{f"{each}{dot}s": f"{each}*s" for each in ("mPa", "Pa") for dot in "·.* "},
    **{f"{each}{power}": f"{each}**3" for each in ("kg/m", "g/cm") for power in "3³"},
    "g/mL": "g/mL",
}
"""The accepted units that are more than one name, with their spelling for pint."""


@cache
def _registry() -> "UnitRegistry[Any]":
    from pint import UnitRegistry

    return UnitRegistry()


@cache
def _conversion(unit: str, target: str) -> tuple[float, float, bool]:
    """Return the factor and offset from `unit` to `target`, and whether the result must be inverted.

    It must be inverted if a counter gives a frequency and the target is a period.
    """
    if unit == target:
        return 1.0, 0.0, False
    from pint import PintError

    advice = (
        f"{unit!r} is not a unit that converts to {target}. Write it like bar, psi, degC, ms, Hz, "
        "kohm, cP or g/cm3."
    )
    # Pint would evaluate any expression, so accept only a name.
    if unit not in COMPOUND_UNITS and not re.fullmatch(r"°?[^\W\d]\w*", unit):
        raise ValueError(advice)
    unit, target = (COMPOUND_UNITS.get(each, each) for each in (unit, target))
    try:
        inverse = target == "µs" and _registry().Quantity(1.0, unit).is_compatible_with("Hz")
        zero, one = (
            float(_registry().Quantity(x, unit).m_as("MHz" if inverse else target)) for x in (0.0, 1.0)
        )
    except (PintError, ValueError):
        raise ValueError(advice) from None
    return one - zero, zero, inverse


class UnitOptions(Settings):
    """The settings that state an instrument's unit: its figure, multiplied by `scale`, is in `unit`."""

    TARGET: ClassVar[str]
    """The unit of the role, to which readings are converted."""

    unit: str
    scale: float = 1.0

    @field_validator("unit")
    @classmethod
    def _converts(cls, unit: str) -> str:
        _conversion(unit, cls.TARGET)
        return unit

    @field_validator("scale")
    @classmethod
    def _is_not_zero(cls, scale: float) -> float:
        if not scale:
            raise ValueError("a scale cannot be 0.")
        return scale

    def value_of(self, figure: float) -> float:
        """Convert a figure from the instrument to a value in the role's unit."""
        factor, offset, inverse = _conversion(self.unit, self.TARGET)
        value = figure * self.scale * factor + offset
        if inverse and not value > 0:
            raise ValueError(f"{figure:g} is no frequency")
        return 1 / value if inverse else value

    def figure_of(self, value: float) -> float:
        """Convert a value in the role's unit to the instrument's figure."""
        factor, offset, inverse = _conversion(self.unit, self.TARGET)
        return ((1 / value if inverse else value) - offset) / factor / self.scale


class DescribedInstrument(Instrument):
    """An instrument whose protocol is described by its settings in the bench file."""

    SHARES_PORT = True

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        self._options: Any = self.Options(**spec.settings)
        super().__init__(role, spec, connections)

    @abstractmethod
    def _value(self) -> float:
        """Read the instrument, and return the value in the role's unit, not yet corrected."""

    def _reading(self) -> float:
        return self.corrected(self._value())


def described_sensor(
    driver: type[DescribedInstrument], options: type[UnitOptions], role: type, measurand: Measurand
) -> type:
    """Make the class with which a driver plays a role that is only read, such as a gauge."""
    own = type("Options", (options,), {"TARGET": measurand.unit, "__module__": options.__module__})
    members = {"Options": own, measurand.method: driver._reading}
    return type(f"{driver.__name__}{role.__name__}", (driver, role), members)


class DescribedBath(DescribedInstrument, roles.Bath):
    """A bath whose protocol is described in the bench file.

    Each setting is read back if the protocol allows it, and is sent up to three times. A bath that has no
    command to stop is set to room temperature instead.
    """

    _wanted_K = roles.Bath.RESTING_K

    @property
    @abstractmethod
    def _can_stop(self) -> bool: ...

    @abstractmethod
    def _send_setpoint(self, T_K: float) -> float:
        """Send the setpoint, and return it in K as it was sent, after rounding."""

    @abstractmethod
    def _send_running(self, running: bool) -> None: ...

    @abstractmethod
    def _held_K(self) -> float | None:
        """Ask the bath for its setpoint. Return None if it has no such query."""

    @abstractmethod
    def _is_running(self) -> bool | None:
        """Ask the bath whether it is running. Return None if it has no such query."""

    def temperature_K(self) -> float:
        return self._reading()

    def set_temperature_K(self, T_K: float) -> None:
        if not 0 < T_K < math.inf:
            raise InputError(f"The {self.role} cannot be set to {T_K} K.")
        self._wanted_K = T_K
        if self._can_stop or self._set_running:
            self._apply_setpoint(T_K)

    def set_running(self, running: bool) -> None:
        self._set_running = None
        if not self._can_stop:
            self._apply_setpoint(self._wanted_K if running else self.RESTING_K)
        elif not any(self._try_switching(running) for _ in range(3)):
            raise InstrumentError(
                f"The {self.role} does not {'start' if running else 'stop'}. Is it in remote mode?"
            )
        self._set_running = running

    def verify(self) -> None:
        if self._set_running is not None and (running := self._is_running()) is not None:
            self._require_state(self._set_running, running)
        if self._set_running and (held_K := self._held_K()) is not None:
            self._require_setpoint(held_K)

    def _try_switching(self, running: bool) -> bool:
        """Start or stop the bath, and return False if its state shows that it did not obey."""
        self._send_running(running)
        return self._is_running() in (None, running)

    def _apply_setpoint(self, T_K: float) -> None:
        """Send the setpoint until the bath holds it. Raise `InstrumentError` after three attempts."""
        self._set_K = None
        for _ in range(3):
            sent_K, held_K = self._send_setpoint(T_K), self._held_K()
            if held_K is None or abs(held_K - sent_K) < 0.06:
                self._set_K = sent_K
                return
        raise InstrumentError(
            f"The {self.role} was set to {T_K:.2f} K, but holds {held_K:.2f} K. Check its limits and "
            "remote mode."
        )
