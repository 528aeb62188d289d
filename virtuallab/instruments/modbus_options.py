"""The bench-file settings of the `modbus` driver: which register holds what, and in which format.

docs/drivers.md explains each key. The simulator reads the same settings to play the instrument.
"""

import struct
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Field, model_validator

from virtuallab.base.settings_files import Settings
from virtuallab.instruments.described import UnitOptions

Address = Annotated[int, Field(ge=0, le=0xFFFF)]
"""A register's address as it is sent in a request, counted from 0."""
FORMATS = {"int16": ">h", "uint16": ">H", "int32": ">i", "uint32": ">I", "float32": ">f"}
EUROTHERM_2400 = {"address": 1, "fault_address": 258, "unit": "degC"}


class BusOptions(Settings):
    """The settings of every Modbus instrument: its unit number, and how requests are framed."""

    unit_id: int = Field(default=1, ge=0, le=255)
    framing: Literal["rtu", "tcp"] | None = None
    """If this is left out, it is "tcp" on port 502 and "rtu" elsewhere."""
    echo: bool = False
    """True if the RS-485 adapter echoes each request."""

    def over_tcp(self, resource: str) -> bool:
        """Return whether the instrument at this VISA address uses Modbus TCP framing, and not RTU."""
        return self.framing == "tcp" if self.framing else resource.upper().endswith("::502::SOCKET")


class RegisterOptions(BusOptions, UnitOptions):
    """The settings of a Modbus instrument that is read: the register of its reading, and its format."""

    PRESET: ClassVar[dict[str, Any]] = EUROTHERM_2400

    preset: Literal["eurotherm2400"] | None = None
    address: Address
    table: Literal["holding", "input"] = "holding"
    format: Literal["int16", "uint16", "int32", "uint32", "float32"] = "int16"
    low_word_first: bool = False
    fault_address: Address | None = None
    """A holding register that is 0 while the sensor has no fault."""

    @model_validator(mode="before")
    @classmethod
    def _with_preset(cls, given: dict[str, Any]) -> dict[str, Any]:
        if given.get("preset") != "eurotherm2400":
            return given
        if "scale" not in given:
            raise ValueError(
                "a Eurotherm's decimals are chosen at its panel: give scale, such as 0.1 for one."
            )
        return cls.PRESET | given

    @property
    def words(self) -> int:
        """The number of 16-bit registers that one figure takes."""
        return struct.calcsize(FORMATS[self.format]) // 2

    def unpacked(self, data: bytes) -> float:
        """Return the figure that these register bytes hold."""
        return float(struct.unpack(FORMATS[self.format], self._ordered(data))[0])

    def packed(self, figure: float) -> bytes:
        """Return the register bytes for a figure, or raise `ValueError` if it does not fit the format."""
        try:
            data = struct.pack(FORMATS[self.format], figure if self.format == "float32" else round(figure))
        except (struct.error, OverflowError):
            raise ValueError(f"{figure:g} does not fit in {self.format}") from None
        return self._ordered(data)

    def _ordered(self, data: bytes) -> bytes:
        return data[2:] + data[:2] if self.low_word_first else data


class SwitchOptions(BusOptions):
    """The settings of a Modbus instrument that is switched on and off, by a coil or a holding register."""

    coil: Address | None = None
    run_address: Address | None = None
    """A holding register that takes `on_value` or `off_value`, in place of a coil."""
    on_value: Address = 1
    off_value: Address = 0

    @property
    def switches(self) -> bool:
        """Whether a coil or register is given to switch the instrument. A bath may have neither."""
        return self.coil is not None or self.run_address is not None

    @model_validator(mode="after")
    def _has_one_switch(self) -> Self:
        both = self.coil is not None and self.run_address is not None
        if both or not (self.switches or isinstance(self, UnitOptions)):
            raise ValueError("give either coil or run_address.")
        return self


class ModbusBathOptions(RegisterOptions, SwitchOptions):
    """The settings of a Modbus bath, which is read, has a setpoint register, and may be switched."""

    TARGET = "K"
    PRESET = EUROTHERM_2400 | {"set_address": 24}

    set_address: Address
