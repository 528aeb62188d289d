"""What the drivers share whose protocol is described in the bench file: units, sensors and the bath."""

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


@cache
def _registry() -> "UnitRegistry[Any]":
    from pint import UnitRegistry

    return UnitRegistry()


@cache
def _conversion(unit: str, target: str) -> tuple[float, float, bool]:
    """The factor and offset from `unit` to `target`, and whether a frequency stands for a period."""
    if unit == target:
        return 1.0, 0.0, False
    from pint import PintError

    advice = (
        f"{unit!r} is not a unit that converts to {target}. Write it like bar, psi, degC, ms, Hz, "
        "kohm, cP or g/cm3."
    )
    # Pint would evaluate an expression; only a name is wanted.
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
    """The instrument's figure, times `scale`, is in `unit`."""

    TARGET: ClassVar[str]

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
        """In the unit of the role."""
        factor, offset, inverse = _conversion(self.unit, self.TARGET)
        value = figure * self.scale * factor + offset
        if inverse and not value > 0:
            raise ValueError(f"{figure:g} is no frequency")
        return 1 / value if inverse else value

    def figure_of(self, value: float) -> float:
        factor, offset, inverse = _conversion(self.unit, self.TARGET)
        return ((1 / value if inverse else value) - offset) / factor / self.scale


class DescribedInstrument(Instrument):
    SHARES_PORT = True

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        self._options: Any = self.Options(**spec.settings)
        super().__init__(role, spec, connections)

    @abstractmethod
    def _value(self) -> float:
        """A reading in the unit of the role."""

    def _reading(self) -> float:
        return self.corrected(self._value())


def described_sensor(
    driver: type[DescribedInstrument], options: type[UnitOptions], role: type, measurand: Measurand
) -> type:
    """Make the class in which a driver fills a role that is only read."""
    own = type("Options", (options,), {"TARGET": measurand.unit, "__module__": options.__module__})
    members = {"Options": own, measurand.method: driver._reading}
    return type(f"{driver.__name__}{role.__name__}", (driver, role), members)


class DescribedBath(DescribedInstrument, roles.Bath):
    """It reads back what it can. One that has no command to stop is sent to room temperature instead."""

    _wanted_K = roles.Bath.RESTING_K

    @property
    @abstractmethod
    def _can_stop(self) -> bool: ...

    @abstractmethod
    def _send_setpoint(self, T_K: float) -> float:
        """Returns the setpoint as it was sent, after rounding."""

    @abstractmethod
    def _send_running(self, running: bool) -> None: ...

    @abstractmethod
    def _held_K(self) -> float | None:
        """None if it cannot be asked."""

    @abstractmethod
    def _is_running(self) -> bool | None: ...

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
        self._send_running(running)
        return self._is_running() in (None, running)

    def _apply_setpoint(self, T_K: float) -> None:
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
