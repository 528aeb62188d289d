"""The driver for any Modbus RTU or TCP sensor, bath or switch whose registers the bench file describes.

`modbus_options` defines the settings. `sensor_driver` makes the class for a sensor role when it is needed.
"""

import math
import struct
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from virtuallab.base.errors import InputError, InstrumentError
from virtuallab.instruments.base import crc16
from virtuallab.instruments.described import DescribedBath, DescribedInstrument, described_sensor
from virtuallab.instruments.link import MOST_STALE_REPLIES, Wire
from virtuallab.instruments.modbus_options import ModbusBathOptions, RegisterOptions, SwitchOptions
from virtuallab.instruments.roles import Switch
from virtuallab.instruments.spec import InstrumentSpec

T = TypeVar("T")

READ_COILS, READ_HOLDING, READ_INPUT, WRITE_COIL, WRITE_REGISTER, WRITE_REGISTERS = 1, 3, 4, 5, 6, 16
EXCEPTION = 0x80
REFUSALS = {1: "no such function", 2: "no such address", 3: "value refused", 4: "device failure"}
SILENT_BITS = 3.5 * 11
"""The silence between two RTU frames, in bit times: 3.5 characters of 11 bits."""


def with_checksum(frame: bytes) -> bytes:
    """Return the RTU frame with its CRC added, low byte first."""
    return frame + crc16(frame).to_bytes(2, "little")


class Modbus(DescribedInstrument):
    """An instrument that is driven through the registers and coils that its settings name."""

    MODEL = "Modbus instrument"
    _transaction = 0

    @classmethod
    def wire(cls, spec: InstrumentSpec) -> Wire:
        return Wire("", "", max(SILENT_BITS / (spec.line.baud_rate or 9600), 0.00175))

    def identify(self) -> str:
        # Not every device has Modbus's identification function, so a successful read identifies it.
        self._value() if isinstance(self._options, RegisterOptions) else self._state()
        return f"{self.MODEL} (unit {self._options.unit_id} answers)"

    def _value(self) -> float:
        options: RegisterOptions = self._options
        fault = options.fault_address
        if fault is not None and self._word(fault) and self._word(fault):
            raise InstrumentError(f"The {self.role} reports a broken sensor, in register {fault}.")
        return self._quantity(READ_HOLDING if options.table == "holding" else READ_INPUT, options.address)

    def _quantity(self, function: int, address: int) -> float:
        """Read the figure at an address, and return it in the role's unit."""
        options: RegisterOptions = self._options

        def parse(data: bytes) -> float:
            if not math.isfinite(figure := options.unpacked(data)):
                raise ValueError(f"{figure} is not a reading")
            return options.value_of(figure)

        return self._read(function, address, options.words, parse)

    def _word(self, address: int) -> int:
        return self._read(READ_HOLDING, address, 1, int.from_bytes)

    def _state(self) -> bool:
        options: SwitchOptions = self._options
        if options.coil is not None:
            return self._read(READ_COILS, options.coil, 1, lambda data: bool(data[0] & 1))
        return self._word(options.run_address or 0) == options.on_value

    def _switch(self, on: bool) -> None:
        options: SwitchOptions = self._options
        if options.coil is not None:
            self._write(struct.pack(">BHH", WRITE_COIL, options.coil, 0xFF00 * on))
        else:
            self._write_registers(
                options.run_address or 0, (options.on_value if on else options.off_value).to_bytes(2)
            )

    def _read(self, function: int, address: int, count: int, parse: Callable[[bytes], T]) -> T:
        size = 1 if function == READ_COILS else 2 * count
        return self._ask(struct.pack(">BHH", function, address, count), bytes([function, size]), size, parse)

    def _write_registers(self, address: int, data: bytes) -> None:
        if len(data) == 2:
            self._write(struct.pack(">BH", WRITE_REGISTER, address) + data)
        else:
            self._write(struct.pack(">BHHB", WRITE_REGISTERS, address, len(data) // 2, len(data)) + data)

    def _write(self, request: bytes) -> None:
        self._ask(request, request[:5], 0, bytes)

    def _ask(self, request: bytes, head: bytes, size: int, parse: Callable[[bytes], T]) -> T:
        """Send a request whose reply must be `head` and then `size` bytes, and parse those bytes."""
        what = f"function {request[0]} at address {int.from_bytes(request[1:3])}"
        over_tcp, refusals = self._options.over_tcp(self.spec.resource), list[int]()

        def exchange() -> T:
            reply = self._over_tcp(request) if over_tcp else self._over_rtu(request, len(head) + size)
            if len(reply) == 2 and reply[0] == request[0] | EXCEPTION:
                refusals.append(code := reply[1])
                if refusals.count(code) > 2 and code in REFUSALS:
                    raise InstrumentError(f"The {self.role} refused {what}: {REFUSALS[code]}.")
                raise ValueError(f"exception {code}")
            if not reply.startswith(head) or len(reply) != len(head) + size:
                raise ValueError("the reply is to another request")
            return parse(reply[len(head) :])

        return self.link.retrying(what, exchange)

    def _over_rtu(self, request: bytes, size: int) -> bytes:
        link, frame = self.link, with_checksum(bytes([self._options.unit_id]) + request)
        link.write_bytes(frame)
        if self._options.echo and link.read_bytes(len(frame)) != frame:
            raise ValueError("that is no echo of the request")
        reply = link.read_bytes(2)
        reply += link.read_bytes(3 if reply[1] & EXCEPTION else size + 1)
        if with_checksum(reply[:-2]) != reply or reply[0] != frame[0]:
            raise ValueError("the reply fails its checksum, or is another unit's")
        return reply[1:-2]

    def _over_tcp(self, request: bytes) -> bytes:
        self._transaction = (self._transaction + 1) % 0x10000
        self.link.write_bytes(
            struct.pack(">HHHB", self._transaction, 0, len(request) + 1, self._options.unit_id) + request
        )
        for _ in range(MOST_STALE_REPLIES):
            transaction, protocol, length, unit = struct.unpack(">HHHB", self.link.read_bytes(7))
            if protocol or not 2 < length < 255:
                break
            reply = self.link.read_bytes(length - 1)
            if (transaction, unit) == (self._transaction, self._options.unit_id):
                return reply
        raise ValueError("that is no Modbus TCP reply")


class ModbusBath(Modbus, DescribedBath):
    """A bath or temperature controller on Modbus. Its setpoint is read back."""

    Options = ModbusBathOptions  # type: ignore[assignment]

    @property
    def _can_stop(self) -> bool:
        return bool(self._options.switches)

    def _send_setpoint(self, T_K: float) -> float:
        options: ModbusBathOptions = self._options
        try:
            data = options.packed(options.figure_of(T_K))
        except ValueError as error:
            raise InputError(f"The {self.role} cannot be set to {T_K:g} K: {error}.") from None
        self._write_registers(options.set_address, data)
        return options.value_of(options.unpacked(data))

    def _send_running(self, running: bool) -> None:
        self._switch(running)

    def _held_K(self) -> float:
        return self._quantity(READ_HOLDING, self._options.set_address)

    def _is_running(self) -> bool | None:
        return self._state() if self._can_stop else None


class ModbusSwitch(Modbus, Switch):
    """A relay on Modbus, which is switched by a coil or a holding register."""

    Options = SwitchOptions  # type: ignore[assignment]

    def set_on(self, on: bool) -> None:
        self._switch(on)


DRIVERS = (ModbusBath, ModbusSwitch)
sensor_driver = partial(described_sensor, Modbus, RegisterOptions)
