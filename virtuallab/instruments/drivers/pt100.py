"""The driver for a platinum resistance thermometer that is read by any ohmmeter."""

from typing import Any, Self

from pydantic import Field, model_validator

from physics.correlations.platinum import PlatinumThermometer
from virtuallab.base.errors import InputError, InstrumentError
from virtuallab.base.settings_files import Settings, validate
from virtuallab.instruments.catalogue import make_instrument, require_driver
from virtuallab.instruments.link import Connections, Wire
from virtuallab.instruments.roles import Ohmmeter, Thermometer
from virtuallab.instruments.spec import Certificate, InstrumentSpec


class Pt100(Thermometer):
    """A thermometer that converts an ohmmeter's reading by the Callendar–Van Dusen equation.

    Its certificate covers the probe and the meter together, and is in kelvin.
    """

    MODEL = "Pt100 on an ohmmeter"
    SHARES_PORT = True

    class Options(Settings):
        meter: str
        """The name of the ohmmeter's driver."""
        meter_settings: dict[str, Any] = Field(default_factory=dict)
        R0_ohm: float = Field(default=PlatinumThermometer.R0_ohm, gt=0)
        A: float = Field(default=PlatinumThermometer.A, ge=3.5e-3, le=4.2e-3)
        B: float = Field(default=PlatinumThermometer.B, ge=-1e-6, le=0)
        C: float = Field(default=PlatinumThermometer.C, ge=-1e-10, le=1e-10)

        @model_validator(mode="after")
        def _check_meter(self) -> Self:
            try:
                validate(
                    require_driver(self.meter, Ohmmeter, "meter").Options,
                    self.meter_settings,
                    "meter_settings",
                )
            except InputError as error:
                raise ValueError(str(error)) from None
            return self

        @property
        def probe(self) -> PlatinumThermometer:
            return PlatinumThermometer(self.R0_ohm, self.A, self.B, self.C)

    @classmethod
    def meter_spec(cls, spec: InstrumentSpec) -> InstrumentSpec:
        """Return the ohmmeter's bench entry: the same address, with its own driver and no certificate."""
        options = cls.Options(**spec.settings)
        return spec.model_copy(
            update={"driver": options.meter, "settings": options.meter_settings, "certificate": Certificate()}
        )

    @classmethod
    def wire(cls, spec: InstrumentSpec) -> Wire:
        meter = cls.meter_spec(spec)
        return require_driver(meter.driver, Ohmmeter, "meter").wire(meter)

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        super().__init__(role, spec, connections)
        self._probe = self.Options(**spec.settings).probe
        self._meter: Any = make_instrument(role, Ohmmeter, self.meter_spec(spec), connections)
        self.link = self._meter.link

    def connect(self, expected: str | None = None) -> str:
        return str(self._meter.connect(expected))

    def identify(self) -> str:
        return str(self._meter.identify())

    def temperature_K(self) -> float:
        try:
            return self.corrected(self._probe.temperature(self._meter.resistance_ohm()))
        except ValueError:
            pass  # One damaged digit can put the resistance out of range, so read it again.
        try:
            return self.corrected(self._probe.temperature(self._meter.resistance_ohm()))
        except ValueError as error:
            raise InstrumentError(
                f"The {self.role} gives no temperature: {error}. Check its leads and R0_ohm."
            ) from None


DRIVERS = (Pt100,)
