"""A simulated Modbus RTU or TCP device, with the registers that the bench file names."""

import struct
from typing import Any

from virtuallab.base.clock import Clock
from virtuallab.instruments.base import crc16
from virtuallab.instruments.modbus_options import ModbusBathOptions, RegisterOptions
from virtuallab.simulator.devices.binary import BinaryDevice
from virtuallab.simulator.devices.described import DescribedDevice

NO_FUNCTION, NO_ADDRESS, BAD_VALUE = 1, 2, 3
TABLES = {1: "coil", 5: "coil", 3: "holding", 6: "holding", 16: "holding", 4: "input"}
WORKING_SETPOINT, TCP_HEADER = 5, 6


class ModbusDevice(DescribedDevice, BinaryDevice):
    """The counterpart of the `modbus` driver. A register that is not in the settings gives an exception."""

    DRIVER = "modbus"

    def __init__(self, clock: Clock, options: Any, *, over_tcp: bool) -> None:
        super().__init__(clock)
        self._options, self.over_tcp = options, over_tcp
        self._always_on = isinstance(options, ModbusBathOptions) and not options.switches
        self._places: dict[tuple[str, int], str] = {}
        names = {
            "fault_address": "holding",
            "set_address": "holding",
            "run_address": "holding",
            "coil": "coil",
        }
        if isinstance(options, RegisterOptions):
            names["address"] = options.table
        if isinstance(options, ModbusBathOptions) and options.preset:
            self._places["holding", WORKING_SETPOINT] = "set_address"
        for name, table in names.items():
            if (address := getattr(options, name, None)) is not None:
                self._places[table, address] = name

    def power_on(self) -> None:
        if not self._always_on:
            super().power_on()

    def size_of(self, start: bytes) -> int:
        if self.over_tcp:
            return (
                TCP_HEADER + min(int.from_bytes(start[4:6]), 254) if len(start) >= TCP_HEADER else TCP_HEADER
            )
        return 9 + start[6] % 8 if start[1] == 16 and len(start) > 6 else 8

    def is_intact(self, frame: bytes) -> bool:
        return frame[2:4] == bytes(2) and len(frame) >= 12 if self.over_tcp else not crc16(frame)

    def claims(self, command: str) -> bool:
        unit, function, address = struct.unpack_from(
            ">BBH", command.encode("latin-1"), TCP_HEADER * self.over_tcp
        )
        return unit == self._options.unit_id and (TABLES.get(function), address) in self._places

    def reply_to(self, frame: bytes) -> bytes | None:
        request = frame[TCP_HEADER:] if self.over_tcp else frame[:-2]
        if request[0] != self._options.unit_id:
            return None
        data = self._obey(request[1], request[2:])
        reply = bytes([request[0], request[1] | 0x80, data]) if isinstance(data, int) else request[:2] + data
        if self.over_tcp:
            return frame[:4] + len(reply).to_bytes(2) + reply
        return bytes(frame * self._options.echo + reply + crc16(reply).to_bytes(2, "little"))

    def with_wrong_digit(self, reply: str) -> str | None:
        """Flip one bit of the reply. Modbus TCP has no CRC, so there the driver gets a wrong number."""
        return (
            reply[:-2] + chr(ord(reply[-2]) ^ 0x10) + reply[-1]
            if self.over_tcp
            else super().with_wrong_digit(reply)
        )

    def _obey(self, function: int, data: bytes) -> bytes | int:
        """Carry out a function, and return the reply's data or the number of a Modbus exception."""
        address, count = struct.unpack_from(">HH", data)
        if function not in TABLES:
            return NO_FUNCTION
        if (name := self._places.get((TABLES[function], address))) is None:
            return NO_ADDRESS
        held = self._held(name)
        if function in (1, 3, 4):
            return bytes([len(held)]) + held if count == max(len(held) // 2, 1) else NO_ADDRESS
        given = data[5:] if function == 16 else data[2:4]
        if name == "coil":
            self.output = bool(count)
        elif len(given) != len(held) or name not in ("run_address", "set_address"):
            return NO_ADDRESS
        elif name == "run_address":
            self.output = int.from_bytes(given) == self._options.on_value
        elif self.set_setpoint_K(self._options.value_of(self._options.unpacked(given))):
            self.output |= self._always_on
        else:
            return BAD_VALUE
        return data[:4]

    def _held(self, name: str) -> bytes:
        """Return the bytes of the register or coil that the setting `name` points to."""
        options = self._options
        if name == "coil":
            return bytes([self.output])
        if name == "run_address":
            return int(options.on_value if self.output else options.off_value).to_bytes(2)
        if name == "fault_address":
            return bytes(2)
        figure = options.figure_of(self.value if name == "address" else self.setpoint_K)
        while True:
            try:
                return bytes(options.packed(figure))
            except ValueError:
                figure = int(0.99 * figure)  # A value that does not fit reads near the end of the range.
